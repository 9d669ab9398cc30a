#include "input/compression/deflate.hpp"
#include "support/instruction_set.hpp"
#include "support/random.hpp"
#include "support/records.hpp"
#include "support/workspace.hpp"

#include <motifgrep/error.hpp>

#include <catch2/catch.hpp>

namespace motifgrep::test {
namespace {

using namespace std::string_literals;

std::string with_line_end(std::string_view text, std::string_view line_end) {
    std::string result;
    for (char const letter : text)
        result += letter == '\n' ? line_end : std::string_view{&letter, 1};
    return result;
}

std::string as_utf16(std::string_view ascii, bool is_big_endian) {
    std::string result = is_big_endian ? "\xFE\xFF" : "\xFF\xFE";
    for (char const letter : ascii)
        result += is_big_endian ? std::string{'\0', letter} : std::string{letter, '\0'};
    return result;
}

Records some_records(Random& random, std::size_t shortest) {
    Records records(random.between(1, 30));
    for (Record& record : records)
        record = {"r" + random.letters("abc >@|", random.below(30)) + "z",
                  random.letters("ACGTNacgtRY", random.between(shortest, 300))};
    return records;
}

constexpr std::string_view genbank_entry =
    "LOCUS       AB1   12 bp    DNA\nDEFINITION  Two\n            lines.\n"
    "FEATURES             Location/Qualifiers\nORIGIN\n        1 gattacagat ta\n//\n";

} // namespace

TEST_CASE("the reader agrees with SeqAn3's stock formats") {
    Workspace const workspace;
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        Random random{seed};
        Records const records = some_records(random, 1);
        for (std::string const& path : {workspace.write("in.fa", as_fasta(records, random.between(1, 90))),
                                        workspace.write("in.fq", as_fastq(records))})
            REQUIRE(read_records(path, random.between(1, 500)) == read_with_stock_format(path));
    }
    std::string const path = workspace.write("in.gb", repeated(genbank_entry, 2));
    CHECK(read_records(path).at(1).letters == read_with_stock_format(path).at(1).letters);
}

