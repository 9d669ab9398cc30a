#pragma once

#include "support/random.hpp"

// Seeded gzip members, for testing our decoder against zlib.
namespace motifgrep::test {

/// DNA, reads, runs, repeats or noise, or some of each.
std::string text_to_compress(Random& random, std::size_t size);

/// A member as zlib writes it, with any level, strategy, window, flushes and fields of the header.
std::string member_by_zlib(Random& random, std::string_view text);

/// A member in which the only matches are runs of one byte. DNA then has the blocks that ISA-L is given.
std::string member_of_literals_and_runs(std::string_view text);

/// What no compressor would write, and zlib refuses.
enum class Defect : std::uint8_t {
    none,
    incomplete_code,
    overfull_code,
    incomplete_distances,
    no_end_code,
    too_many_codes,
    invalid_length,
    invalid_distance,
    too_far,
    count
};

/// A member that is written bit by bit, with all that RFC 1951 allows and zlib never writes: codes of any
/// shape, one distance code or none, and matches of the greatest distance. The defect is in its last block,
/// and its trailer is right for the text that a lax decoder would get.
std::string crafted_member(Random& random, Defect defect = Defect::none);

} // namespace motifgrep::test
