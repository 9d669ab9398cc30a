#include "results/filter/record_format.hpp"

namespace motifgrep {

void append_record(Bytes& output, Batch const& batch, Piece const& piece) {
    auto const append_line = [&](std::string_view line) {
        append(output, line);
        output.push_back('\n');
    };
    std::string_view const letters = batch.own_letters(piece);
    std::size_t const extras_size = piece.extras_end - piece.extras_begin;
    output.push_back(holds_reads(batch.format) ? '@' : '>');
    append_line(batch.header(piece));
    if (holds_reads(batch.format)) {
        append_line(letters);
        append_line("+");
        append_line(view(batch.qualities).substr(piece.extras_begin, extras_size));
    } else if (batch.format == Format::fasta) {
        std::size_t begin = 0;
        for (std::uint64_t const end : std::span{batch.line_ends}.subspan(piece.extras_begin, extras_size)) {
            if (end > begin)
                append_line(letters.substr(begin, end - begin));
            begin = end;
        }
    } else {
        constexpr std::size_t width = 60;
        for (std::size_t begin = 0; begin < letters.size(); begin += width)
            append_line(letters.substr(begin, width));
    }
}

} // namespace motifgrep
