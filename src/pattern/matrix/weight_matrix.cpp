#include "pattern/matrix/weight_matrix.hpp"

#include "alphabet/seqan_tables.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace motifgrep {

WeightMatrix::WeightMatrix(CountMatrix const& counts, MatrixOptions const& options)
    : id_{counts.id}, name_{counts.name}, min_score_{options.min_score} {
    constexpr double pseudocount = 0.1;
    double best_score = 0;
    Deficit past_worst = 1;
    for (BaseValues const& column : counts.columns) {
        double const total = std::accumulate(column.begin(), column.end(), pseudocount);
        BaseValues& scores = scores_.emplace_back();
        for (std::size_t base = 0; base < 4; ++base) {
            double const background = options.background[base];
            scores[base] = std::log2((column[base] + pseudocount * background) / total / background);
        }
        double const best = *std::max_element(scores.begin(), scores.end());
        auto& deficits = deficits_.emplace_back();
        for (std::size_t base = 0; base < 4; ++base)
            deficits[base] = static_cast<Deficit>(std::lround((best - scores[base]) * deficit_steps_per_bit));
        best_score += best;
        past_worst += *std::max_element(deficits.begin(), deficits.end());
    }

    if (min_score_) {
        // Each column was rounded by at most half a step.
        double const room =
            (best_score - *min_score_) * deficit_steps_per_bit + static_cast<double>(width()) + 1;
        bound_ = static_cast<Deficit>(std::clamp(room, 0.0, static_cast<double>(past_worst)));
        steps_ = distribution_below(bound_, options.background);
        return;
    }
    // Only the tail is needed, and how long it is shows only once it has been worked out.
    for (bound_ = static_cast<Deficit>(8 * deficit_steps_per_bit);; bound_ *= 2) {
        steps_ = distribution_below(std::min(bound_, past_worst), options.background);
        if (steps_.back().p_value > options.p_value || bound_ >= past_worst)
            break;
    }
    std::erase_if(steps_, [&](Step step) { return step.p_value > options.p_value; });
    steps_.shrink_to_fit();
    bound_ = steps_.empty() ? 0 : steps_.back().deficit + 1;
}

/// Dynamic programming over the columns. Deficits only grow, so those past the bound can be dropped.
std::vector<WeightMatrix::Step> WeightMatrix::distribution_below(Deficit bound,
                                                                 BaseValues const& background) const {
    std::vector<double> chances{1};
    std::vector<double> next;
    for (auto const& column : deficits_) {
        std::size_t const reach = chances.size() + *std::max_element(column.begin(), column.end());
        next.assign(std::min<std::size_t>(reach, bound), 0);
        for (std::size_t base = 0; base < 4; ++base) {
            std::size_t const shift = std::min<std::size_t>(column[base], next.size());
            std::size_t const count = std::min(chances.size(), next.size() - shift);
            double const chance = background[base];
            for (std::size_t deficit = 0; deficit < count; ++deficit)
                next[shift + deficit] += chances[deficit] * chance;
        }
        chances.swap(next);
    }
    std::vector<Step> steps;
    double sum = 0;
    for (Deficit deficit = 0; deficit < chances.size(); ++deficit) {
        sum += chances[deficit];
        if (deficit == 0 || chances[deficit] > 0)
            steps.push_back({deficit, std::min(sum, 1.0)});
    }
    return steps;
}

bool WeightMatrix::is_hit(Code const* window, Strand strand) const {
    Deficit deficit = 0;
    double score = 0;
    for (std::size_t column = 0; column < width(); ++column) {
        Code const code = strand == Strand::minus ? window[width() - 1 - column] : window[column];
        if (code >= Dna::literal_size)
            return false;
        std::size_t const base = strand == Strand::minus ? 3U - code : code;
        deficit += deficits_[column][base];
        score += scores_[column][base];
    }
    return min_score_ ? score >= *min_score_ : deficit < bound_;
}

Scored WeightMatrix::score(std::string_view letters) const {
    Deficit deficit = 0;
    double score = 0;
    for (std::size_t column = 0; column < width(); ++column) {
        Code const base = seqan_tables.dna_codes[byte_of(letters[column])];
        deficit += deficits_[column][base];
        score += scores_[column][base];
    }
    auto const after = std::partition_point(steps_.begin(), steps_.end(),
                                            [&](Step step) { return step.deficit <= deficit; });
    return {score, std::prev(after)->p_value};
}

} // namespace motifgrep
