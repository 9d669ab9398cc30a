#pragma once

#include "results/report/logo_counts.hpp"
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
    Site(BatchHit const& hit, std::uint64_t first)
        : start{first},
          length{hit.end - hit.begin},
          pattern{hit.pattern},
          errors{static_cast<std::uint16_t>(std::min<std::uint32_t>(hit.mismatches, UINT16_MAX))},
          strand{hit.strand} {}

    /// Appends what a logo shows of the match to `text`, which must then come with the site.
    void keep_letters(std::string_view match, Alphabet of_match, std::string& text) {
        letters_begin = static_cast<std::uint32_t>(text.size());
        letters = static_cast<std::uint8_t>(std::min(match.size(), LogoCounts::most_columns));
        alphabet = of_match;
        text += match.substr(0, letters);
    }

    /// It must have been spelled.
    void add_to(LogoCounts& logo, Query const& query, std::string_view text) const {
        logo.add(alphabet, length / query.translation().codon_width, query.options().edits ? errors : 0U,
                 text.substr(letters_begin, letters));
    }

    std::uint64_t start; ///< 0-based.
    std::uint64_t length;
    std::uint32_t pattern;
    std::uint32_t letters_begin = 0;
    std::uint16_t errors;
    std::uint8_t letters = 0;
    Strand strand;
    Alphabet alphabet = Alphabet::dna;
};

} // namespace motifgrep::report
