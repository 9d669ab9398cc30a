#pragma once

#include "results/columns.hpp"
#include "support/buffer.hpp"

#include <limits>

// Rows as bytes, which searching threads can make without Python, and as columns, which numpy can take whole.
namespace motifgrep::python {

/// The type of a column, as the letter that `_frames.py` knows it by.
enum class CellKind : char { text = 't', whole = 'w', optional_whole = 'o', decimal = 'd' };

CellKind kind_of(Column const& column);

/// Stands for an optional number that is missing.
inline constexpr std::int64_t no_number = std::numeric_limits<std::int64_t>::min();

/// Each cell is eight bytes: a number, or the size of the text that follows.
void pack_row(Row const& row, Columns const& columns, Bytes& packed);

struct UnpackedColumn {
    CellKind kind;
    std::vector<std::int64_t> cells; ///< Numbers, the bits of decimals, or indexes of `texts`.
    /// The distinct texts, as most repeat. They point into the packed rows.
    std::vector<std::string_view> texts;
};

std::vector<UnpackedColumn> unpack_columns(std::string_view packed, std::span<CellKind const> kinds);

} // namespace motifgrep::python
