#pragma once

#include "results/report/logo_counts.hpp"
#include "scan/query.hpp"

namespace motifgrep::report {

/// A logo is made from at most this many hits of its pattern in each file.
inline constexpr std::uint64_t most_logo_hits = 50'000;
inline constexpr std::size_t most_listed_hits = 10;
/// The page shows only the start of a longer name or match, so no more is kept.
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
    std::string gene; ///< Its place relative to its gene, as in "12 bp before cro".
};

/// What the report needs of a hit. It is small, as every hit waits in the queue in this form.
struct Site {
    Site(BatchHit const& hit, std::uint64_t first)
        : start{first},
          length{hit.end - hit.begin},
          pattern{hit.pattern},
          errors{static_cast<std::uint16_t>(std::min<std::uint32_t>(hit.mismatches, UINT16_MAX))},
          strand{hit.strand} {}

    /// Appends the letters that a logo needs to `text`, which must be passed along with the site.
    void keep_letters(std::string_view match, Alphabet of_match, std::string& text) {
        letters_begin = static_cast<std::uint32_t>(text.size());
        letters = static_cast<std::uint8_t>(std::min(match.size(), LogoCounts::most_columns));
        alphabet = of_match;
        text += match.substr(0, letters);
    }

    /// Counts the site's letters in a logo. `keep_letters` must have been called.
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
