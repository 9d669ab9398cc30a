#include "output/table.hpp"

#include <catch2/catch.hpp>

#include <array>
#include <string>

namespace {

bool is_written_right(std::uint64_t number) {
    std::array<char, motifgrep::most_digits> text{};
    return std::string{text.data(), motifgrep::write_digits(text.data(), number)} == std::to_string(number);
}

} // namespace

TEST_CASE("digits: every value of each group of four, and each change of length") {
    std::size_t wrong = 0;
    for (std::uint64_t four = 0; four < 10'000; ++four)
        for (std::uint64_t const number : {four, four * 10'000, four * 10'000 + 9'999, 99'990'000 + four})
            wrong += is_written_right(number) ? 0U : 1U;
    for (std::uint64_t power = 1; power <= UINT64_MAX / 10; power *= 10)
        wrong += is_written_right(10 * power - 1) && is_written_right(10 * power) ? 0U : 1U;
    CHECK(wrong == 0);
    CHECK(is_written_right(UINT64_MAX));
}
