#include "checks/check.hpp"

#include "regions/listed_regions.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <set>

namespace motifgrep {
namespace {

/// Each thread remembers whether it has seen a hit, and then stops measuring the records.
class NoHitCheck final : public Check<bool> {
public:
    using Check::Check;

    void commit_file(FileOutcome const& outcome) override {
        has_hit_ = has_hit_ || outcome.hits != 0 || outcome.ties != 0;
        if (outcome.alphabet)
            alphabets_.insert(*outcome.alphabet);
    }

    void end_search(Completion completion) override {
        if (!has_hit_ && alphabets_.size() == 1 && completion != Completion::stopped_early)
            if (std::optional<std::string> const cause =
                    find_cause(search_.query.prepare(*alphabets_.begin())))
                search_.warn("there is no hit: " + *cause);
    }

private:
    struct Letters {
        std::uint64_t longest_record = 0;
        bool has_unmasked = false;
    };

    void inspect_hits(Batch const& /*batch*/, BatchHits hits, Outbox& outbox, bool& has_seen_hit) override {
        if (!hits.empty() && !std::exchange(has_seen_hit, true))
            outbox.post(0, [this] { has_hit_ = true; });
    }

    void inspect_batch(Batch const& batch, Findings const& /*findings*/, Outbox& outbox,
                       bool& has_seen_hit) override {
        if (has_seen_hit)
            return;
        Letters seen;
        for (Piece const& piece : batch.pieces)
            seen.longest_record = std::max(seen.longest_record, piece.length_so_far());
        seen.has_unmasked = !search_.query.options().skip_masked ||
                            std::any_of(batch.letters.begin(), batch.letters.end(),
                                        [](char letter) { return is_letter(letter) && !is_lower(letter); });
        outbox.post(0, [&all = letters_, seen] {
            all = {std::max(all.longest_record, seen.longest_record), all.has_unmasked || seen.has_unmasked};
        });
    }

    [[nodiscard]] std::optional<std::string> find_cause(Preparation const& preparation) const {
        Query const& query = search_.query;
        if (!letters_.has_unmasked)
            return "the input is all in lower case, so `--skip-masked` leaves nothing to search"_marked;
        if (preparation.patterns_look_like_dna && query.options().proteins)
            return "the patterns look like DNA, but `--proteins` searches the proteins; leave it out"_marked;
        if (preparation.patterns_look_like_dna && query.options().alphabet == Alphabet::automatic)
            return "the patterns look like DNA, but the input is read as protein; if it is DNA, give "
                   "`--alphabet dna`"_marked;
        if (letters_.longest_record < preparation.shortest_hit)
            return fmt::format("a hit needs {} letters, but the longest record has {}",
                               preparation.shortest_hit, letters_.longest_record);
        if (ListedRegions const* const regions = search_.scope.listed_regions();
            regions != nullptr && !query.options().trim && !regions->records().empty() &&
            regions->longest() < preparation.shortest_hit)
            return fmt::format("a hit needs {} letters, but the longest region has {}",
                               preparation.shortest_hit, regions->longest());
        return std::nullopt;
    }

    bool has_hit_ = false;
    std::set<Alphabet> alphabets_;
    Letters letters_;
};

} // namespace

std::unique_ptr<Collector> make_no_hit_check(CheckedSearch const& search) {
    // A caller who searches many short strings expects most to have no hit.
    return search.query.shape().keeps_letters && !search.inputs.is_one_string()
               ? std::make_unique<NoHitCheck>(search)
               : nullptr;
}

} // namespace motifgrep
