#pragma once

#include "pipeline/search.hpp"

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
    std::size_t pattern;
    Strand strand;
    std::uint64_t start;
    std::uint64_t end;
    std::uint32_t errors;
    double score;
    std::string match;
};

/// What the report needs of a run of hits, small enough to wait for its turn.
struct Digest {
    struct Site {
        std::uint64_t start; ///< 0-based.
        std::uint64_t length;
        std::uint32_t pattern;
        std::uint16_t errors;
        Strand strand;
        std::uint8_t letters; ///< How many it has in `Digest::letters`.
    };

    struct RecordEnd {
        std::size_t sites; ///< How many of the digest's come before it.
        std::uint64_t length;
        std::size_t id_size; ///< In `ids`. Reads have none.
    };

    std::size_t file = 0;
    bool has_reads = false;
    Alphabet alphabet = Alphabet::dna; ///< Of the matches.
    std::uint64_t longest_record = 0;
    std::vector<Site> sites;
    std::vector<RecordEnd> ends; ///< Reads without hits may be left out.
    std::string letters;
    std::string ids;
    std::vector<ListedHit> listed;
};

/// `deliver` is called in the order of the input. It gets at least the first `most_listed_hits` of each file
/// listed, and the letters of the first `most_logo_hits` of each pattern in it; how many more depends on the
/// threads.
std::unique_ptr<HitSink> make_digest_sink(Query const& query, std::function<void(Digest const&)> deliver);

} // namespace motifgrep::report
