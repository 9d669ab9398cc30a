#pragma once

#include "cli/options/arguments.hpp"
#include "output/count_rows.hpp"

namespace motifgrep::cli {

/// Why a table cannot have a column, in words that follow `--with COLUMN`. Empty if it can.
struct ColumnRefusals {
    std::string_view label;
    std::string_view description;
    std::string_view cigar;
};

/// What `--with` asks for.
AddedColumns added_columns_from(Arguments const& arguments, ColumnRefusals const& refusals = {});

/// What `--by` and `--wide` ask for.
CountBy count_by_from(Arguments const& arguments, CountBy fallback);

} // namespace motifgrep::cli
