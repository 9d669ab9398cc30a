#pragma once

#include "output/table.hpp"
#include "results/row_output.hpp"

#include <cstddef>
#include <cstdint>

// The folder `output` turns rows into text, and writes files that appear whole or not at all. A format never
// decides where its text goes: it hands it to functions, so the same code serves a pipe, a file and a test.
namespace motifgrep {

struct TextSink {
    std::function<void(std::string_view)> write_header;
    std::function<void(std::string_view)> write;
};

/// Makes the writer of any format but `view`. BED, GFF3 and FASTA are for hits, and keep any added columns.
std::unique_ptr<RowOutput> make_text_rows(OutputFormat format, TextSink sink);

/// How `--format view` looks.
struct ViewStyle {
    /// The most letters of context that the view shows on each side of a hit.
    static constexpr std::uint32_t most_context = 30;

    std::size_t width = 80;
    bool has_colour = false;
};

} // namespace motifgrep
