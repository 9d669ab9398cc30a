#include "support/rows.hpp"

#include "pipeline/search.hpp"
#include "results/hit_rows.hpp"
#include "scan/sequence_query.hpp"

#include <catch2/catch.hpp>

#include <tuple>

namespace motifgrep::test {

bool Row::operator<(Row const& other) const {
    return std::tie(record, start, end, pattern, strand, mismatches) <
           std::tie(other.record, other.start, other.end, other.pattern, other.strand, other.mismatches);
}

std::ostream& operator<<(std::ostream& stream, Row const& row) {
    return stream << "record " << row.record << ' ' << row.start << '-' << row.end << " pattern "
                  << row.pattern << ' ' << "+-."[static_cast<int>(row.strand)] << ' ' << row.mismatches << ' '
                  << row.match;
}

Rows rows_of(Query const& query, Inputs const& inputs) {
    Rows rows;
    RowCallback output{[&](Hit const& hit) {
        rows.push_back({parse_number<std::size_t>(hit.record).value(), hit.start, hit.end, hit.pattern,
                        hit.strand, hit.mismatches, std::string{hit.match}});
    }};
    HitRows collector{query, {{}, output}};
    Search{query, inputs, {{&collector}}}.run();
    return rows;
}

Rows rows_of(std::vector<std::string> const& patterns, Options const& options, Inputs const& inputs) {
    PatternList list;
    for (std::string const& pattern : patterns)
        list.add(pattern);
    return rows_of(*make_sequence_query(std::move(list), options), inputs);
}

void check_same(Rows const& found, Rows const& expected) {
    auto const [one, other] = std::mismatch(found.begin(), found.end(), expected.begin(), expected.end());
    Row const first_found = one == found.end() ? Row{} : *one;
    Row const first_expected = other == expected.end() ? Row{} : *other;
    REQUIRE(first_found == first_expected);
}

} // namespace motifgrep::test
