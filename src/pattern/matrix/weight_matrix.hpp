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
    std::string name; ///< The factor's name, such as CTCF for MA0139.1. May be empty.
    std::vector<BaseValues> columns;
    std::string alias;                    ///< Another name to select it by, such as TRANSFAC's `V$MYOD_01`.
    std::optional<BaseValues> background; ///< The background frequencies in its file, if any.
    bool is_for_plus_strand = false;      ///< Whether its file says to search only that strand.
};

/// How far a score falls short of the matrix's best, in steps of 1/1024 bit. Whole numbers allow dynamic
/// programming, and p-values are exact for these rounded scores.
using Deficit = std::uint32_t;
inline constexpr double deficit_steps_per_bit = 1024;

/// What each base adds to the deficit, by column.
using Deficits = std::vector<std::array<Deficit, 4>>;

/// The probability of each deficit of a matrix under the background. The whole table would take megabytes, so
/// it is computed only as far as it is needed. Several threads may use it at once.
class ScoreDistribution {
public:
    /// `p_value` may only be called with deficits below `limit`.
    ScoreDistribution(Deficits columns, BaseValues const& background, Deficit limit);
    ScoreDistribution(ScoreDistribution const&) = delete;
    ScoreDistribution& operator=(ScoreDistribution const&) = delete;
    ~ScoreDistribution();

    /// Lowers the limit to one past the largest deficit whose p-value is at most `p_value`, and returns it.
    /// Must be the first call.
    Deficit limit_to(double p_value);

    /// The probability of this deficit or a smaller one. Some sequence must have exactly this deficit.
    [[nodiscard]] double p_value(Deficit deficit) const;

private:
    static constexpr Deficit segment_size = 4096;

    /// The p-values of `segment_size` consecutive deficits.
    struct Segment {
        /// The deficits that can occur, as sorted offsets. Empty if nearly all can, and `p_values` is then
        /// dense.
        std::vector<std::uint16_t> places;
        std::vector<double> p_values;
    };

    [[nodiscard]] std::vector<double> probabilities_below(Deficit bound) const;
    void keep(std::vector<double> const& probabilities) const;

    Deficits columns_;
    BaseValues background_;
    Deficit limit_;
    /// Each is set once, atomically. A lock could be left held in the child of a fork.
    mutable std::vector<std::atomic<Segment const*>> segments_;
};

struct MatrixOptions {
    BaseValues background{0.25, 0.25, 0.25, 0.25};
    double p_value = 1e-4;
    std::optional<double> min_score; ///< If given, it replaces the p-value as threshold.
    /// A relative threshold, from 0 for a matrix's lowest score to 1 for its highest. It replaces both
    /// others.
    std::optional<double> min_share;
    double pseudocount = 0.1;
};

/// Scores closer than this count as equal, since rounding depends on the order in which they are summed.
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

    /// The score of the `width()` codes at `window`, or nothing if they are not a hit. Filters only find
    /// candidates, and this has the last word.
    [[nodiscard]] std::optional<double> score_of_hit(Code const* window, Strand strand) const;
    [[nodiscard]] bool is_hit(Code const* window, Strand strand) const {
        return score_of_hit(window, strand).has_value();
    }

    /// Scores the hit at the start of `letters`, which are of the plus strand. For `both`, takes the better
    /// strand.
    [[nodiscard]] double score_on(Strand strand, std::string_view letters) const;

    /// The score and p-value of a hit, whose letters are in the direction of the matrix.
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
