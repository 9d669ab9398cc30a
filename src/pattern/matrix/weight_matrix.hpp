#pragma once

#include "alphabet/alphabet.hpp"

#include <array>
#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace motifgrep {

/// A number for each of A, C, G and T.
using BaseValues = std::array<double, 4>;

/// The smallest p-value of a wider matrix would be too small for a double.
inline constexpr std::size_t matrix_width_limit = 500;

/// A matrix as its file gives it, with probabilities turned into counts.
struct CountMatrix {
    std::string id;
    std::string name; ///< Of the factor, as CTCF beside MA0139.1. May be empty.
    std::vector<BaseValues> columns;
    std::string alias;                    ///< A third word to choose it by, as TRANSFAC's `V$MYOD_01`.
    std::optional<BaseValues> background; ///< The one that its file states.
    bool is_for_plus_strand = false;      ///< Whether its file says so.
};

/// How far a score falls short of the best, in whole steps. P-values are exact for these rounded scores.
using Deficit = std::uint32_t;
inline constexpr double deficit_steps_per_bit = 1024;

/// What each base adds to the deficit, by column.
using Deficits = std::vector<std::array<Deficit, 4>>;

/// How likely each deficit of a matrix is. All of it would take megabytes, so it is worked out only as far as
/// it is asked for. Several threads may use it at once.
class ScoreDistribution {
public:
    /// No deficit that is asked for reaches `limit`.
    ScoreDistribution(Deficits columns, BaseValues const& background, Deficit limit);
    ScoreDistribution(ScoreDistribution const&) = delete;
    ScoreDistribution& operator=(ScoreDistribution const&) = delete;
    ~ScoreDistribution();

    /// Lowers the limit to just past the last deficit with no larger p-value, and returns it. Only before any
    /// other call.
    Deficit limit_to(double p_value);

    /// The chance of this deficit, which some window must have, or of a smaller one.
    [[nodiscard]] double p_value(Deficit deficit) const;

private:
    static constexpr Deficit segment_size = 4096;

    /// The deficits that windows have in one stretch of `segment_size`.
    struct Segment {
        std::vector<std::uint16_t>
            places; ///< Rising. Empty if windows have nearly all, and then each has a p-value.
        std::vector<double> p_values;
    };

    [[nodiscard]] std::vector<double> probabilities_below(Deficit bound) const;
    void keep(std::vector<double> const& probabilities) const;

    Deficits columns_;
    BaseValues background_;
    Deficit limit_;
    /// Each is set once, and needs no lock that a fork could leave held.
    mutable std::vector<std::atomic<Segment const*>> segments_;
};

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
