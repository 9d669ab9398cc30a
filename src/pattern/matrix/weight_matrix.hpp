#pragma once

#include "alphabet/alphabet.hpp"
#include "pattern/matrix/score_distribution.hpp"

#include <memory>
#include <optional>

namespace motifgrep {

struct MatrixOptions {
    BaseValues background{0.25, 0.25, 0.25, 0.25};
    double p_value = 1e-4;
    std::optional<double> min_score; ///< If given, it decides in place of the p-value.
    /// Likewise: so much of the way from a matrix's lowest score to its highest, from 0 to 1.
    std::optional<double> min_share;
    double pseudocount = 0.1;
};

/// Scores that differ by less are the same, but for the order in which they were added up.
inline constexpr double score_noise = 1e-9;

struct Scored {
    double score;
    double p_value;
};

/// Log-odds scores, their threshold and their p-values.
class WeightMatrix {
public:
    WeightMatrix(CountMatrix const& counts, MatrixOptions const& options);

    [[nodiscard]] std::string const& id() const { return id_; }
    [[nodiscard]] std::string const& name() const { return name_; }
    [[nodiscard]] std::size_t width() const { return scores_.size(); }

    /// Nothing unless the `width()` codes at `window` are a hit. This alone decides.
    [[nodiscard]] std::optional<double> score_of_hit(Code const* window, Strand strand) const;
    [[nodiscard]] bool is_hit(Code const* window, Strand strand) const {
        return score_of_hit(window, strand).has_value();
    }

    /// For letters of the plus strand that begin with a hit. For `both`, the better.
    [[nodiscard]] double score_on(Strand strand, std::string_view letters) const;

    /// For the letters of a hit, in the direction of the matrix.
    [[nodiscard]] Scored score(std::string_view letters) const;

    /// What a base at a place in the window adds to the deficit.
    [[nodiscard]] Deficit deficit(std::size_t place, Code base, Strand strand) const {
        return strand == Strand::minus ? deficits_[width() - 1 - place][3U - base] : deficits_[place][base];
    }
    /// Every hit has a smaller deficit than this.
    [[nodiscard]] Deficit deficit_bound() const { return bound_; }

private:
    std::string id_;
    std::string name_;
    std::vector<BaseValues> scores_;
    Deficits deficits_;
    std::optional<double> min_score_;
    Deficit bound_ = 0;
    std::shared_ptr<ScoreDistribution const> distribution_;
};

} // namespace motifgrep
