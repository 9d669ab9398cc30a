#pragma once

#include "scan/query.hpp"

namespace motifgrep::report {

/// A logo reads the letters of so many hits of its pattern in each file.
inline constexpr std::uint64_t most_logo_hits = 50'000;
inline constexpr std::size_t most_listed_hits = 10;
/// Of a longer text the page shows the start, so no more is kept.
inline constexpr std::size_t longest_text = 200;

/// A hit as the page lists it.
struct ListedHit {
    std::size_t file;
    std::string record;
    std::string region;
    std::size_t pattern;
    Strand strand;
    std::uint64_t start;
    std::uint64_t end;
    std::uint32_t errors;
    double score;
    std::string match;
    std::string gene; ///< Where it lies from its gene, in words.
};

/// What the report needs of a hit, small enough to wait for its turn.
struct Site {
    std::uint64_t start; ///< 0-based.
    std::uint64_t length;
    std::uint32_t pattern;
    std::uint32_t letters_begin; ///< In the text that comes with it.
    std::uint16_t errors;
    std::uint8_t letters;
    Strand strand;
    Alphabet alphabet; ///< Of the letters.
};

} // namespace motifgrep::report
