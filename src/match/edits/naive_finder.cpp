#include "match/edits/finders.hpp"

#include <numeric>
#include <utility>

namespace motifgrep {
namespace {

class NaiveFinder final : public Matcher {
public:
    explicit NaiveFinder(std::shared_ptr<EditSearch const> search) : search_{std::move(search)} {}

    void find(Codes text, MatchSink& candidates) const override {
        for (std::uint32_t index = 0; index < search_->patterns.size(); ++index) {
            std::vector<CodeSet> const& sets = search_->patterns[index].sets;
            // For each prefix of the pattern: its fewest edits to a substring of the text that ends here.
            std::vector<std::uint32_t> column(sets.size() + 1);
            std::iota(column.begin(), column.end(), 0);
            for (std::size_t position = 0; position < text.size(); ++position) {
                std::uint32_t diagonal = 0;
                for (std::size_t row = 1; row < column.size(); ++row) {
                    std::uint32_t const paired =
                        diagonal + (accepts(search_->alphabet, sets[row - 1], text[position]) ? 0 : 1);
                    diagonal =
                        std::exchange(column[row], std::min({paired, column[row - 1] + 1, column[row] + 1}));
                }
                if (column.back() <= search_->edits)
                    candidates.add(position, 1, index);
            }
            count_comparisons(search_->counting, text.size() * sets.size());
        }
    }

private:
    std::shared_ptr<EditSearch const> search_;
};

} // namespace

std::unique_ptr<Matcher> make_naive_finder(std::shared_ptr<EditSearch const> search) {
    return std::make_unique<NaiveFinder>(std::move(search));
}

} // namespace motifgrep
