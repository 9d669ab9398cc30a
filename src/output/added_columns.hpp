#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace motifgrep {

enum class AddedColumn : std::uint8_t { label, description, cigar };

/// In the order of the enumeration.
inline constexpr std::array<std::string_view, 3> added_column_titles{"label", "description", "cigar"};

/// The columns that a user may add to a table.
struct AddedColumns {
    std::vector<AddedColumn> in_order; ///< As they were asked for, each once.

    [[nodiscard]] bool has(AddedColumn column) const {
        return std::find(in_order.begin(), in_order.end(), column) != in_order.end();
    }

    /// `titles`, and then those of these columns.
    [[nodiscard]] std::vector<std::string_view> after(std::vector<std::string_view> titles) const {
        for (AddedColumn const column : in_order)
            titles.push_back(added_column_titles[static_cast<std::size_t>(column)]);
        return titles;
    }
};

} // namespace motifgrep
