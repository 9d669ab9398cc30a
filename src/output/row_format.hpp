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

/// For any format but the view. BED, GFF3 and FASTA are for hits, and keep any added columns.
std::unique_ptr<RowOutput> make_text_rows(OutputFormat format, TextSink sink);

struct ViewStyle {
    /// The flank that a query must have for the widest context.
    static constexpr std::uint32_t most_context = 30;

    std::size_t width = 80;
    bool has_colour = false;
};

} // namespace motifgrep
