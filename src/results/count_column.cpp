#include "results/count_column.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

/// Set in each byte of a number but its last.
constexpr std::uint8_t has_more = 0x80;

} // namespace

CountColumn::CountColumn(std::vector<Cell> cells) {
    std::sort(cells.begin(), cells.end(), [](Cell one, Cell other) { return one.row < other.row; });
    std::size_t next_row = 0;
    for (auto const [row, count] : cells) {
        if (row != next_row) {
            add_number(0);
            add_number(row - next_row);
        }
        add_number(count);
        next_row = row + 1;
    }
    bytes_.shrink_to_fit();
}

void CountColumn::add_number(std::uint64_t number) {
    for (; number >= has_more; number >>= 7U)
        bytes_.push_back(static_cast<std::uint8_t>(number | has_more));
    bytes_.push_back(static_cast<std::uint8_t>(number));
}

CountColumn CountColumn::reordered(std::span<std::size_t const> new_rows) const {
    std::vector<Cell> cells;
    Reader reader{*this};
    for (std::size_t const row : new_rows)
        if (std::uint64_t const count = reader.next(); count != 0)
            cells.push_back({row, count});
    return CountColumn{std::move(cells)};
}

std::uint64_t CountColumn::Reader::next() {
    if (zeros_ == 0) {
        if (rest_.empty())
            return 0;
        if (std::uint64_t const count = take_number(); count != 0)
            return count;
        zeros_ = take_number();
    }
    --zeros_;
    return 0;
}

std::uint64_t CountColumn::Reader::take_number() {
    std::uint64_t number = 0;
    for (unsigned shift = 0;; shift += 7) {
        std::uint64_t const byte = rest_.front();
        rest_ = rest_.subspan(1);
        number |= (byte % has_more) << shift;
        if (byte < has_more)
            return number;
    }
}

} // namespace motifgrep
