#pragma once

#include "pattern/files/primer_names.hpp"
#include "support/range.hpp"

#include <motifgrep/options.hpp>

#include <array>

namespace motifgrep {

struct PrimerSite {
    std::pair<std::size_t, std::uint64_t> record; ///< Its file, and its number in that.
    Range span;
    PrimerRole role;
    Strand strand;
};

/// How close the sites of one pair of primers came to giving a product.
class NearMiss {
public:
    /// `lengths` are those that a product may have.
    NearMiss(Range lengths, Options const& options) : lengths_{lengths}, options_{options} {}

    /// Takes the sites in the order of the input.
    void add(PrimerSite const& site);

    [[nodiscard]] bool has_site(PrimerRole role) const {
        return latest(role, Strand::plus) || latest(role, Strand::minus);
    }

    /// Why there was no product.
    [[nodiscard]] std::string cause() const;

private:
    /// From the least telling to the most.
    enum class Kind : std::uint8_t {
        apart,
        same_strand_and_far,
        facing_away,
        overlapping,
        too_long,
        same_strand,
        too_short,
        other_strand,
        outside_regions
    };

    struct Miss {
        Kind kind = Kind::apart;
        std::size_t length = 0;
        PrimerRole to_turn = PrimerRole::reverse;
    };

    [[nodiscard]] std::optional<PrimerSite> const& latest(PrimerRole role, Strand strand) const {
        return latest_.at(place_of(role, strand));
    }

    static std::size_t place_of(PrimerRole role, Strand strand) {
        return 2 * static_cast<std::size_t>(role) + static_cast<std::size_t>(strand);
    }

    [[nodiscard]] Miss miss_between(PrimerSite const& left, PrimerSite const& right) const;
    [[nodiscard]] std::string cause_with_both_sites() const;

    Range lengths_;
    Options const& options_;
    std::array<std::optional<PrimerSite>, 4> latest_;
    Miss closest_;
};

} // namespace motifgrep
