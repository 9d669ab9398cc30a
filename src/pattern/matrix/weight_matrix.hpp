#pragma once

#include "alphabet/alphabet.hpp"
#include "pattern/matrix/count_matrix.hpp"

#include <optional>

namespace motifgrep {

struct MatrixOptions {
    BaseValues background{0.25, 0.25, 0.25, 0.25};
    double p_value = 1e-4;
    std::optional<double> min_score; ///< If given, it decides in place of the p-value.
};

/// How far a score falls short of the best, in whole steps. P-values are exact for these rounded scores.
using Deficit = std::uint32_t;
inline constexpr double deficit_steps_per_bit = 1024;

struct Scored {
    double score;
    double p_value;
};

/// Log-odds scores, and the part of their distribution that hits can fall in.
class WeightMatrix {
public:
    WeightMatrix(CountMatrix const& counts, MatrixOptions const& options);

    [[nodiscard]] std::string const& id() const { return id_; }
    [[nodiscard]] std::string const& name() const { return name_; }
    [[nodiscard]] std::size_t width() const { return scores_.size(); }

    /// Whether the `width()` codes at `window` are a hit. This alone decides.
    [[nodiscard]] bool is_hit(Code const* window, Strand strand) const;

    /// For the letters of a hit, in the direction of the matrix.
    [[nodiscard]] Scored score(std::string_view letters) const;

    /// What a base at a place in the window adds to the deficit.
    [[nodiscard]] Deficit deficit(std::size_t place, Code base, Strand strand) const {
        return strand == Strand::minus ? deficits_[width() - 1 - place][3U - base] : deficits_[place][base];
    }
    /// Every hit has a smaller deficit than this.
    [[nodiscard]] Deficit deficit_bound() const { return bound_; }

private:
    struct Step {
        Deficit deficit;
        double p_value; ///< The chance of this deficit or a smaller one.
    };

    [[nodiscard]] std::vector<Step> distribution_below(Deficit bound, BaseValues const& background) const;

    std::string id_;
    std::string name_;
    std::vector<BaseValues> scores_;
    std::vector<std::array<Deficit, 4>> deficits_;
    std::optional<double> min_score_;
    Deficit bound_ = 0;
    std::vector<Step> steps_;
};

} // namespace motifgrep
