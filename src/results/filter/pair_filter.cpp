#include "results/filter/pair_filter.hpp"

#include "pipeline/serial_search.hpp"
#include "results/filter/marked_records.hpp"
#include "results/filter/mate_ids.hpp"
#include "results/filter/record_format.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// The first mates are searched by all threads. As they come in order, each fetches its second mate.
class PairFilter final : public MarkedRecordCollector {
public:
    PairFilter(Inputs const& mates, KeepPairs const& keep, SerialSearch& seconds, bool is_inverted)
        : mates_{mates}, keep_{keep}, seconds_{seconds}, is_inverted_{is_inverted} {}

    void check_end() {
        if (seconds_.next())
            refuse_shorter(0);
    }

private:
    void on_records(std::span<MarkedRecord const> firsts, std::size_t /*file*/) override {
        Bytes kept_firsts;
        Bytes kept_seconds;
        for (MarkedRecord const& first : firsts) {
            if (!seconds_.next())
                refuse_shorter(1);
            ++pairs_;
            std::string_view const second_id = seconds_.batch().id(seconds_.piece());
            if (!ids_.are_mates(first.id, second_id))
                throw InputError(fmt::format("{}: record {} is {}, but its mate in {} is {}", path(1), pairs_,
                                             quote(second_id), path(0), quote(first.id)));
            if ((first.has_hit || seconds_.has_hit()) != is_inverted_) {
                append(kept_firsts, first.text);
                append_record(kept_seconds, seconds_.batch(), seconds_.piece());
            }
        }
        keep_(view(kept_firsts), view(kept_seconds));
    }

    [[noreturn]] void refuse_shorter(std::size_t file) const {
        throw InputError(fmt::format("{}: it ends after record {}, but its mate file {} has more", path(file),
                                     pairs_, path(1 - file)));
    }

    [[nodiscard]] std::string path(std::size_t file) const { return shown_path(mates_.paths[file]); }

    Inputs const& mates_;
    KeepPairs const& keep_;
    SerialSearch& seconds_;
    bool is_inverted_;
    MateIds ids_;
    std::uint64_t pairs_ = 0;
};

} // namespace

void filter_pairs(Query const& query, Inputs mates, bool is_inverted, Observer const& observer,
                  KeepPairs const& keep, FoundIds* found) {
    mates.sizes.ahead = std::size_t{16} << 20U;
    SerialSearch seconds{query, mates, 1, observer,
                         found == nullptr ? HitHandler{} : [found](BatchHits hits) { found->add(hits); }};
    PairFilter pairs{mates, keep, seconds, is_inverted};
    Inputs firsts = mates;
    firsts.paths.pop_back();
    std::vector<Collector*> collectors{&pairs};
    if (found != nullptr)
        collectors.push_back(found);
    search(query, firsts, collectors, observer, Records::whole_with_layout);
    pairs.check_end();
}

} // namespace motifgrep
