#include "library/string_search.hpp"

#include "checks/checked_search.hpp"
#include "regions/regions.hpp"
#include "results/callback_collector.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

void check_regions(Query const& query, std::string_view id, Control const& control) {
    if (!query.regions() || query.regions()->find(id) != nullptr)
        return;
    if (id.empty())
        throw QueryError("regions are chosen by a record's id, so give this sequence one");
    control.on_warning(fmt::format("{}: it has no region of {}, so that was not searched",
                                   query.options().regions, quote(id)));
}

} // namespace

void search_string(Query const& query, std::string_view id, std::string_view sequence,
                   Searcher::Callback const& on_hit, Control const& control) {
    check_regions(query, record_id(id), control);
    // Scanners take a line end for the gap between records, so they do not report it as foreign.
    if (query.options().alphabet != Alphabet::text && sequence.find('\n') < sequence.find_last_not_of('\n'))
        control.on_warning(
            "the sequence holds line ends, which match nothing and count as positions; remove them");
    Inputs const inputs{.paths = {std::string{id}}, .stop = control.stop, .sequence = sequence};
    CallbackCollector collector{query, on_hit};
    SearchWithChecks{{query, inputs, control.on_warning}, {&collector}}.search->run();
    if (control.stop.stop_requested())
        throw Cancelled{};
}

} // namespace motifgrep
