#include "match/matrix/best_windows.hpp"

#include "match/matrix/matrix_matcher.hpp"

namespace motifgrep {

BestWindows::BestWindows(WeightMatrix const& matrix) : matrix_{matrix} {
    if (matrix.deficit_bound() == 0)
        return;
    penalties_ = {penalties_of(matrix, Strand::plus), penalties_of(matrix, Strand::minus)};
    // Each table rounds down by less than one, and each column's deficit is off by up to half a step.
    slack_ = static_cast<unsigned>(penalties_[0].size() +
                                   matrix.width() * failing_penalty / matrix.deficit_bound() + 1);
}

std::optional<BestWindows::Window> BestWindows::find(Text& text, std::span<Range const> runs,
                                                     std::size_t start_limit, Strand strands) const {
    constexpr std::size_t tile_size = 16384;
    text.candidates.resize(tile_size);
    std::optional<Window> best;
    double best_score = 0;
    auto const consider = [&](Window window) {
        std::optional<double> const score = matrix_.score_of_hit(&text.codes[window.start], window.strand);
        if (score && (!best || *score > best_score + score_noise ||
                      (*score >= best_score - score_noise && window.start < best->start))) {
            best = window;
            best_score = *score;
        }
    };
    LeastPenalty least{.slack = slack_};
    for (Range const run : matrix_.deficit_bound() == 0 ? runs.first(0) : runs) {
        std::size_t const end = std::min(start_limit, saturating_sub(run.end + 1, matrix_.width()));
        for (std::size_t tile = run.begin; tile < end; tile += tile_size) {
            for (Strand const strand : {Strand::plus, Strand::minus}) {
                if (strands != Strand::both && strands != strand)
                    continue;
                std::size_t const count = lowest_windows(&text.pairs[tile], std::min(tile_size, end - tile),
                                                         penalties_.at(static_cast<std::size_t>(strand)),
                                                         least, text.candidates.data());
                for (std::uint32_t const start : std::span{text.candidates}.first(count))
                    consider({tile + start, strand});
            }
        }
    }
    return best;
}

} // namespace motifgrep
