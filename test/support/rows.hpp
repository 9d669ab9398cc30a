#pragma once

#include "pipeline/search.hpp"

#include <ostream>

namespace motifgrep::test {

/// A hit that owns its text. It sorts as the output does.
struct Row {
    std::size_t record = 0;
    std::uint64_t start = 0;
    std::uint64_t end = 0;
    std::size_t pattern = 0;
    Strand strand = Strand::plus;
    std::uint32_t mismatches = 0;
    std::string match;

    bool operator==(Row const&) const = default;
    bool operator<(Row const& other) const;
};

using Rows = std::vector<Row>;

std::ostream& operator<<(std::ostream& stream, Row const& row);

/// The ids of the records must be their numbers.
Rows rows_of(Query const& query, Inputs const& inputs);
Rows rows_of(std::vector<std::string> const& patterns, Options const& options, Inputs const& inputs);

/// Checks by the first difference, which says more than two long lists.
void check_same(Rows const& found, Rows const& expected);

} // namespace motifgrep::test
