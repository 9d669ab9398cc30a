#include "support/random.hpp"
#include "support/records.hpp"
#include "support/workspace.hpp"

#include <motifgrep/error.hpp>

#include <catch2/catch.hpp>
#include <fmt/format.h>

#include <filesystem>

namespace motifgrep::test {
namespace {

struct Reading {
    std::string account; ///< All that the batches hold, and the error or the totals.
    std::size_t chunks = 0;
    std::size_t parsed_ahead = 0;
};

std::string account_of(Batch const& batch) {
    std::string account =
        fmt::format("{}|{}|{}|", view(batch.letters), view(batch.headers), view(batch.qualities));
    for (std::uint64_t const end : batch.line_ends)
        account += fmt::format("{},", end);
    for (Piece const& piece : batch.pieces)
        account += fmt::format("({} {} {} {} {} {} {} {} {})", piece.begin, piece.own_end, piece.end,
                               piece.offset, piece.lead, batch.header(piece), piece.extras_begin,
                               piece.ends_record ? piece.extras_end : 0, piece.ends_record);
    return account;
}

Reading read_in_chunks(std::string const& path, BatchShape const& shape, std::size_t chunk_size,
                       bool parses_ahead, RecordTransforms transforms = {}) {
    Reading reading;
    try {
        ByteSource source{path, chunk_size};
        Input const input{path};
        Batcher batcher{input, 0, shape, 5, std::move(transforms)};
        Batch batch;
        for (Chunk chunk; !chunk.is_last; ++reading.chunks) {
            source.read(chunk);
            if (parses_ahead)
                batcher.parse_ahead(chunk);
            reading.parsed_ahead += chunk.ahead.parser ? 1U : 0U;
            if (batcher.feed(chunk, batch))
                reading.account += account_of(batch);
        }
        reading.account += fmt::format("{} {}", batcher.summary().records, batcher.summary().residues);
    } catch (InputError const& error) {
        reading.account += error.what();
    }
    return reading;
}

/// Changes nothing, but a transform must be shown the records one by one.
struct IdleTransform final : RecordTransform {
    [[nodiscard]] bool replaces_records() const override { return false; }
    void add(RecordPiece const& piece, RecordIdentity const& /*record*/, Emit const& emit) override {
        emit(piece, {});
    }
    void finish(Emit const& /*emit*/, TransformNotes& /*notes*/) override {}
};

/// Qualities often begin with '@' or '+', to mislead the guess.
std::string as_wrapped_fastq(Records const& records, std::size_t width, Random& random) {
    auto const wrapped = [&](std::string const& letters) {
        std::string lines;
        for (std::size_t begin = 0; begin < letters.size(); begin += width)
            lines += letters.substr(begin, width) + '\n';
        return lines;
    };
    std::string text;
    for (Record const& record : records)
        text += fmt::format("@{}\n{}+\n{}", record.header, wrapped(record.letters),
                            wrapped(random.letters("@+A", record.letters.size())));
    return text;
}

} // namespace

TEST_CASE("parsing ahead and in runs changes no batch and no message") {
    Workspace const workspace;
    std::array<std::string_view, 12> const insertions{"\n",  "\r",   "\r\n",         ">",
                                                      "\n>", "\n;",  "\n@",          "\n+\n",
                                                      " ",   "\x01", "\xEF\xBB\xBF", "\n##gff-version 3\n"};
    for (std::uint64_t seed = 0; seed < seed_count(600); ++seed) {
        Random random{seed};
        Records records(random.between(1, 25));
        for (Record& record : records)
            record = {"r" + random.letters("ACGT >@+", random.below(60)),
                      random.letters("ACGTn", random.below(200))};
        std::size_t const width = random.below(2) == 0 ? 1000 : random.between(1, 40);
        std::string text =
            seed % 2 == 0 ? as_fasta(records, width) : as_wrapped_fastq(records, width, random);
        for (std::size_t left = random.below(3); left != 0; --left)
            text.insert(random.below(text.size()), insertions.at(random.below(insertions.size())));
        std::string const path = workspace.write("in", text);
        BatchShape const shape = std::array<BatchShape, 3>{
            {{.overlap = random.below(30), .lead = random.below(9)},
             {.overlap = BatchShape::whole_records, .is_for_rewriting = true},
             {.keeps_letters =
                  false}}}.at(random.below(3));
        std::size_t const chunk_size = random.between(1, 700);
        INFO("seed " << seed);
        RecordTransforms one_by_one;
        one_by_one.push_back(std::make_unique<IdleTransform>());
        std::string const expected =
            read_in_chunks(path, shape, chunk_size, false, std::move(one_by_one)).account;
        REQUIRE(read_in_chunks(path, shape, chunk_size, false).account == expected);
        REQUIRE(read_in_chunks(path, shape, chunk_size, true).account == expected);
    }
}

TEST_CASE("nearly all chunks of ordinary files are parsed ahead") {
    Workspace const workspace;
    Random random{1};
    Records const reads(2000, {"read", random.letters("ACGT", 100)});
    Records const chromosome{{"chromosome", random.letters("ACGT", 400'000)}};
    for (std::string const& text :
         {as_fasta(reads), as_fastq(reads), as_fasta(chromosome), as_fasta(chromosome, 400'000)}) {
        Reading const reading = read_in_chunks(workspace.write("in", text), {}, 5000, true);
        CHECK(reading.parsed_ahead + 2 >= reading.chunks);
    }
}

TEST_CASE("a file that shrinks while it is read is an error") {
    Workspace const workspace;
    std::string const path = workspace.write("in.fa", ">a\n" + std::string(5000, 'A'));
    ByteSource source{path, 1000};
    Chunk chunk;
    source.read(chunk);
    std::filesystem::resize_file(path, 1500);
    CHECK_THROWS_WITH(source.read(chunk), Catch::Contains("byte 1500: the file became shorter"));
}

} // namespace motifgrep::test
