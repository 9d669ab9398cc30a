#include "input/text_decoder.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {
namespace {

template <typename Unit>
std::string with_mark(std::basic_string<Unit> const& units, bool is_big_endian) {
    std::string bytes;
    for (std::uint32_t const unit : Unit{0xFEFF} + units)
        for (std::size_t byte = 0; byte < sizeof(Unit); ++byte)
            bytes += static_cast<char>(unit >> (8 * (is_big_endian ? sizeof(Unit) - 1 - byte : byte)));
    return bytes;
}

std::string decoded_text(std::string_view bytes, std::size_t chunk_size) {
    TextDecoder decoder;
    std::string text;
    for (std::size_t begin = 0; begin <= bytes.size(); begin += chunk_size) {
        Bytes chunk;
        append(chunk, bytes.substr(begin, chunk_size));
        decoder.decode(chunk, chunk.size() < chunk_size);
        text += view(chunk);
    }
    return text;
}

} // namespace

TEST_CASE("UTF-16 and UTF-32 become UTF-8 or are refused at the bad byte") {
    bool const is_big_endian = GENERATE(false, true);
    auto const chunk_size = GENERATE(as<std::size_t>{}, 1, 2, 3, 5, 100);
    CAPTURE(is_big_endian, chunk_size);
    auto const decode = [&](auto const& units, std::string const& tail = "") {
        return decoded_text(with_mark(units, is_big_endian) + tail, chunk_size);
    };

    // The first and last characters of each length in UTF-8, and those beside the surrogates.
    std::string const wanted = "a\x7F\u0080\u07FF\u0800\uD7FF\uE000\uFEFF\uFFFF\U00010000\U0010FFFF\n";
    CHECK(decode(std::u16string{u"a\x7F\u0080\u07FF\u0800\uD7FF\uE000\uFEFF\uFFFF\U00010000\U0010FFFF"}) ==
          wanted);
    CHECK(decode(std::u32string{U"a\x7F\u0080\u07FF\u0800\uD7FF\uE000\uFEFF\uFFFF\U00010000\U0010FFFF"}) ==
          wanted);
    CHECK(decode(std::u16string{}).empty());

    CHECK_THROWS_WITH(decode(std::u16string{u'a'}, "b"), Catch::StartsWith("byte 4: "));
    CHECK_THROWS_WITH(decode(std::u16string{u'a', 0xD800}), Catch::StartsWith("byte 4: "));
    CHECK_THROWS_WITH(decode(std::u16string{u'a', 0xD800, u'b'}), Catch::StartsWith("byte 4: "));
    CHECK_THROWS_WITH(decode(std::u16string{u'a', 0xDC00, u'b'}), Catch::StartsWith("byte 4: "));
    CHECK_THROWS_WITH(decode(std::u32string{U'a'}, "bcd"), Catch::StartsWith("byte 8: "));
    CHECK_THROWS_WITH(decode(std::u32string{U'a', 0x110000}), Catch::StartsWith("byte 8: "));
    CHECK_THROWS_WITH(decode(std::u32string{U'a', 0xD800, 0xDC00}), Catch::StartsWith("byte 8: "));
}

} // namespace motifgrep::test
