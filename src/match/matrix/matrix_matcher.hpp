#pragma once

#include "match/algorithm.hpp"
#include "match/matcher.hpp"
#include "match/matrix/matrix_filter.hpp"
#include "pattern/matrix/weight_matrix.hpp"
#include "support/range.hpp"

#include <span>

namespace motifgrep {

/// `naive` scores every window. `simd` first sums rounded-down deficits in saturating bytes, two columns to a
/// look-up, and scores only the windows that pass. The matrices must outlive the matcher.
std::unique_ptr<Matcher> make_matrix_matcher(std::span<WeightMatrix const> matrices, Strand strands,
                                             Algorithm algorithm);

/// Finds a matrix's best hit in a stretch without scoring its other hits, which under a p-value of 1 are all
/// windows. A kernel finds the lowest rounded penalty, and only the windows near that are scored.
class BestWindows {
public:
    struct Window {
        std::size_t start;
        Strand strand;
    };

    /// What one thread searches.
    struct Text {
        Buffer<Code> codes;
        Buffer<Code> pairs; ///< As `pair_up` gives them.
        Buffer<std::uint32_t> candidates;
    };

    /// The matrix must outlive it.
    explicit BestWindows(WeightMatrix const& matrix);

    /// The first of the best hits that start before `start_limit` and lie in one of `runs`, which rise and
    /// hold only plain bases.
    [[nodiscard]] std::optional<Window> find(Text& text, std::span<Range const> runs, std::size_t start_limit,
                                             Strand strands) const;

private:
    WeightMatrix const& matrix_;
    std::array<std::vector<PairPenalties>, 2> penalties_; ///< By strand.
    unsigned slack_ = 0; ///< How far rounding may put the best window's penalty above another's.
};

} // namespace motifgrep
