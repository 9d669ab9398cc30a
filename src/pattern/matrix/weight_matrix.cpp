#include "pattern/matrix/weight_matrix.hpp"

#include "alphabet/seqan_tables.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace motifgrep {

ScoreDistribution::ScoreDistribution(Deficits columns, BaseValues const& background, Deficit limit)
    : columns_{std::move(columns)},
      background_{background},
      limit_{limit},
      segments_(limit / segment_size + 1) {}

ScoreDistribution::~ScoreDistribution() {
    for (std::atomic<Segment const*> const& segment : segments_)
        delete segment.load();
}

/// Dynamic programming over the columns. Deficits only grow, so those past the bound can be dropped.
std::vector<double> ScoreDistribution::probabilities_below(Deficit bound) const {
    std::vector<double> probabilities{1};
    std::vector<double> next;
    for (auto const& column : columns_) {
        std::size_t const reach = probabilities.size() + *std::max_element(column.begin(), column.end());
        next.assign(std::min<std::size_t>(reach, bound), 0);
        for (std::size_t base = 0; base < 4; ++base) {
            std::size_t const shift = std::min<std::size_t>(column[base], next.size());
            std::size_t const count = std::min(probabilities.size(), next.size() - shift);
            double const probability = background_[base];
            for (std::size_t deficit = 0; deficit < count; ++deficit)
                next[shift + deficit] += probabilities[deficit] * probability;
        }
        probabilities.swap(next);
    }
    return probabilities;
}

void ScoreDistribution::keep(std::vector<double> const& probabilities) const {
    double sum = 0;
    for (std::size_t first = 0; first < probabilities.size(); first += segment_size) {
        auto const begin = probabilities.begin() + static_cast<std::ptrdiff_t>(first);
        std::size_t const size = std::min<std::size_t>(segment_size, probabilities.size() - first);
        auto const count =
            static_cast<std::size_t>(std::count_if(begin, begin + static_cast<std::ptrdiff_t>(size),
                                                   [](double probability) { return probability > 0; }));
        bool const is_dense = 5 * count > 4 * size;
        auto segment = std::make_unique<Segment>();
        segment->p_values.reserve(is_dense ? size : count);
        segment->places.reserve(is_dense ? 0 : count);
        for (std::size_t place = 0; place < size; ++place) {
            double const probability = probabilities[first + place];
            sum += probability;
            if (probability == 0 && !is_dense && first + place != 0)
                continue;
            segment->p_values.push_back(std::min(sum, 1.0));
            if (!is_dense)
                segment->places.push_back(static_cast<std::uint16_t>(place));
        }
        if (Segment const* none = nullptr;
            segments_[first / segment_size].compare_exchange_strong(none, segment.get()))
            std::ignore = segment.release();
    }
}

Deficit ScoreDistribution::limit_to(double p_value) {
    // Only the tail of the distribution is needed, and its length is not known in advance, so the bound
    // doubles.
    for (auto bound = static_cast<Deficit>(8 * deficit_steps_per_bit);; bound *= 2) {
        std::vector<double> probabilities = probabilities_below(std::min(bound, limit_));
        double sum = 0;
        Deficit size = 0;
        for (Deficit deficit = 0;
             deficit < probabilities.size() && (sum += probabilities[deficit]) <= p_value; ++deficit)
            size = deficit == 0 || probabilities[deficit] > 0 ? deficit + 1 : size;
        if (sum > p_value || bound >= limit_) {
            probabilities.resize(limit_ = size);
            keep(probabilities);
            return limit_;
        }
    }
}

double ScoreDistribution::p_value(Deficit deficit) const {
    std::atomic<Segment const*> const& slot = segments_.at(deficit / segment_size);
    if (slot == nullptr)
        keep(probabilities_below(
            std::min(limit_, ((deficit + deficit / 8) / segment_size + 1) * segment_size)));
    auto const& [places, p_values] = *slot.load();
    std::size_t const place = deficit % segment_size;
    if (places.empty())
        return p_values.at(place);
    return p_values.at(
        static_cast<std::size_t>(std::upper_bound(places.begin(), places.end(), place) - places.begin()) - 1);
}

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
