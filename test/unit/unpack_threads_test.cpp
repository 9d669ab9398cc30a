#include "input/compression/deflate.hpp"
#include "input/compression/segmented_input.hpp"
#include "pipeline/pipeline.hpp"
#include "support/deflate_streams.hpp"
#include "support/records.hpp"
#include "support/unpacking.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <lzma.h>

namespace motifgrep::test {
namespace {

/// As `xz -T` writes it: in blocks that state their sizes.
std::string xz_in_blocks(std::string_view text) {
    lzma_mt const options{.threads = 1, .block_size = 50'000, .preset = 0, .check = LZMA_CHECK_CRC64};
    lzma_stream stream{};
    REQUIRE(lzma_stream_encoder_mt(&stream, &options) == LZMA_OK);
    std::string file(text.size() + 10'000, '\0');
    std::span<char> room{file};
    REQUIRE(run_stream(stream, text, room, [&] { return lzma_code(&stream, LZMA_FINISH); }) ==
            LZMA_STREAM_END);
    lzma_end(&stream);
    return file.substr(0, file.size() - room.size());
}

/// The letters that a search of the files would be given, and the errors, in order.
std::string letters_and_errors(std::vector<std::string> const& paths, unsigned threads) {
    Inputs inputs{.sizes = {.chunk = 5000, .sample = 1}};
    for (std::string const& path : paths)
        inputs.files.push_back({.path = path});
    std::string result;
    Stages const stages{.make_worker = [&]() -> Stages::Worker {
                            return [&](Batch const& batch, Outbox& outbox) {
                                for (Piece const& piece : batch.pieces)
                                    outbox.post(0, [&, letters = std::string{batch.own_letters(piece)}] {
                                        result += letters;
                                    });
                            };
                        },
                        .on_file_end = [](std::size_t /*file*/, FileSummary const& /*summary*/) {},
                        .on_file_error =
                            [&](std::size_t /*file*/, std::exception_ptr const& failure) {
                                try {
                                    std::rethrow_exception(failure);
                                } catch (InputError const& error) {
                                    result += error.what();
                                }
                            },
                        .on_progress = [](std::uint64_t /*bytes*/) {},
                        .on_spare_time = [] {}};
    run_pipeline(inputs, {.files = {0, paths.size()}, .threads = threads}, stages);
    return result;
}

/// Text in which bzip2's mark of a block stands by design. A block's header says which bytes it holds: by 16
/// bits for the groups of 16 bytes, and then 16 for each group that it has. These bytes make the first 48 the
/// mark.
std::string text_with_false_mark(Random& random, std::size_t size) {
    constexpr std::uint64_t mark = 0x314159265359;
    std::string alphabet{"\x70\x90\xF0"}; // The mark's first 16 bits name the groups 2, 3, 7, 9 and 15.
    for (unsigned bit = 0; bit < 32; ++bit)
        if ((mark >> (31 - bit) & 1U) != 0)
            alphabet += static_cast<char>(0x20 + bit);
    // A run of four would add a count to the bytes that the block holds.
    std::string text{alphabet[0]};
    while (text.size() < size)
        if (char const letter = alphabet[random.below(alphabet.size())]; letter != text.back())
            text += letter;
    return text;
}

} // namespace

TEST_CASE("threads: compressed files give the same letters and the same error at any thread count") {
    Workspace const workspace;
    force_inflater("builtin");
    Compression const compression = GENERATE(Compression::gzip, Compression::bzip2, Compression::xz);
    Random random{1};
    std::string const letters =
        random.letters("ACDEFGHIKLMNPQRSTVWY", 250'000) + random.repetitive("ACGT", 150'000);
    std::string const text = as_fasta({{"a", letters}});
    for (std::uint64_t seed = 0; seed < seed_count(compression == Compression::gzip ? 64 : 24); ++seed) {
        CAPTURE(name_of(compression), seed);
        std::string file = compression == Compression::gzip ? member_by_zlib(random, text)
                           : compression == Compression::xz ? xz_in_blocks(text)
                                                            : compressed(compression, text);
        std::size_t const place = random.between(file.size() / 4, file.size() - 20);
        if (seed % 3 == 1)
            file.resize(place);
        if (seed % 3 == 2)
            file.replace(place, 8, "damaged!");
        std::vector<std::string> const paths(1 + seed % 2, workspace.write("in", file));
        std::string const alone = letters_and_errors(paths, 1);
        if (seed % 3 == 0)
            REQUIRE((alone == repeated(letters, paths.size())));
        else
            REQUIRE(alone.find(seed % 3 == 1 ? "is cut short" : " data is c") != std::string::npos);
        std::string const shared = letters_and_errors(paths, random.pick<unsigned>({3, 4, 7}));
        CAPTURE(alone.size(), shared.size(),
                alone.substr(alone.size() - std::min<std::size_t>(alone.size(), 150)));
        REQUIRE((shared == alone));
    }
}

TEST_CASE("threads: a fault at the very end of a chunk shows after the same letters") {
    Workspace const workspace;
    force_inflater("builtin");
    std::string const text = ">a\n" + Random{1}.letters("ACGT", 99'996) + "\n";
    for (std::string const& whole :
         {compressed(Compression::gzip, text), compressed(Compression::bzip2, text), xz_in_blocks(text)}) {
        // The checksums of the last block and of the stream are among the last bytes.
        for (std::size_t back = 0; back < 48; back += 48 / seed_count(16)) {
            std::string file = whole + "?";
            file[whole.size() - back] ^= '\x80';
            std::vector const paths{workspace.write("in", file)};
            CAPTURE(name_of(compression_of(file)), back);
            std::string const alone = letters_and_errors(paths, 1);
            REQUIRE(alone.find("/in: ") != std::string::npos);
            REQUIRE((letters_and_errors(paths, 3) == alone));
        }
    }
}

TEST_CASE("threads: a gzip file of several segments is read from a pipe") {
    Workspace const workspace;
    std::string const member =
        compressed(Compression::gzip, as_fasta({{"a", Random{1}.letters("CGT", 300'000) + "GAATTC"}}));
    workspace.write("in.gz", repeated(member, 30));
    CHECK(workspace.output_of("cat in.gz | motifgrep locate -t 3 --no-header -p GAATTC | grep -c 300001") ==
          "60\n");
}

TEST_CASE("bzip2 is cut into its blocks, and not at a mark that lies inside one") {
    Random random{1};
    std::string const text = GENERATE(true, false)
                                 ? text_with_false_mark(random, 350'000)
                                 : text_to_compress(random, 500'000) + random.letters("ACGT", 300'000);
    std::string const file = compressed(Compression::bzip2, text) + compressed(Compression::bzip2, "");
    for (UnpackSizes const sizes : {UnpackSizes{}, UnpackSizes{.segment = 30'000, .overlap = 110'000},
                                    UnpackSizes{.segment = 700, .overlap = 300, .output = 999}}) {
        Unpacked const result = unpack(Compression::bzip2, file + file, sizes);
        CHECK(result.fault.empty());
        CHECK((result.text == text + text));
        CHECK((result.predecoded_blocks > 2 || sizes.segment != 30'000));
    }
}

TEST_CASE("a failure to read ahead shows only when those bytes are needed") {
    std::size_t reads = 0;
    SegmentedInput input{[&](std::span<char> target) {
                             if (++reads == 3)
                                 throw Fault("cannot read");
                             std::fill(target.begin(), target.end(), 'x');
                             return target.size();
                         },
                         100, 10};
    CHECK(input.peek().size() == 110);
    input.read_ahead(
        5, [](std::string_view /*bytes*/, std::size_t /*own_size*/, PredecodedBlocks& /*result*/) {});
    CHECK(reads == 3);
    input.skip(105);
    CHECK(input.peek().size() == 105);
    input.skip(95);
    CHECK_THROWS_WITH(input.peek(), "cannot read");
}

} // namespace motifgrep::test
