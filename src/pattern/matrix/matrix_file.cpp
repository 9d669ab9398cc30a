#include "pattern/matrix/load_matrices.hpp"

#include "pattern/matrix/formats.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

namespace motifgrep {
namespace {

struct MatrixFormat {
    bool (*begins)(MatrixLines&);
    void (*read)(MatrixLines&, MatrixEntries&);
};

/// The first that fits is taken, so the more particular come first. It is chosen anew for each matrix, since
/// people join files.
constexpr std::array formats{
    MatrixFormat{begins_homer, read_homer},                 // >CONSENSUS ID THRESHOLD
    MatrixFormat{begins_jaspar, read_jaspar},               // >ID NAME; HOCOMOCO too
    MatrixFormat{begins_cisbp, read_cisbp},                 // Motif ID ... Pos A C G T
    MatrixFormat{begins_transfac, read_transfac},           // AC ID ... P0 A C G T
    MatrixFormat{begins_meme, read_meme},                   // MEME version ... MOTIF ID NAME
    MatrixFormat{begins_uniprobe, read_uniprobe},           // ID, above A: C: G: T:
    MatrixFormat{begins_untitled_rows, read_untitled_rows}, // numbers, maybe under a header row
    MatrixFormat{begins_titled_rows, read_titled_rows},     // any other line above those
};

MatrixFile read_matrices(std::string const& path) {
    constexpr std::size_t most_caption_lines = 10;
    MatrixLines lines{path};
    MatrixEntries entries{.file_stem = std::filesystem::path{path}.stem(),
                          .warnings = lines.file().warnings()};
    if (lines.is_at_end())
        lines.fail("the file is empty, or has only comments");
    std::uint64_t const first_line = lines.number();
    for (std::size_t skipped = 0; !lines.is_at_end() && skipped <= most_caption_lines;) {
        auto const* const format = std::find_if(formats.begin(), formats.end(),
                                                [&](MatrixFormat const& own) { return own.begins(lines); });
        if (format != formats.end()) {
            format->read(lines, entries);
        } else if (entries.list.empty()) {
            lines.advance();
            ++skipped;
        } else {
            lines.fail(fmt::format("the text {} belongs to no matrix; delete it, or begin it with #",
                                   quote(lines.peek())));
        }
    }
    if (entries.list.empty())
        throw Fault(first_line,
                    "this is not a JASPAR, MEME, HOMER, TRANSFAC, CIS-BP or UniPROBE matrix, nor a table "
                    "of counts for A, C, G and T");
    MatrixFile file{counts_from(entries)};
    for (std::string const& warning : entries.warnings)
        file.warnings.push_back(shown_path(path) + ": " + warning);
    return file;
}

} // namespace

MatrixFile read_matrix_file(std::string const& path) {
    return with_path<QueryError>(path, [&] { return read_matrices(path); });
}

} // namespace motifgrep
