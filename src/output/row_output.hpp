#pragma once

#include "output/table.hpp"

#include <functional>
#include <span>

// The folder `output` turns results into text, and writes files that appear whole or not at all. It never
// decides where text goes: it hands it to functions, so that the same code serves a pipe, a file and a test.
namespace motifgrep {

/// So much text is gathered before it is passed on.
inline constexpr std::size_t rows_worth_writing = std::size_t{256} << 10U;

/// Where the rows of a command go.
struct RowOutput {
    OutputFormat format = OutputFormat::tsv;
    std::span<std::string const> paths; ///< Of the inputs, for the column `file`.
    std::function<void(std::string_view)> write_header;
    std::function<void(std::string_view)> write;
};

/// A table that writes its header at once, and its rows in large lots.
class TableWriter {
public:
    TableWriter(RowOutput output, std::vector<std::string_view> const& columns)
        : output_{std::move(output)}, table_{output_.format, columns} {
        output_.write_header(table_.header());
    }

    [[nodiscard]] Table::Row row() {
        if (rows_.size() >= rows_worth_writing)
            flush();
        return table_.row(rows_);
    }

    void flush() {
        output_.write(view(rows_));
        rows_.clear();
    }

    [[nodiscard]] std::string_view path(std::size_t file) const { return output_.paths[file]; }

private:
    RowOutput output_;
    Table table_;
    Bytes rows_;
};

} // namespace motifgrep
