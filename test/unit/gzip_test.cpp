#include "input/compression/deflate.hpp"
#include "input/compression/gzip/gzip.hpp"
#include "input/compression/gzip/header_search.hpp"
#include "support/deflate_streams.hpp"
#include "support/instruction_set.hpp"
#include "support/records.hpp"
#include "support/unpacking.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {
namespace {

/// Also picks the instruction set.
UnpackSizes any_sizes(Random& random) {
    force_instruction_set(random.pick(available_instruction_sets()));
    return {.segment = random.between(300, 20'000),
            .overlap = random.between(300, 20'000),
            .output = random.between(50, 50'000)};
}

std::string any_member(Random& random) {
    if (random.one_in(2))
        return crafted_member(random);
    return member_by_zlib(random,
                          text_to_compress(random, random.below(random.one_in(4) ? 200'000 : 20'000)));
}

/// `bytes` as the text of one stored block.
std::string stored_member(std::string_view bytes) {
    auto const little_endian = [](std::size_t number) {
        return std::string{static_cast<char>(number), static_cast<char>(number >> 8U),
                           static_cast<char>(number >> 16U), static_cast<char>(number >> 24U)};
    };
    return std::string{"\x1f\x8b\x08\0\0\0\0\0\0\x03\x01", 11} +
           little_endian(bytes.size() | ~bytes.size() << 16U) + std::string{bytes} +
           little_endian(gzip_checksum(bytes)) + little_endian(bytes.size());
}

} // namespace

TEST_CASE("gzip: whatever zlib writes is read back") {
    std::size_t predecoded = 0;
    for (std::uint64_t seed = 0; seed < seed_count(240); ++seed) {
        CAPTURE(seed);
        Random random{seed};
        std::string text;
        std::string file;
        for (std::size_t members = random.between(1, 3); members > 0; --members) {
            std::string const part =
                text_to_compress(random, random.below(random.one_in(4) ? 300'000 : 9000));
            text += part;
            file += member_by_zlib(random, part);
        }
        for (UnpackSizes const sizes : {any_sizes(random), UnpackSizes{}}) {
            Unpacked const result = unpack(Compression::gzip, file, sizes);
            REQUIRE(result.fault.empty());
            REQUIRE((result.text == text));
            predecoded += result.predecoded_blocks;
        }
    }
    CHECK(predecoded > least_hits(1000));
}

TEST_CASE("gzip: codes of any shape are read as zlib reads them") {
    for (std::uint64_t seed = 0; seed < seed_count(400); ++seed) {
        CAPTURE(seed);
        Random random{seed};
        std::string const file = crafted_member(random);
        REQUIRE(unpack_with_zlib(file).fault.empty());
        REQUIRE_THAT(difference_from_zlib(file, any_sizes(random)), Catch::Equals(""));
    }
}

TEST_CASE("gzip: a block that zlib refuses is refused after the same text") {
    for (std::uint64_t seed = 0; seed < seed_count(400); ++seed) {
        CAPTURE(seed);
        Random random{seed};
        // The member before it must not lend it any text to copy from.
        std::string file = random.one_in(2) ? any_member(random) : "";
        file += crafted_member(random,
                               static_cast<Defect>(1 + seed % (static_cast<unsigned>(Defect::count) - 1)));
        REQUIRE_THAT(unpack_with_zlib(file).fault,
                     Catch::StartsWith("invalid") || Catch::StartsWith("too many"));
        REQUIRE_THAT(difference_from_zlib(file, any_sizes(random)), Catch::Equals(""));
    }
}

TEST_CASE("gzip: cut and damaged members give zlib's text and verdict") {
    for (std::uint64_t seed = 0; seed < seed_count(120); ++seed) {
        Random random{seed};
        std::string file = any_member(random);
        file += any_member(random);
        for (int trial = 0; trial < 6; ++trial) {
            CAPTURE(seed, trial);
            std::string changed = file;
            std::size_t const place = random.below(file.size());
            if (trial == 0)
                changed.resize(place);
            else if (trial == 1)
                changed.erase(place, random.between(1, 100));
            else
                changed[place] = static_cast<char>(byte_of(changed[place]) ^ 1U << random.below(8));
            REQUIRE_THAT(difference_from_zlib(changed, any_sizes(random)), Catch::Equals(""));
        }
    }
}

TEST_CASE("gzip: each cut and each changed bit of a small member gives zlib's text and verdict") {
    // It has every field of the header, and a dynamic block that ISA-L is given.
    Random random{1};
    std::string header{"\x1f\x8b\x08\x1e\0\0\0\0\0\x03\x02\0xyname\0note\0", 24};
    std::uint32_t const checksum = gzip_checksum(header);
    header += {static_cast<char>(checksum), static_cast<char>(checksum >> 8U)};
    std::string const file = header + member_of_literals_and_runs(random.letters("ACGT", 90)).substr(10);
    REQUIRE(unpack(Compression::gzip, file).text.size() == 90);
    for (std::size_t bit = 0; bit < 8 * file.size(); ++bit) {
        CAPTURE(bit);
        std::string changed = file;
        changed[bit / 8] = static_cast<char>(byte_of(changed[bit / 8]) ^ 1U << bit % 8);
        REQUIRE_THAT(difference_from_zlib(changed, {.output = 1}), Catch::Equals(""));
        if (bit % 8 == 0)
            REQUIRE_THAT(difference_from_zlib(file.substr(0, bit / 8), {.output = 1}), Catch::Equals(""));
    }
}

TEST_CASE("gzip: any method and flags get zlib's verdict where no checksum guards them") {
    std::size_t const place = GENERATE(2U, 3U);
    std::string file = compressed(Compression::gzip, "GATTACA");
    for (unsigned value = 0; value < 256; ++value) {
        CAPTURE(place, value);
        file[place] = static_cast<char>(value);
        REQUIRE_THAT(difference_from_zlib(file, {}), Catch::Equals(""));
    }
}

TEST_CASE("gzip: true headers inside stored data are found and not used") {
    Random random{2};
    std::string inner;
    while (inner.size() < 60'000)
        inner += compressed(Compression::gzip, random.letters("ACDEFGHIKLMNPQRSTVWY", 1500));
    std::string const file = stored_member(inner);
    PredecodedBlocks found;
    gzip::predecode(std::string_view{file}.substr(1000), file.size() - 1000, found);
    CHECK(found.entries.size() > 30);
    Unpacked const result = unpack(Compression::gzip, file + file, {.segment = 5000, .overlap = 5000});
    CHECK((result.text == inner + inner));
    CHECK(result.fault.empty());
    CHECK(result.predecoded_blocks == 0);
}

TEST_CASE("gzip: the search finds a header at any bit and reads nothing past its input") {
    Random random{3};
    std::string const block = compressed(Compression::gzip, random.repetitive("ACGT\n", 9000)).substr(10);
    for (unsigned shift = 0; shift < 600; ++shift) {
        std::vector<char> bytes(shift / 8);
        unsigned carry = 0;
        for (char const byte : block) {
            carry |= unsigned{byte_of(byte)} << shift % 8;
            bytes.push_back(static_cast<char>(carry));
            carry >>= 8U;
        }
        bytes.shrink_to_fit();
        gzip::BitReader input{{bytes.data(), bytes.size()}};
        std::vector<std::size_t> found;
        while (std::optional<std::size_t> const place = gzip::find_likely_header(input, input.size())) {
            found.push_back(*place);
            input.position = *place + 1;
        }
        REQUIRE_THAT(found, Catch::VectorContains(std::size_t{shift}));
    }
}

TEST_CASE("gzip: predecoding stops at its limits of memory") {
    Random random{4};
    auto const predecoded = [&](std::size_t member_size, std::size_t members) {
        std::string const text = random.letters("AAAAAACCCDDEEFGHIKLMNPQRSTVWYacgt", member_size);
        std::string const file = repeated(compressed(Compression::gzip, text), members);
        PredecodedBlocks found;
        gzip::predecode(file, file.size(), found);
        return found;
    };
    PredecodedBlocks const many_tokens = predecoded(100'000, 30);
    CHECK(many_tokens.tokens.size() > 400'000);
    CHECK(many_tokens.tokens.capacity() == 500'000);
    CHECK(predecoded(150, 5000).entries.size() == 4096);
}

TEST_CASE("gzip: a block that is too long for ISA-L's room is still read") {
    Random random{5};
    std::string text;
    while (text.size() < 1'500'000)
        text += random.letters("ACGT", 40) + std::string(1033, 'A');
    std::string const file = member_of_literals_and_runs(text);
    CHECK((unpack(Compression::gzip, file).text == text));
}

} // namespace motifgrep::test
