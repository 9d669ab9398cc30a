#include <motifgrep/names.hpp>

#include "library/file_search.hpp"
#include "library/sources.hpp"
#include "results/name_tally.hpp"
#include "scan/headers/header_query.hpp"

namespace motifgrep {
namespace {

class CallbackTally final : public NameTally {
public:
    CallbackTally(HeaderField field, FileSearch const& files, Grouping grouping, CountCallback const& on_row)
        : NameTally{field}, files_{files}, grouping_{grouping}, on_row_{on_row} {}

    void finish() const {
        if (grouping_ == Grouping::total)
            deliver(ranking(), {});
    }

private:
    void on_file(std::size_t file, std::span<NameCount> names) override {
        if (grouping_ != Grouping::file)
            return;
        rank(names);
        deliver(names, files_.path(file));
    }

    void deliver(std::span<NameCount const> names, std::string_view file) const {
        for (NameCount const& each : names)
            on_row_({.name = each.name, .hits = each.count, .file = file});
    }

    FileSearch const& files_;
    Grouping grouping_;
    CountCallback const& on_row_;
};

void refuse_records(Grouping grouping) {
    if (grouping == Grouping::record)
        throw QueryError("names are counted in total or by file, not by record");
}

} // namespace

void tally_names(InputFiles const& files, TallyOptions const& options, Grouping grouping,
                 CountCallback const& on_row, Control const& control) {
    refuse_records(grouping);
    FileSearch const pass{files, control};
    CallbackTally tally{options.field, pass, grouping, on_row};
    pass.run(*make_header_query({}, {.threads = options.threads}, {}), tally);
    tally.finish();
    for (std::string const& warning : tally.warnings())
        control.on_warning(warning);
}

void count_names(PatternSources const& names, InputFiles const& files, NameOptions const& options,
                 Grouping grouping, CountCallback const& on_row, Control const& control) {
    refuse_records(grouping);
    LoadedPatterns loaded = read_sources(names, Subject::name);
    for (std::string const& warning : loaded.warnings)
        control.on_warning(warning);
    std::unique_ptr<Query> const query = make_header_query(
        std::move(loaded.patterns),
        {.syntax = options.regex ? Syntax::regex : Syntax::motif, .threads = options.threads},
        {options.match, options.ignore_case});
    FileSearch{files, control}.count(*query, grouping, on_row);
}

} // namespace motifgrep
