#include "results/count_column.hpp"

#include <catch2/catch.hpp>

#include <numeric>

namespace motifgrep::test {

TEST_CASE("a column gives back counts and runs of zeros of every size") {
    std::vector<std::uint64_t> counts;
    for (unsigned bits = 0; bits < 64; ++bits) {
        counts.resize(counts.size() + bits * bits * 5);
        counts.push_back(std::uint64_t{1} << bits);
        counts.push_back(~std::uint64_t{0} >> bits);
    }
    counts.resize(counts.size() + 3);
    std::vector<CountColumn::Cell> cells;
    for (std::size_t row = counts.size(); row-- > 0;)
        if (counts[row] != 0)
            cells.push_back({row, counts[row]});
    auto const read = [&](CountColumn const& column) {
        std::vector<std::uint64_t> found(counts.size());
        std::generate(found.begin(), found.end(),
                      [reader = CountColumn::Reader{column}]() mutable { return reader.next(); });
        return found;
    };
    CountColumn const column{cells};
    CHECK((read(column) == counts));

    std::vector<std::size_t> backwards(counts.size());
    std::iota(backwards.rbegin(), backwards.rend(), 0);
    std::reverse(counts.begin(), counts.end());
    CHECK((read(column.reordered(backwards)) == counts));
}

} // namespace motifgrep::test
