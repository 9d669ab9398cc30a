#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

// The vector loops of the parsers, which see every byte of a sequence file. They read and write whole
// vectors, so each source and target must lie in a `Buffer`, which has padding at its end.
namespace motifgrep {

struct JoinedLines {
    std::size_t read;
    std::size_t written;
};

/// Copies `text` to `target` without its line feeds. It stops at the first byte that needs the slow path: any
/// but a line feed, one of `*+,-.`, or `A` to `~`.
JoinedLines join_lines(std::string_view text, char* target);

/// How many bytes from `!` to `~` the text begins with.
std::size_t visible_length(std::string_view text);

/// Counts the lines. Returns nothing unless each begins with a space.
std::optional<std::size_t> count_indented_lines(std::string_view lines);

/// The layout of a valid FASTQ record of exactly four lines, the third a lone `+`.
struct PlainRead {
    std::size_t title_size = 0; ///< Of the first line, without its end. 0 if there is no such record.
    std::size_t length = 0;

    [[nodiscard]] std::size_t letters_begin() const { return title_size + 1; }
    [[nodiscard]] std::size_t qualities_begin() const { return letters_begin() + length + 3; }
    [[nodiscard]] std::size_t size() const { return qualities_begin() + length + 1; }
};

/// Measures the record at the start of `text`, if it is of that form and complete.
PlainRead plain_read(std::string_view text);

/// Decodes BAM's bases, two to a byte, into `letters`. It may write past their end.
void unpack_bases(char const* packed, std::span<char> letters);

/// Works in place, on letters of `sam_bases` only. It may write past their end.
void reverse_complement_bases(std::span<char> letters);

} // namespace motifgrep
