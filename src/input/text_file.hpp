#pragma once

#include "input/byte_source.hpp"
#include "input/line_joiner.hpp"
#include "input/tables/workbook.hpp"
#include "input/text_decoder.hpp"

namespace motifgrep {

/// The lines of a pattern, matrix or list file, with any compression, encoding and line ending that a
/// sequence file may have. Of an Excel workbook they are the rows of a worksheet.
class TextFile {
public:
    /// Throws `InputError` if the file cannot be read, and `Fault` if it is no text.
    explicit TextFile(std::string const& path);

    /// The next line, valid until the next call. Throws `InputError`, and `Fault` for a line past the limit.
    std::optional<std::string_view> next_line();

    [[nodiscard]] std::uint64_t line_number() const { return line_number_; }

    /// Whether the file is an Excel workbook. Only tabs then separate its cells.
    [[nodiscard]] bool is_workbook() const { return worksheet_.has_value(); }

    /// A warning if the workbook has other worksheets, which were not read.
    [[nodiscard]] std::vector<std::string> warnings() const;

private:
    /// A line may hold a literal of the greatest length, and its name.
    static constexpr std::size_t room_for_name = 4096;

    void decode();

    std::string path_;
    ByteSource source_;
    TextDecoder decoder_;
    LineJoiner lines_{"the line", room_for_name};
    Chunk chunk_;
    std::optional<Worksheet> worksheet_;
    std::string_view rest_;
    std::uint64_t line_number_ = 0;
};

} // namespace motifgrep
