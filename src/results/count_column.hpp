#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace motifgrep {

/// One file's column of a count matrix, kept compressed until the last file has been read and the rows can be
/// written. A count takes a byte for each seven bits, and a run of zeros is stored as a zero and its length.
/// So both a CRISPR screen's dense matrix and a sparse one of names stay small.
class CountColumn {
public:
    struct Cell {
        std::size_t row;
        std::uint64_t count;
    };

    /// Gives the count of each row in turn, and zeros after the last.
    class Reader {
    public:
        explicit Reader(CountColumn const& column) : rest_{column.bytes_} {}

        std::uint64_t next();

    private:
        std::uint64_t take_number();

        std::span<std::uint8_t const> rest_;
        std::uint64_t zeros_ = 0;
    };

    /// Takes the cells that are not zero, in any order.
    explicit CountColumn(std::vector<Cell> cells);

    /// A copy with the count of each row moved to `new_rows[row]`.
    [[nodiscard]] CountColumn reordered(std::span<std::size_t const> new_rows) const;

private:
    void add_number(std::uint64_t number);

    std::vector<std::uint8_t> bytes_;
};

} // namespace motifgrep
