#include "match/algorithm.hpp"
#include "support/brute_force.hpp"
#include "support/instruction_set.hpp"
#include "support/random.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <regex.h>

namespace motifgrep::test {
namespace {

Options random_options(Random& random) {
    Options options;
    options.alphabet = random.one_in(4) ? Alphabet::protein : Alphabet::dna;
    options.translate = options.alphabet == Alphabet::dna && random.one_in(4);
    if (options.alphabet == Alphabet::dna)
        options.strand = random.pick<Strand>({Strand::both, Strand::both, Strand::plus, Strand::minus});
    options.ambiguous = random.one_in(4) ? Ambiguity::any : Ambiguity::strict;
    options.mismatches = random.pick<std::uint32_t>({0, 0, 0, 1, 1, 2, 4, 9});
    options.merge_strands = random.one_in(4);
    options.skip_masked = random.one_in(4);
    options.circular = random.one_in(3);
    return options;
}

Records random_records(Random& random, Alphabet alphabet) {
    std::string const letters = alphabet == Alphabet::dna
                                    ? repeated(random.pick<std::string>({"ACGT", "AT"}), 12) + "acgtNRYBX.-"
                                    : repeated("KLNDI", 8) + "klBZJX*U-";
    Records records(random.between(1, 5));
    for (std::size_t index = 0; index < records.size(); ++index)
        records[index] = {std::to_string(index),
                          random.repetitive(letters, random.below(random.one_in(2) ? 14 : 260)) +
                              (alphabet == Alphabet::protein && random.one_in(3) ? "*" : "")};
    return records;
}

ModelMotif random_motif(Random& random, bool is_dna, bool is_literal) {
    std::string_view const plain = is_dna ? "AACGTTU" : "KLNI";
    ModelMotif motif{{}, random.one_in(7), random.one_in(7)};
    for (std::size_t count = random.between(1, 6); count > 0; --count) {
        Slot& slot = motif.slots.emplace_back(Slot{random.letters(plain, 1)});
        if (is_literal || random.one_in(2))
            continue;
        slot.is_exclusion = random.one_in(5);
        if (!slot.is_exclusion)
            slot.letters = random.letters(is_dna ? "ACGTRYWBNNNx" : "KLFYDBZJ*XXx", random.between(1, 2));
        if (random.one_in(2)) {
            slot.fewest = random.one_in(12) ? 70 : random.below(4);
            slot.most = slot.fewest + random.below(random.one_in(6) ? 80 : 4);
        }
    }
    motif.slots[random.below(motif.slots.size())] = {random.letters(plain, 1)};
    return motif;
}

/// The same records, cut into files and chunks in some way.
Inputs random_inputs(Random& random, Workspace const& workspace, Records const& records) {
    Inputs inputs{.sizes = {random.pick<std::size_t>({1, 7, 64, 4096}), random.pick<std::size_t>({1, 50})}};
    for (auto begin = records.begin(); begin != records.end();) {
        auto const end = random.one_in(3) ? begin + 1 : records.end();
        // A padded header uses up the first kilobyte, which the reader takes whole.
        std::string text =
            random.one_in(4) ? as_fastq({begin, end}) : as_fasta({begin, end}, random.between(1, 70));
        text.insert(text.find('\n'), 1100, ' ');
        inputs.paths.push_back(workspace.write(std::to_string(inputs.paths.size()), text));
        begin = end;
    }
    return inputs;
}

/// What `grep -o` finds, by the C library's POSIX expressions.
Rows posix_rows(std::string const& expression, std::string const& text, Row row) {
    regex_t regex;
    REQUIRE(::regcomp(&regex, expression.c_str(), REG_EXTENDED) == 0);
    Rows rows;
    regmatch_t match{};
    for (std::size_t from = 0;
         from < text.size() && ::regexec(&regex, &text[from], 1, &match, from == 0 ? 0 : REG_NOTBOL) == 0;) {
        row.start = from + static_cast<std::size_t>(match.rm_so) + 1;
        row.end = from + static_cast<std::size_t>(match.rm_eo);
        row.match = text.substr(row.start - 1, row.end + 1 - row.start);
        from = std::max(row.start, row.end);
        if (!row.match.empty())
            rows.push_back(row);
    }
    ::regfree(&regex);
    return rows;
}

/// On each strand and in each frame, with places on the plus strand.
void add_posix_rows(std::string const& expression, std::string const& letters, std::size_t step, Row model,
                    Rows& rows) {
    for (Strand const strand : {Strand::plus, Strand::minus}) {
        model.strand = strand;
        std::string const bases = strand == Strand::plus ? to_upper(letters) : reverse_complement(letters);
        for (std::size_t frame = 0; frame < std::min(step, bases.size()); ++frame) {
            for (Row row :
                 posix_rows(expression, step == 1 ? bases : translated(bases.substr(frame)), model)) {
                std::size_t const begin = frame + (row.start - 1) * step;
                std::size_t const end = frame + row.end * step;
                row.start = strand == Strand::plus ? begin + 1 : bases.size() - end + 1;
                row.end = row.start + (end - begin) - 1;
                rows.push_back(row);
            }
        }
    }
}

} // namespace

TEST_CASE("threads: random queries give the hits of a brute force") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(600); ++seed) {
        Random random{seed};
        Options options = random_options(random);
        Records const records = random_records(random, options.alphabet);
        bool const is_literal = random.one_in(3);
        std::vector<ModelMotif> motifs(random.between(1, 3));
        std::vector<std::string> patterns;
        for (ModelMotif& motif : motifs) {
            motif = random_motif(random, options.alphabet == Alphabet::dna && !options.translate, is_literal);
            patterns.push_back(motif.text());
        }
        Rows const expected = brute_force(records, motifs, options);
        hits += expected.size();
        for (std::string_view const algorithm : algorithm_names) {
            options.algorithm = algorithm;
            options.threads = random.pick<unsigned>({1, 1, 2, 5});
            force_instruction_set(random.pick(available_instruction_sets()));
            CAPTURE(seed, algorithm, patterns, records, options.mismatches, options.circular,
                    options.translate);
            try {
                check_same(rows_of(patterns, options, random_inputs(random, workspace, records)), expected);
            } catch (Unserved const&) {
                REQUIRE((algorithm != "auto" && algorithm != "naive" && algorithm != "simd"));
            }
        }
    }
    CHECK(hits > seed_count(40'000));
}

TEST_CASE("regular expressions give the hits of POSIX's on each strand and frame") {
    Workspace const workspace;
    for (std::uint64_t seed = 0; seed < seed_count(200); ++seed) {
        Random random{seed};
        Options const options{
            .syntax = Syntax::regex, .alphabet = Alphabet::dna, .translate = random.one_in(3), .threads = 1};
        std::vector<std::string> patterns(random.between(1, 3));
        for (std::string& pattern : patterns)
            for (std::size_t count = random.between(1, 3); count > 0; --count)
                pattern += random.pick<std::string>({"A", "T", "N+", "[AG]*", "(A|AT|ATT)", ".{2,5}", "C?",
                                                     "[^T]+", "(^S|G$|C)", "(A.{150})?"});
        Records records(3);
        Rows expected;
        for (std::size_t record = 0; record < records.size(); ++record) {
            records[record] = {std::to_string(record), random.repetitive("AACGTTacgtN", random.below(600))};
            for (std::size_t pattern = 0; pattern < patterns.size(); ++pattern)
                add_posix_rows(patterns[pattern], records[record].letters, options.translate ? 3 : 1,
                               {.record = record, .pattern = pattern}, expected);
        }
        std::sort(expected.begin(), expected.end());
        CAPTURE(seed, patterns, records);
        check_same(rows_of(patterns, options, random_inputs(random, workspace, records)), expected);
    }
}

TEST_CASE("threads: hits too dense for one window all come and in order") {
    Workspace const workspace;
    constexpr std::size_t length = 150'000;
    Inputs const inputs{{workspace.write("in.fa", as_fasta({{"0", std::string(length, 'A')}}))}};
    Rows expected;
    for (std::size_t start = 1; start <= length; ++start)
        for (std::size_t size = 1; size <= 3 && start + size - 1 <= length; ++size)
            expected.push_back({0, start, start + size - 1, 0, Strand::plus, 0, std::string(size, 'A')});
    check_same(rows_of({"A(0,1)-A-A(0,1)"}, {.threads = 3}, inputs), expected);
}

TEST_CASE("threads: a pattern longer than a chunk is found") {
    Workspace const workspace;
    std::string const letters = Random{1}.letters("ACGT", 700'000);
    std::string const pattern = letters.substr(123'456, 300'000);
    Inputs const inputs{{workspace.write("in.fa", as_fasta({{"0", letters}}, letters.size()))}};
    for (std::string_view const algorithm : std::span{algorithm_names}.first(algorithm_names.size() - 1)) {
        CAPTURE(algorithm);
        check_same(rows_of({reverse_complement(pattern)}, {.algorithm = std::string{algorithm}, .threads = 3},
                           inputs),
                   {{0, 123'457, 423'456, 0, Strand::minus, 0, reverse_complement(pattern)}});
    }
}

TEST_CASE("a motif of many gaps gives each span once") {
    Workspace const workspace;
    // To try each way to fill the gaps would take 10^30 steps.
    Rows const rows = rows_of({"C" + repeated("-A(0,9)-A", 30) + "-G"}, {.strand = Strand::plus},
                              {{workspace.write("in.fa", ">0\nC" + std::string(150, 'A') + "G\n")}});
    REQUIRE(rows.size() == 1);
    CHECK(rows[0].end == 152);
}

} // namespace motifgrep::test
