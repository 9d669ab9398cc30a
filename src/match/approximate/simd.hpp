#pragma once

#include "match/approximate/filter_plan.hpp"
#include "match/approximate/tile.hpp"
#include "match/approximate/verifier.hpp"
#include "support/instruction_set.hpp"

namespace motifgrep {

/// The bit-parallel matcher for motifs with no gaps. For each set of letters that the motifs use, a bit plane
/// marks where the text is not in the set. Shifted by each position's offset and summed, the planes count the
/// mismatches of hundreds of starts in one instruction, and a class costs no more than a letter. Only the
/// most selective positions are tested, and the few starts that pass are verified in full.
template <typename Letters, typename Counter>
class Simd final : public Matcher {
public:
    explicit Simd(PatternSet patterns) : mismatches_{patterns.mismatches} {
        for (std::size_t index = 0; index < patterns.literals.size(); ++index)
            patterns.motifs.push_back(
                motif_of<Letters>(patterns.literals[index], patterns.literals.id(index)));
        std::vector<PlaneFilterPlan> plans;
        std::size_t reach = 0;
        for (Motif const& motif : patterns.motifs)
            for (Position const position :
                 plans.emplace_back(plan_plane_filter(Letters::kind, motif, mismatches_)).positions)
                reach = std::max<std::size_t>(reach, position.offset);
        plane_map_ = PlaneMap{Letters::kind, reach};
        for (std::size_t index = 0; index < plans.size(); ++index) {
            Target target{std::move(patterns.motifs[index]), {{}, plans[index].exact_count, mismatches_}};
            target.length = target.motif.longest();
            for (Position const position : plans[index].positions)
                target.test.offsets.push_back(plane_map_.locate(position.set, position.offset));
            targets_.push_back(std::move(target));
        }
    }

    void find(Codes text, MatchSink& matches) const override {
        thread_local Tile tile;
        std::size_t const start_limit = std::min(text.size(), matches.start_limit());
        for (std::size_t begin = 0; begin < start_limit; begin += plane_map_.tile_size()) {
            std::size_t const end = std::min(begin + plane_map_.tile_size(), start_limit);
            tile.fill(plane_map_, text.subspan(begin));
            Counter::count(plane_map_.plane_count() * ((end - begin) / vector_bytes() + 1));
            for (Target const& target : targets_)
                if (begin + target.length <= text.size())
                    find_in_tile(text, target, {begin, std::min(end, text.size() - target.length + 1)}, tile,
                                 matches);
        }
    }

private:
    struct Target {
        Motif motif;
        PlaneFilter test;
        std::size_t length = 0;
    };

    void find_in_tile(Codes text, Target const& target, Range starts, Tile& tile, MatchSink& matches) const {
        Counter::count(target.test.offsets.size() * (starts.size() / 8 / vector_bytes() + 1));
        bool const is_filter_exact = mismatches_ == 0 && target.test.offsets.size() == target.length;
        Verifier<Letters, Counter> verifier{text, target.motif, mismatches_};
        tile.for_each_passing(target.test, starts.size(), [&](std::size_t start) {
            if (is_filter_exact)
                matches.add(starts.begin + start, target.length, target.motif.id);
            else
                verifier.check(starts.begin + start, matches);
        });
    }

    std::uint32_t mismatches_;
    PlaneMap plane_map_;
    std::vector<Target> targets_;
};

} // namespace motifgrep
