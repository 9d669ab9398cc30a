#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace motifgrep {

/// The counts of one file for all rows of a table, which can be written only when the last file has been
/// read. A count takes a byte for each seven bits, and a run of zeros is a zero and its length, so both a
/// screen's dense table and a sparse one of names stay small.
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

    /// The cells that are not zero, in any order.
    explicit CountColumn(std::vector<Cell> cells);

    /// With the count of each row moved to `new_rows[row]`.
    [[nodiscard]] CountColumn reordered(std::span<std::size_t const> new_rows) const;

private:
    void add_number(std::uint64_t number);

    std::vector<std::uint8_t> bytes_;
};

} // namespace motifgrep
