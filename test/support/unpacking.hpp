#pragma once

#include "input/compression/decoder.hpp"

#include <string>

// Runs our decoders on bytes in memory, for the tests and the fuzzer to compare with the libraries.
namespace motifgrep::test {

struct Unpacked {
    std::string text;                  ///< All that came before the fault, if there is one.
    std::string fault;                 ///< With its place.
    std::size_t predecoded_blocks = 0; ///< How many the decoder was given.
};

/// How to cut up the input and the text.
struct UnpackSizes {
    std::size_t segment = 0; ///< With 0 the decoder gets all the input at once, and nothing is predecoded.
    std::size_t overlap = 512;
    std::size_t output = 100'000;
};

/// Unpacks gzip members or bzip2 streams until `file` ends or a fault shows. Stops early at 4 MB of text.
Unpacked unpack(Compression compression, std::string_view file, UnpackSizes sizes = {});

/// The same for gzip, by zlib.
Unpacked unpack_with_zlib(std::string_view file);

/// Empty if our gzip decoder and zlib give the same text, and both or neither find a fault after it, and if
/// ours finds the very same with `sizes` as without. Otherwise, what differs.
std::string difference_from_zlib(std::string_view file, UnpackSizes sizes);

} // namespace motifgrep::test
