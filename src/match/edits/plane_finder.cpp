#include "match/approximate/tile.hpp"
#include "match/edits/finders.hpp"
#include "support/instruction_set.hpp"

namespace motifgrep {
namespace {

class PlaneFinder final : public Matcher {
public:
    PlaneFinder(std::shared_ptr<EditSearch const> search, std::vector<Part> const& parts)
        : search_{std::move(search)}, plane_map_{search_->alphabet, longest_filtered_part + 2} {
        for (Part const& part : parts) {
            PlaneFilter& test = targets_.emplace_back(Target{part}).test;
            for (CodeSet const set : part.sets(*search_))
                test.offsets.push_back(plane_map_.locate(set, test.offsets.size() + 1));
        }
    }

    void find(Codes text, MatchSink& candidates) const override {
        thread_local Tile tile;
        for (std::size_t begin = 0; begin < text.size(); begin += plane_map_.tile_size()) {
            std::size_t const count = std::min(plane_map_.tile_size(), text.size() - begin);
            tile.fill(plane_map_, text.subspan(begin));
            for (Target const& target : targets_) {
                // The filter also reads the letter before each position, so a part lies one past its start.
                auto const report = [&](std::size_t start) {
                    target.part.report_start(*search_, begin + start + 1, candidates);
                };
                if (target.part.edits == 0)
                    tile.for_each_passing(target.test, count, report);
                else
                    tile.for_each_within_one_edit(target.test.offsets, count, report);
                count_comparisons(search_->counting, target.part.length * (count / 8 / vector_bytes() + 1));
            }
        }
        // Because of that shift, the filter misses parts at the very start of the text. Report them
        // unchecked.
        for (Target const& target : targets_)
            target.part.report_last_letters(
                *search_,
                {target.part.length - 1 - target.part.edits, target.part.length + target.part.edits},
                search_->edits, candidates);
    }

private:
    struct Target {
        Part part;
        PlaneFilter test;
    };

    std::shared_ptr<EditSearch const> search_;
    PlaneMap plane_map_;
    std::vector<Target> targets_;
};

} // namespace

std::unique_ptr<Matcher> make_plane_finder(std::shared_ptr<EditSearch const> search,
                                           std::vector<Part> const& parts) {
    return std::make_unique<PlaneFinder>(std::move(search), parts);
}

double cycles_to_filter(Part const& part) {
    return part.length * (part.edits == 0 ? 1.5 : 5.0) / (8.0 * vector_bytes());
}

} // namespace motifgrep
