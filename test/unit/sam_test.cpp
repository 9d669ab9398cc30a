#include "input/formats/sniffer.hpp"
#include "results/filter/record_format.hpp"
#include "support/batch_reader.hpp"
#include "support/instruction_set.hpp"
#include "support/random.hpp"
#include "support/records.hpp"
#include "support/workspace.hpp"

#include <motifgrep/error.hpp>

#include <catch2/catch.hpp>
#include <fmt/format.h>

namespace motifgrep::test {
namespace {

using namespace std::string_literals;

struct Alignment {
    std::string name;
    unsigned flag = 0;
    std::string letters;
    std::string qualities{}; ///< Empty for none.
    std::vector<std::pair<std::size_t, char>> cigar{};
    std::string tags{}; ///< For BAM.
};

using Alignments = std::vector<Alignment>;

constexpr std::string_view stored_bases = "=ACMGRSVTWYHKDBN";

std::string as_sam(Alignments const& alignments, std::size_t references) {
    auto const or_star = [](std::string const& text) { return text.empty() ? "*" : text; };
    std::string text;
    for (std::size_t reference = 0; reference < references; ++reference)
        text += fmt::format("@SQ\tSN:c{}\tLN:9999\n", reference);
    for (Alignment const& each : alignments) {
        std::string cigar;
        for (auto const& [length, kind] : each.cigar)
            cigar += std::to_string(length) + kind;
        text +=
            fmt::format("{}\t{}\t*\t0\t0\t{}\t*\t0\t0\t{}\t{}{}\n", each.name, each.flag, or_star(cigar),
                        or_star(each.letters), or_star(each.qualities), each.tags.empty() ? "" : "\tXA:i:1");
    }
    return text;
}

std::string little_endian(std::uint64_t number, std::size_t size = 4) {
    std::string bytes;
    for (; bytes.size() < size; number >>= 8U)
        bytes += static_cast<char>(number);
    return bytes;
}

std::string bam_record(Alignment const& each) {
    std::string const nowhere(8, '\xFF');
    std::string record = nowhere + little_endian(each.name.size() + 1, 4) +
                         little_endian(each.cigar.size(), 2) + little_endian(each.flag, 2) +
                         little_endian(each.letters.size()) + nowhere + little_endian(0) + each.name + '\0';
    for (auto const& [length, kind] : each.cigar)
        record += little_endian(length << 4U | std::string_view{"MIDNSH"}.find(kind));
    std::string const even = each.letters + '=';
    for (std::size_t index = 0; index < each.letters.size(); index += 2)
        record +=
            static_cast<char>(stored_bases.find(even[index]) << 4U | stored_bases.find(even[index + 1]));
    for (std::size_t index = 0; index < each.letters.size(); ++index)
        record += each.qualities.empty() ? '\xFF' : static_cast<char>(each.qualities[index] - '!');
    return little_endian(record.size() + each.tags.size()) + record + each.tags;
}

/// Not yet compressed.
std::string as_bam(Alignments const& alignments, std::size_t references) {
    std::string const header = "@HD\tVN:1.6\n" + as_sam({}, references);
    std::string data = "BAM\1" + little_endian(header.size()) + header + little_endian(references);
    for (std::size_t reference = 0; reference < references; ++reference) {
        std::string const name = 'c' + std::to_string(reference) + '\0';
        data += little_endian(name.size()) + name + little_endian(9999);
    }
    for (Alignment const& each : alignments)
        data += bam_record(each);
    return data;
}

struct Reads {
    std::string fastq;
    std::vector<std::string> warnings;
};

Reads reads_in(std::string const& path, std::size_t chunk_size = default_chunk_size) {
    BatchReader reader{
        path, 0, {.overlap = BatchShape::whole_records, .is_for_rewriting = true}, {chunk_size, 1}};
    Bytes text;
    for (Batch batch; reader.next(batch);)
        for (Piece const& piece : batch.pieces)
            append_record(text, batch, piece);
    return {std::string{view(text)}, reader.summary().warnings};
}

/// As an aligner stores a read that lies on the minus strand.
Alignment turned_round(Alignment read) {
    for (char& letter : read.letters)
        letter = std::string_view{"=TGKCYSBAWRDMHVN"}[stored_bases.find(letter)];
    std::reverse(read.letters.begin(), read.letters.end());
    std::reverse(read.qualities.begin(), read.qualities.end());
    read.flag |= 0x10U;
    return read;
}

Alignment some_read(Random& random, std::string name, unsigned flag) {
    std::size_t const length = random.between(2, random.one_in(10) ? 3000 : 150);
    return {std::move(name),
            flag,
            random.letters(stored_bases, length),
            random.one_in(4) ? "" : random.letters("!*+.@I~", length),
            {random.one_in(8) ? 600 : random.below(3), {1, 'D'}},
            random.one_in(2) ? "" : "XAZ" + random.letters("\r\n\t@", random.below(300)) + '\0'};
}

/// What an aligner stores of some reads, and the reads themselves.
struct AlignedRun {
    Alignments alignments;
    Records records;
    std::string fastq;
};

AlignedRun some_run(Random& random) {
    Alignments alignments;
    Records records;
    std::string fastq;
    for (std::size_t count = random.between(1, 20); count > 0; --count) {
        std::string const name = random.letters("r#;!1", random.between(1, 200)) + std::to_string(count);
        auto const first = static_cast<std::ptrdiff_t>(alignments.size());
        for (unsigned const flag : random.pick<std::vector<unsigned>>({{0}, {0x41, 0x81}, {0x81}})) {
            Alignment const read = some_read(random, name, flag);
            records.push_back({name + (flag == 0 ? "" : flag == 0x41 ? "/1" : "/2"), read.letters});
            fastq +=
                fmt::format("@{}\n{}\n+\n{}\n", records.back().header, read.letters,
                            read.qualities.empty() ? std::string(read.letters.size(), 'B') : read.qualities);
            alignments.push_back(random.one_in(2) ? read : turned_round(read));
            if (random.one_in(3))
                alignments.push_back(some_read(random, name, flag | random.pick<unsigned>({0x100, 0x800})));
        }
        if (random.one_in(2))
            std::reverse(alignments.begin() + first, alignments.end());
    }
    return {alignments, records, fastq};
}

} // namespace

TEST_CASE("slow: SAM and BAM give back the reads that were aligned") {
    Workspace const workspace;
    for (std::uint64_t seed = 0; seed < seed_count(200); ++seed) {
        Random random{seed};
        auto const [alignments, records, fastq] = some_run(random);
        auto const references = random.pick<std::size_t>({0, 0, 1, 100});
        std::string const data = (random.one_in(2) ? as_sam : as_bam)(alignments, references);
        std::string const path = workspace.write(
            "in", compressed(static_cast<Compression>(random.below(6)), data, random.between(1, 900)));
        auto const chunk_size = random.pick<std::size_t>({1, 2, 63, 700, 100'000});
        force_instruction_set(random.pick(available_instruction_sets()));
        CAPTURE(seed);
        Reads const reads = reads_in(path, chunk_size);
        REQUIRE(reads.fastq == fastq);
        REQUIRE(reads.warnings.empty());
        REQUIRE(read_records(path, chunk_size) == records);
        REQUIRE(is_sequence_file(path));
    }
}

TEST_CASE("SAM and BAM agree with SeqAn3's reader") {
    Workspace const workspace;
    Random random{1};
    Alignments alignments;
    for (int count = 0; count < 200; ++count) {
        alignments.push_back(some_read(random, 'r' + std::to_string(count), 4));
        alignments.back().tags.clear();
    }
    for (std::string const& path : {workspace.write("in.sam", as_sam(alignments, 3)),
                                    workspace.write("in.bam", as_bam(alignments, 3))}) {
        Records const records = read_records(path, 100);
        CHECK(records.size() == alignments.size());
        CHECK(records == read_with_stock_sam_format(path));
    }
}

TEST_CASE("SAM and BAM warn of the bases that they do not give") {
    auto const [alignments, fastq, warning] = GENERATE(table<Alignments, std::string, std::string>({
        {{{"a", 0, ""}, {"b", 0, "AC", "IJ"}, {"c", 0, ""}},
         "@b\nAC\n+\nIJ\n",
         "2 primary records have no sequence, and so gave no read; the first is 'a'"},
        {{{"a", 0, "AC", "IJ", {{5, 'H'}, {2, 'M'}}}}, "@a\nAC\n+\nIJ\n", "1 primary record has a hard clip"},
        {{{"a", 16, "AC", "IJ", {{2, 'M'}, {5, 'H'}}}},
         "@a\nGT\n+\nJI\n",
         "1 primary record has a hard clip"},
        {{{"a", 0, "AC", "IJ"}, {"a", 0, "CC", "II"}}, "@a\nAC\n+\nIJ\n", "the same name but other bases"},
        // These lose nothing.
        {{{"a", 0, "AC", "IJ"}, {"a", 0x800, "C", "J", {{1, 'H'}, {1, 'M'}}}}, "@a\nAC\n+\nIJ\n", ""},
        {{{"a", 0, ""}, {"a", 0, "AC"}, {"a", 16, "GT", "JI"}, {"a", 0, "AC", "KK"}}, "@a\nAC\n+\nIJ\n", ""},
        {{{"a", 0xC1, "G", "I"}, {"a", 0x80, "C", "I"}, {"a", 0x640, "A", "I"}},
         "@a\nA\n+\nI\n@a\nC\n+\nI\n@a\nG\n+\nI\n",
         ""},
    }));
    Workspace const workspace;
    for (std::string const& data : {as_sam(alignments, 0), as_bam(alignments, 0)}) {
        Reads const reads = reads_in(workspace.write("in", data));
        CHECK(reads.fastq == fastq);
        REQUIRE(reads.warnings.size() == (warning.empty() ? 0 : 1));
        for (std::string const& given : reads.warnings)
            CHECK_THAT(given, Catch::Contains(warning));
    }
}

TEST_CASE("BAM's hard clips are seen in a CIGAR that stands among the tags") {
    Workspace const workspace;
    for (std::uint64_t const last_kind : {4U, 5U}) {
        std::string const tags = "XAZCGBI\0NMC\1XBBs"s + little_endian(2) + "1234CGBI" +
                                 little_endian(70'001) + repeated(little_endian(1U << 4U | 2U), 70'000) +
                                 little_endian(16 | last_kind);
        std::string const data = as_bam({{"a", 0, "AC", "II", {{2, 'S'}, {9, 'N'}}, tags}}, 1);
        CHECK(reads_in(workspace.write("in", data), 7).warnings.size() == (last_kind == 5 ? 1 : 0));
    }
}

TEST_CASE("BAM that is cut anywhere but between records is refused") {
    Workspace const workspace;
    Alignments const alignments{
        {"a", 0, "GATTACA", "", {{7, 'M'}}, "NMC\1"}, {"b", 0x100, "AC"}, {"c", 0, "T"}};
    std::string const data = as_bam(alignments, 2);
    auto whole = alignments.begin();
    for (std::size_t size = 4; size < data.size(); ++size) {
        CAPTURE(size);
        std::string const path = workspace.write("in", data.substr(0, size));
        if (size == as_bam({alignments.begin(), whole}, 2).size())
            CHECK(read_records(path).size() == (whole++ == alignments.begin() ? 0 : 1));
        else
            REQUIRE_THROWS_WITH(read_records(path), Catch::Contains("is cut short"));
    }
    CHECK(whole == alignments.end());
}

TEST_CASE("SAM or BAM with a fault is refused with its name and place and cause") {
    std::string const bam = as_bam({{"a", 0, "ACGT", "IIII"}, {"b", 0, "ACGT", "IIII"}}, 0);
    auto const changed = [&](std::size_t place, std::string const& bytes) {
        return std::string{bam}.replace(place, bytes.size(), bytes);
    };
    std::string const blocks = compressed(Compression::bgzf, bam);
    std::string const sam = "@HD\tVN:1.6\n";
    std::string const middle = "\t*\t0\t0\t*\t*\t0\t0\t";
    constexpr std::size_t second = 67;
    auto const [data, message] = GENERATE_COPY(table<std::string, std::string>({
        {changed(4, "\xFF\xFF\xFF\xFF"), "the BAM header is cut short, or states a wrong size"},
        {changed(19, "\xFF\xFF\xFF\xFF"), "the BAM header is cut short, or states a wrong size"},
        {changed(second, "\xFF\xFF\xFF\xFF"),
         "record 2, at byte 67 of the decompressed BAM data, is cut short"},
        {changed(second, "\1"), "states a size of 5 bytes, but its parts take 44"},
        {changed(second + 20, "\xFF\xFF\xFF\xFF"),
         "states a size of 44 bytes, but its parts take 6442450981"},
        {changed(second, "\xFF\xFF\xFF\xFF").replace(second + 23, 1, "\x11"), "the limit of 256 Mb"},
        {changed(second + 4, little_endian(0)), "a reference that the header lacks"},
        {changed(second + 36, "\n"), "its name is empty, has no end or holds a control character"},
        {changed(second + 37, "x"), "its name is empty, has no end or holds a control character"},
        {changed(second + 41, "\x7F"), "has a quality of 127"},
        {blocks + blocks,
         "record 3, at byte 111 of the decompressed BAM data, is the start of another BAM file"},
        {blocks.substr(0, blocks.size() - 28), "the BAM file has no end marker, so it is cut short"},
        {blocks.substr(0, 40), "byte 40: the BGZF data is cut short"},
        {sam + "a\t4" + middle + "ACGT\tIII", "line 2: record 'a' has 4 letters but 3 qualities"},
        {sam + "a\t4" + middle + "*\tIII\n", "line 2: record 'a' has 0 letters but 3 qualities"},
        {sam + "a\t4" + middle + "ACGT\t", "line 2: record 'a' has nothing in column 11"},
        {sam + "\na\t4" + middle + "AC", "line 3: record 'a' is cut short: it has 10 of SAM's 11 columns"},
        {sam + "a\t256\t*\n", "line 2: record 'a' is cut short: it has 3 of"},
        {sam + "a\t65536" + middle + "A\tI\n", "line 2: record 'a' has '65536' as its FLAG"},
        {sam + "a\t4" + middle + "A-C\tIII\n", "line 2: record 'a' has '-' in its sequence"},
        {sam + "a\t4" + middle + "ACG\tI I\n", "in its qualities"},
        {sam + "a\1\t4" + middle + "A\tI\n", "has a control character in its name"},
        {"0\t0\tAC\tII\n" + as_sam({{"a", 4, "A"}}, 0), "line 1: this is neither a header line nor a record"},
        {"CRAM\3\0"s, "a CRAM file (convert it with 'samtools fastq --reference GENOME.fa FILE.cram')"},
    }));
    Workspace const workspace;
    std::string const path = workspace.write("in", data);
    for (std::size_t const chunk_size : {std::size_t{1}, default_chunk_size})
        CHECK_THROWS_WITH(reads_in(path, chunk_size),
                          Catch::StartsWith(path + ": ") && Catch::Contains(message));
}

} // namespace motifgrep::test
