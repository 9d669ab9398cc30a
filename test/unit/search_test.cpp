#include "match/algorithm.hpp"
#include "support/instruction_set.hpp"
#include "support/random_queries.hpp"

#include <catch2/catch.hpp>
#include <regex.h>

namespace motifgrep::test {
namespace {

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

/// With stretches to search for first: at fixed and varying distances, in alternatives, and in repeats.
std::string random_expression(Random& random) {
    std::string expression;
    for (std::size_t count = random.between(1, 5); count > 0; --count)
        expression += random.pick<std::string>({"A", "G", "CA", "GT", "[AG]T", "[^T]", ".{3}", ".{0,4}",
                                                "T{2,}", "(CA){1,3}", "N{2}", "C?", "[AG]*", "(AC|GT)",
                                                "(GAT|C.A|TT)", "(A|.{2}GC)", "(G.{1,2}T){2}", "(...)*"});
    return random.one_in(4) ? expression + '|' + random.letters("ACGT", random.between(2, 4)) : expression;
}

/// The last may be longer than the blocks in which a strand is spelled and searched.
Records records_for_expressions(Random& random, bool has_long_one) {
    Records records;
    for (std::size_t const length : {random.below(12), random.below(600),
                                     has_long_one ? random.between(24'570, 34'000) : random.below(600)})
        records.push_back({std::to_string(records.size()), random.repetitive("AACCGGTTacgtN", length)});
    return records;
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
            } catch (UnsupportedAlgorithm const&) {
                REQUIRE((algorithm != "auto" && algorithm != "naive" && algorithm != "simd"));
            }
        }
    }
    CHECK(hits > least_hits(25'000));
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

TEST_CASE("regular expressions that are found by a prefilter give the hits of POSIX's") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(300); ++seed) {
        Random random{seed};
        Options const options{
            .syntax = Syntax::regex, .alphabet = Alphabet::dna, .translate = random.one_in(4), .threads = 1};
        std::string const expression = random_expression(random);
        // With a repeat of any length, the C library takes quadratic time.
        Records const records =
            records_for_expressions(random, random.one_in(4) && expression.find('*') == std::string::npos);
        Rows expected;
        for (std::size_t record = 0; record < records.size(); ++record)
            add_posix_rows(expression, records[record].letters, options.translate ? 3 : 1, {.record = record},
                           expected);
        std::sort(expected.begin(), expected.end());
        hits += expected.size();
        CAPTURE(seed, expression);
        check_same(rows_of({expression}, options, random_inputs(random, workspace, records)), expected);
    }
    CHECK(hits > least_hits(20'000));
}

TEST_CASE("regular expressions give the same hits with and without a prefilter") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(200); ++seed) {
        Random random{seed};
        Options options{.syntax = Syntax::regex, .alphabet = Alphabet::dna, .threads = 1};
        options.translate = random.one_in(4);
        options.circular = random.one_in(2);
        options.skip_masked = random.one_in(3);
        std::string const expression =
            random_expression(random) +
            random.pick<std::string>({"", "", ".*?TA", "A{1,3}?", ".{300}C", "\\CG"});
        Records const records = records_for_expressions(random, random.one_in(4));
        Inputs const inputs = random_inputs(random, workspace, records);
        // An expression with an anchor is left to RE2, and this alternative never matches.
        Rows const expected = rows_of({expression + "|^W{50}"}, options, inputs);
        hits += expected.size();
        CAPTURE(seed, expression);
        check_same(rows_of({expression}, options, inputs), expected);
    }
    CHECK(hits > least_hits(10'000));
}

TEST_CASE("regular expressions give the same hits together and alone") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(48); ++seed) {
        Random random{seed};
        Options options{.syntax = Syntax::regex, .alphabet = Alphabet::dna, .threads = 1};
        options.translate = random.one_in(4);
        options.circular = random.one_in(3);
        options.skip_masked = random.one_in(3);
        Inputs const inputs = random_inputs(random, workspace, records_for_expressions(random, false));
        std::vector<std::string> expressions(random.pick<std::size_t>({2, 5, 40}));
        Rows expected;
        for (std::size_t index = 0; index < expressions.size(); ++index) {
            expressions[index] = random_expression(random);
            if (!options.circular)
                expressions[index] = random.pick<std::string>({"", "", "^", "^.{0,40}", "\\B"}) +
                                     expressions[index] + random.pick<std::string>({"", "", "", ".{0,40}$"});
            for (Row row : rows_of({expressions[index]}, options, inputs)) {
                row.pattern = index;
                expected.push_back(row);
            }
        }
        std::sort(expected.begin(), expected.end());
        hits += expected.size();
        CAPTURE(seed, expressions);
        check_same(rows_of(expressions, options, inputs), expected);
    }
    CHECK(hits > least_hits(2000));
}

TEST_CASE("threads: records too long to be searched at the same time give all their hits") {
    Workspace const workspace;
    std::string const letters = std::string(std::size_t{17} << 20U, 'A') + "GGC";
    std::string const path = workspace.write("in.fa", as_fasta({{"0", letters}, {"1", "AGGC"}}));
    Options const options{.syntax = Syntax::regex, .alphabet = Alphabet::dna, .threads = 4};
    Rows const rows = rows_of({"AG+C"}, options, {{Input{path}, Input{path}}});
    std::vector<std::size_t> ends;
    for (Row const& row : rows)
        ends.push_back(row.end);
    CHECK(ends == std::vector<std::size_t>{letters.size(), 4, letters.size(), 4});
}

TEST_CASE("threads: hits too dense for one window all come and in order") {
    Workspace const workspace;
    constexpr std::size_t length = 150'000;
    Inputs const inputs{{Input{workspace.write("in.fa", as_fasta({{"0", std::string(length, 'A')}}))}}};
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
    Inputs const inputs{{Input{workspace.write("in.fa", as_fasta({{"0", letters}}, letters.size()))}}};
    for (std::string_view const algorithm :
         std::span{algorithm_names}.first(static_cast<std::size_t>(Algorithm::myers))) {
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
                              {{Input{workspace.write("in.fa", ">0\nC" + std::string(150, 'A') + "G\n")}}});
    REQUIRE(rows.size() == 1);
    CHECK(rows[0].end == 152);
}

} // namespace motifgrep::test
