#include "support/buffer.hpp"
#include "support/random.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {

TEST_CASE("a buffer holds what a string would, after any edits") {
    Random random{1};
    Bytes bytes;
    std::string expected;
    for (int edit = 0; edit < 2000; ++edit) {
        std::string const text = random.letters("ACGT", random.below(40));
        std::size_t const place = random.below(expected.size() + 1);
        switch (random.below(6)) {
        case 0: append(bytes, text), expected += text; break;
        case 1: insert(bytes, place, text), expected.insert(place, text); break;
        case 2: bytes.push_back('N'), expected += 'N'; break;
        case 3: bytes.resize(place), expected.resize(place); break;
        case 4: bytes.erase(bytes.begin(), bytes.begin() + place), expected.erase(0, place); break;
        default: bytes = Bytes{bytes};
        }
        REQUIRE(view(bytes) == expected);
    }
}

TEST_CASE("a buffer that grows within its capacity touches no element") {
    Bytes bytes(100, 'A');
    bytes.clear();
    bytes.resize(100);
    CHECK(view(bytes) == std::string(100, 'A'));
}

TEST_CASE("a buffer gives new elements their default values, if their type has any") {
    struct Preset {
        int value = 7;
    };
    Buffer<Preset> values(3, {1});
    values.resize(1);
    values.resize(3);
    CHECK(values[0].value == 1);
    CHECK(values[2].value == 7);
}

} // namespace motifgrep::test
