#pragma once

#include <array>
#include <cstdint>

namespace motifgrep {

/// What may keep a feature from being used as it stands. Each kind gets one warning.
enum class Mishap : std::uint8_t { past_end, unplaced, no_strand, no_sequence, inner_stop };

inline constexpr std::array all_mishaps{Mishap::past_end, Mishap::unplaced, Mishap::no_strand,
                                        Mishap::no_sequence, Mishap::inner_stop};

class Mishaps {
public:
    struct Tally {
        std::uint64_t count = 0;
        std::uint64_t first_line = 0;
    };

    void add(Mishap kind, std::uint64_t line, std::uint64_t count = 1) {
        Tally& tally = tallies_.at(static_cast<std::size_t>(kind));
        tally = {tally.count + count, tally.count == 0 ? line : tally.first_line};
    }

    void add(Mishaps const& later) {
        for (Mishap const kind : all_mishaps)
            add(kind, later[kind].first_line, later[kind].count);
    }

    [[nodiscard]] Tally operator[](Mishap kind) const { return tallies_.at(static_cast<std::size_t>(kind)); }

private:
    std::array<Tally, all_mishaps.size()> tallies_;
};

} // namespace motifgrep
