#pragma once

#include "match/algorithm.hpp"
#include "match/matcher.hpp"
#include "match/matrix/matrix_filter.hpp"
#include "pattern/matrix/weight_matrix.hpp"
#include "support/range.hpp"

#include <span>

namespace motifgrep {

/// The matcher for weight matrices, which must outlive it. `naive` scores every window. `simd` first sums
/// penalties in saturating bytes, two columns to a look-up, and scores only the windows that pass.
std::unique_ptr<Matcher> make_matrix_matcher(std::span<WeightMatrix const> matrices, Strand strands,
                                             Algorithm algorithm);

/// Finds a matrix's best hit for `--best-site` without scoring every hit, which under a p-value of 1 would be
/// every window. A kernel finds the lowest rounded penalty, and only the windows near it are scored.
class BestWindows {
public:
    struct Window {
        std::size_t start;
        Strand strand;
    };

    /// The text that one thread searches, and its working memory.
    struct Text {
        Buffer<Code> codes;
        Buffer<Code> pairs; ///< As `pair_up` gives them.
        Buffer<std::uint32_t> candidates;
    };

    /// The matrix must outlive it.
    explicit BestWindows(WeightMatrix const& matrix);

    /// The best hit that starts before `start_limit` and lies in one of `runs`; of equal ones, the first. The
    /// runs must be in order, and hold no ambiguous letter.
    [[nodiscard]] std::optional<Window> find(Text& text, std::span<Range const> runs, std::size_t start_limit,
                                             Strand strands) const;

private:
    WeightMatrix const& matrix_;
    std::array<std::vector<PairPenalties>, 2> penalties_; ///< By strand.
    unsigned slack_ = 0; ///< How far rounding may put the best window's penalty above another's.
};

} // namespace motifgrep
