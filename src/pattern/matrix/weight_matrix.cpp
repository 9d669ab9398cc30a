#include "pattern/matrix/weight_matrix.hpp"

#include "alphabet/seqan_tables.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace motifgrep {

WeightMatrix::WeightMatrix(CountMatrix const& counts, MatrixOptions const& options)
    : id_{counts.id}, name_{counts.name}, min_score_{options.min_score} {
    double best_score = 0;
    double worst_score = 0;
    Deficit past_worst = 1;
    for (BaseValues const& column : counts.columns) {
        double const total = std::accumulate(column.begin(), column.end(), options.pseudocount);
        BaseValues& scores = scores_.emplace_back();
        for (std::size_t base = 0; base < 4; ++base) {
            double const background = options.background[base];
            scores[base] = std::log2((column[base] + options.pseudocount * background) / total / background);
        }
        double const best = *std::max_element(scores.begin(), scores.end());
        auto& deficits = deficits_.emplace_back();
        for (std::size_t base = 0; base < 4; ++base)
            deficits[base] = static_cast<Deficit>(std::lround((best - scores[base]) * deficit_steps_per_bit));
        best_score += best;
        worst_score += *std::min_element(scores.begin(), scores.end());
        past_worst += *std::max_element(deficits.begin(), deficits.end());
    }
    if (options.min_share)
        min_score_ = std::lerp(worst_score, best_score, *options.min_share) - score_noise;
    bound_ = past_worst;
    if (min_score_) {
        // Each column was rounded by at most half a step.
        double const room =
            (best_score - *min_score_) * deficit_steps_per_bit + static_cast<double>(width()) + 1;
        bound_ = static_cast<Deficit>(std::clamp(room, 0.0, static_cast<double>(past_worst)));
    }
    auto distribution = std::make_shared<ScoreDistribution>(deficits_, options.background, bound_);
    if (!min_score_ && options.p_value < 1)
        bound_ = distribution->limit_to(options.p_value);
    distribution_ = std::move(distribution);
}

std::optional<double> WeightMatrix::score_of_hit(Code const* window, Strand strand) const {
    Deficit deficit = 0;
    double score = 0;
    for (std::size_t column = 0; column < width(); ++column) {
        Code const code = strand == Strand::minus ? window[width() - 1 - column] : window[column];
        if (code >= Dna::literal_size)
            return std::nullopt;
        std::size_t const base = strand == Strand::minus ? 3U - code : code;
        deficit += deficits_[column][base];
        score += scores_[column][base];
    }
    return (min_score_ ? score >= *min_score_ : deficit < bound_) ? std::optional{score} : std::nullopt;
}

double WeightMatrix::score_on(Strand strand, std::string_view letters) const {
    double plus = 0;
    double minus = 0;
    for (std::size_t column = 0; column < width(); ++column) {
        plus += scores_[column][seqan_tables.dna_codes[byte_of(letters[column])]];
        minus += scores_[column][3U - seqan_tables.dna_codes[byte_of(letters[width() - 1 - column])]];
    }
    if (strand == Strand::both)
        return std::max(plus, minus);
    return strand == Strand::plus ? plus : minus;
}

Scored WeightMatrix::score(std::string_view letters) const {
    Deficit deficit = 0;
    double score = 0;
    for (std::size_t column = 0; column < width(); ++column) {
        Code const base = seqan_tables.dna_codes[byte_of(letters[column])];
        deficit += deficits_[column][base];
        score += scores_[column][base];
    }
    return {score, distribution_->p_value(deficit)};
}

} // namespace motifgrep
