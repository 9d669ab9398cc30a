#pragma once

#include "input/byte_source.hpp"
#include "input/line_joiner.hpp"
#include "input/text_decoder.hpp"

namespace motifgrep {

/// The lines of a pattern, matrix or list file, with any compression, encoding and line ending that a
/// sequence file may have.
class TextFile {
public:
    explicit TextFile(std::string const& path) : path_{path}, source_{path, default_chunk_size} {}

    /// The next line, valid until the next call. Throws `InputError`, and `Fault` for a line past the limit.
    std::optional<std::string_view> next_line();

    [[nodiscard]] std::uint64_t line_number() const { return line_number_; }

private:
    /// A line may hold a literal of the greatest length, and its name.
    static constexpr std::size_t room_for_name = 4096;

    std::string path_;
    ByteSource source_;
    TextDecoder decoder_;
    LineJoiner lines_{"the line", room_for_name};
    Chunk chunk_;
    std::string_view rest_;
    std::uint64_t line_number_ = 0;
};

} // namespace motifgrep