TEST_CASE("wrapping and line ends and encoding and compression change no record") {
    Workspace const workspace;
    for (std::uint64_t seed = 0; seed < seed_count(400); ++seed) {
        Random random{seed};
        Records const records = some_records(random, 0);
        std::string text = random.one_in(3) ? as_fastq(records) : as_fasta(records, random.between(1, 200));
        if (random.one_in(3))
            text.pop_back();
        text = with_line_end(text, random.pick<std::string>({"\n", "\r\n", "\r", "\n\n"}));
        text = random.pick<std::string>(
            {text, text, "\xEF\xBB\xBF"s.append(text), as_utf16(text, false), as_utf16(text, true)});
        auto const compression = static_cast<Compression>(random.below(6));
        std::size_t const seam = random.below(text.size());
        std::string const file = compressed(compression, text.substr(0, seam), random.between(1, 900)) +
                                 compressed(compression, "") + compressed(compression, text.substr(seam));
        force_instruction_set(random.pick(available_instruction_sets()));
        force_inflater(random.pick(available_inflaters()));
        CAPTURE(seed, name_of(compression), active_inflater());
        REQUIRE(read_records(workspace.write("in", file),
                             random.pick<std::size_t>({1, 2, 63, 700, 100'000})) == records);
    }
}

TEST_CASE("untidy files give the records of tidy ones") {
    auto const [text, records] = GENERATE(table<std::string, Records>({
        {"", {}},
        {"\n \n; only a comment\n", {}},
        {"> a b\n  1 GATT ACA\n 8 cc\t\n", {{"a b", "GATTACAcc"}}},
        {";x\n>a\n#x\nGAT\n!x\n;x\nTACA\n", {{"a", "GATTACA"}}},
        {">\nAC\n>a\n>a\n>\xC3\xA9\nG-*.", {{"", "AC"}, {"a", ""}, {"a", ""}, {"\xC3\xA9", "G-*."}}},
        {"My sequences\nof Monday\n>a\nAC\n", {{"a", "AC"}}},
        {">a\nAC\n\xEF\xBB\xBF>b\nG\xC2\xA0T\n", {{"a", "AC"}, {"b", "GT"}}},
        {"@a x\nGAT\nTACA\n+a x\n@II\n+III\n@b\n\n+\n\n@c\nA\n+\n+\n",
         {{"a x", "GATTACA"}, {"b", ""}, {"c", "A"}}},
        {"GBBCT1.SEQ    Genetic Sequence Data Bank\n\n" + std::string{genbank_entry} +
             "LOCUS       NONE\nCONTIG      join(X.1:1..5)\n//\n",
         {{"AB1 Two lines", "gattacagatta"}, {"NONE", ""}}},
        {"ID   X1; SV 1;\r\nDE   A gene\r\nFT      /translation=\"M\r\nFT      SQ\"\r\nSQ   Sequence 4 "
         "BP;\r\n     acgt      4\r\n//\r\nID   X2;\r\n//\r\n",
         {{"X1 A gene", "acgt"}, {"X2", ""}}},
    }));
    Workspace const workspace;
    CAPTURE(text);
    CHECK(read_records(workspace.write("in", text)) == records);
    // Past the first kilobyte, which is judged whole, each byte comes alone.
    if (text.starts_with('>') || text.starts_with('@')) {
        Records const lead{{"lead", std::string(1100, 'A')}};
        Records const read =
            read_records(workspace.write("in", (text[0] == '>' ? as_fasta(lead) : as_fastq(lead)) + text), 1);
        CHECK(Records{read.begin() + 1, read.end()} == records);
    }
}

TEST_CASE("a faulty file is refused with its name and place and cause") {
    auto const [text, message] = GENERATE(table<std::string, std::string>({
        {">a\nAC\nG\0T\n"s, "line 3: a control character (byte 0x00)"},
        {">a\nACGT>b\nAC\n", "line 2: a '>' inside a sequence line"},
        {">a\nAC\xC3\xA9\n", "line 2: a character that is not ASCII"},
        {">a\nAC\n@r\nAC\n+\nAC\n", "line 3: a FASTQ header inside a FASTA file"},
        {"@a\nACGT\n+\nIII", "line 4: record 'a' is cut short"},
        {"@a\nACGT\n", "line 2: record 'a' is cut short"},
        {"@a\nACGT\n+\nIIIII\n", "line 4: record 'a' has more qualities"},
        {"@a\nACGT\n+\nIII\n@b\nA\n+\nI\n", "line 4: record 'a' has 4 letters but 3 qualities"},
        {"@a\nACGT\n+b\nIIII\n", "line 3: record 'a' has another header"},
        {"@a\nAC T\n+\nIIII\n", "line 2: record 'a' has white space inside its sequence"},
        {"@a\nACGT\n+\nII\x7FI\n", "line 4: record 'a' has byte 0x7F in its qualities"},
        {std::string{genbank_entry.substr(0, genbank_entry.size() - 3)}, "line 6: entry 'AB1' is cut short"},
        {"<!DOCTYPE html>\n<html>", "HTML"},
        {"PK\3\4data.fa", "zip"},
        {"PK\3\4[Content_Types].xml", "Word"},
        {"in.fa" + std::string(252, '\0') + "ustar", "tar"},
        {"GATTACA\nGATTACA\n", "bare sequence"},
        {compressed(Compression::gzip, ">a\nAC\n") + ">b\nAC\n", "what follows the end of the gzip data"},
    }));
    Workspace const workspace;
    std::string const path = workspace.write("in", text);
    CHECK_THROWS_WITH(read_records(path), Catch::StartsWith(path + ": ") && Catch::Contains(message));
}

TEST_CASE("slow: cut or damaged compressed data never gives wrong records") {
    Workspace const workspace;
    Random random{7};
    Records const records{{"a", random.repetitive("ACGT", 500)}, {"b", random.letters("ACGT", 200)}};
    auto const compression = GENERATE(Compression::gzip, Compression::bgzf, Compression::bzip2,
                                      Compression::xz, Compression::zstd);
    bool const is_deflated = compression == Compression::gzip || compression == Compression::bgzf;
    std::vector<std::string_view> const inflaters = available_inflaters();
    force_inflater(inflaters[GENERATE_COPY(range(std::size_t{0}, is_deflated ? inflaters.size() : 1))]);
    std::string const file = compressed(compression, as_fasta(records));
    std::size_t const member_end =
        file.size() - (compression == Compression::bgzf ? compressed(compression, "").size() : 0);
    for (std::size_t size = 1; size < file.size(); ++size) {
        CAPTURE(name_of(compression), active_inflater(), size);
        if (size != member_end)
            REQUIRE_THROWS_AS(read_records(workspace.write("in", file.substr(0, size)), 256), InputError);
        std::string damaged = file;
        damaged[size] = static_cast<char>(byte_of(damaged[size]) ^ (1U << random.below(8)));
        Records read = records;
        try {
            read = read_records(workspace.write("in", damaged), 256);
        } catch (InputError const& error) {
            CHECK_THAT(error.what(), Catch::Contains("/in: "));
        }
        REQUIRE(read == records);
    }
}

TEST_CASE("a gzip member is read wherever its header falls") {
    Workspace const workspace;
    force_inflater(GENERATE(from_range(available_inflaters())));
    // With a name and a comment, and enough of them to straddle every read of the file.
    std::string member = compressed(Compression::gzip, ">a\nGATTACA\n");
    member[3] = '\x18';
    member.insert(10, std::string(401, 'n') + '\0' + "comment" + '\0');
    CHECK(read_records(workspace.write("in", repeated(member, 3000))) == Records(3000, {"a", "GATTACA"}));
}

TEST_CASE("an id ends at the first blank or no-break space, at any length") {
    Random random{1};
    for (std::size_t length = 1; length < 40; ++length) {
        for (std::string_view const ordinary : {"!AZaz~|", "A\x01\x7F\xC3\xA9"}) {
            std::string const id = random.letters(ordinary, length);
            for (std::string const rest :
                 {"", " the description", "\tthe description", "\xC2\xA0the description"})
                CHECK(record_id(id + rest) == id);
        }
    }
}

} // namespace motifgrep::test
