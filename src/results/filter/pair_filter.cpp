#include "results/filter/pair_filter.hpp"

#include "results/filter/background_search.hpp"
#include "results/filter/mate_ids.hpp"
#include "support/fault.hpp"
#include "support/processors.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// As the first mates come in order, each fetches its second mate.
class PairFilter final : public MarkedRecordCollector {
public:
    PairFilter(Inputs const& mates, KeepPairs const& keep, BackgroundSearch& seconds, bool is_inverted)
        : mates_{mates}, keep_{keep}, seconds_{seconds}, is_inverted_{is_inverted} {}

    void check_end() {
        if (seconds_.next() != nullptr)
            refuse_shorter(0);
    }

private:
    void on_records(std::shared_ptr<MarkedRecords const> const& firsts, std::size_t /*file*/) override {
        Bytes kept_firsts;
        Bytes kept_seconds;
        for (MarkedRecord const& first : firsts->records) {
            MarkedRecord const* const second = seconds_.next();
            if (second == nullptr)
                refuse_shorter(1);
            ++pairs_;
            if (!ids_.are_mates(first.id, second->id))
                throw InputError(fmt::format("{}: record {} is {}, but its mate in {} is {}{}", path(1),
                                             pairs_, quote(second->id), path(0), quote(first.id),
                                             MateIds::remark_on(first.id, second->id)));
            if ((first.has_hit || second->has_hit) != is_inverted_) {
                append(kept_firsts, first.text);
                append(kept_seconds, second->text);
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
    BackgroundSearch& seconds_;
    bool is_inverted_;
    MateIds ids_;
    std::uint64_t pairs_ = 0;
};

} // namespace

void filter_pairs(Query const& query, Inputs mates, bool is_inverted, Observer const& observer,
                  KeepPairs const& keep, FoundIds* found) {
    mates.sizes.ahead = std::size_t{16} << 20U;
    unsigned const threads = thread_count(query.options().threads);
    BackgroundSearch seconds{query, mates, 1, threads / 2, observer, found};
    PairFilter pairs{mates, keep, seconds, is_inverted};
    Inputs firsts = mates;
    firsts.paths.pop_back();
    search(query, firsts, {&pairs, found}, observer, Records::for_rewriting, threads - threads / 2);
    pairs.check_end();
}

} // namespace motifgrep
