#pragma once

#include <cstddef>
#include <string_view>

// The loops that see every byte of a sequence file. Texts and targets must lie in a `Buffer`.
namespace motifgrep {

struct JoinedLines {
    std::size_t read;
    std::size_t written;
};

/// Copies `text` to `target` without its line ends, up to the first byte that needs thought: one that is
/// not a line end, in `*+,-.`, or from `A` to `~`.
JoinedLines join_lines(std::string_view text, char* target);

/// How many bytes from `!` to `~` the text begins with.
std::size_t visible_length(std::string_view text);

} // namespace motifgrep
