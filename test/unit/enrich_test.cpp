#include "output/table.hpp"
#include "pipeline/search.hpp"
#include "request/run.hpp"
#include "results/enrich/shuffle.hpp"
#include "results/enrich/statistics.hpp"
#include "scan/sequence_query.hpp"
#include "support/random.hpp"
#include "support/records.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>

#include <cmath>
#include <map>

namespace motifgrep::test {
namespace {

std::string shown_chance(double logarithm) {
    return digits_of(logarithm, std::get<Column::Decimal>(column::q_value.cell));
}

std::map<std::string, std::size_t> dinucleotides_of(std::string const& letters) {
    std::map<std::string, std::size_t> counts;
    for (std::size_t place = 0; place + 1 < letters.size(); ++place)
        ++counts[to_upper(letters.substr(place, 2))];
    return counts;
}

std::string shuffled(std::string letters, Alphabet alphabet, bool skips_masked, std::uint64_t seed) {
    shuffle(letters, alphabet, skips_masked, seed);
    return letters;
}

/// For each pattern: its sequences with a hit and its hits, then those of the controls, then how many of
/// each.
using Tests = std::map<std::string, std::array<std::uint64_t, 6>>;

Tests enrich(std::vector<std::string> const& texts, Options const& options,
             std::string const& control_regions, Inputs const& inputs) {
    Tests tests;
    RowCallback output{[&](motifgrep::Row const& row) {
        tests[std::string{row.name}] = {row.records,      row.hits,      row.control_records,
                                        row.control_hits, row.sequences, row.control_sequences};
    }};
    Request request{.command = Command::enrich,
                    .options = options,
                    .read_sizes = inputs.sizes,
                    .control_regions = control_regions,
                    .rows = &output};
    for (std::string const& text : texts)
        request.patterns.push_back({text});
    for (Input const& input : inputs.files)
        request.files.paths.push_back(input.path);
    Listener listener;
    run(request, listener);
    return tests;
}

} // namespace

TEST_CASE("Fisher's test agrees with exact fractions") {
    constexpr std::size_t most = 30;
    // All of these are exact in 64 bits.
    std::vector<std::vector<std::uint64_t>> choose(2 * most + 1, std::vector<std::uint64_t>(2 * most + 2));
    for (std::size_t all = 0; all < choose.size(); ++all)
        for (std::size_t some = 0; some <= all; ++some)
            choose[all][some] = some == 0 ? 1 : choose[all - 1][some - 1] + choose[all - 1][some];
    Random random{1};
    for (std::size_t count = 0; count < 3000; ++count) {
        Proportion own{0, random.between(1, most)};
        Proportion other{0, random.between(1, most)};
        own.with_hit = random.below(own.all + 1);
        other.with_hit = random.below(other.all + 1);
        std::uint64_t const hits = own.with_hit + other.with_hit;
        std::uint64_t ways = 0;
        for (std::uint64_t here = own.with_hit; here <= std::min(hits, own.all); ++here)
            ways += choose[own.all][here] * choose[other.all][hits - here];
        CAPTURE(own.with_hit, own.all, other.with_hit, other.all);
        REQUIRE(std::exp(log_fisher_p(own, other)) ==
                Approx(static_cast<double>(ways) / static_cast<double>(choose[own.all + other.all][hits]))
                    .epsilon(1e-12));
    }
}

TEST_CASE("chances are written as exact fractions round, however small") {
    // From sums of Python's whole numbers.
    CHECK(shown_chance(log_fisher_p({472, 500}, {60, 500})) == "4.26e-175");
    CHECK(shown_chance(log_fisher_p({9000, 10'000}, {2000, 30'000})) == "7.49e-5617");
    CHECK(shown_chance(log_fisher_p({30, 1'000'000'000}, {10, 2'000'000'000})) == "8.47e-08");
    CHECK(shown_chance(log_fisher_p({1, 1}, {0, 31})) == "3.12e-02");
    CHECK(shown_chance(std::log(9.999) - 500 * std::log(10.0)) == "1.00e-499");
    CHECK(shown_chance(0) == "1.00e+00");
}

TEST_CASE("q-values are Benjamini and Hochberg's, and equal p-values keep their order") {
    std::vector<double> p_values{0.04, 0.001, 1, 0.03, 0.039};
    for (double& value : p_values)
        value = std::log(value);
    std::string found;
    for (double const value : log_q_values(p_values))
        found += shown_chance(value) + ' ';
    CHECK(found == "5.00e-02 5.00e-03 1.00e+00 5.00e-02 5.00e-02 ");
    // Each of these is one half.
    std::vector<double> halves;
    for (std::uint64_t hits = 1; hits < 100; ++hits)
        halves.push_back(log_fisher_p({hits, 100}, {hits - 1, 100}));
    std::vector<std::size_t> const order = by_p_value(halves);
    CHECK(std::is_sorted(order.begin(), order.end()));
}

TEST_CASE("a shuffle keeps the dinucleotides, and the places of ambiguous and skipped letters") {
    for (std::uint64_t seed = 0; seed < seed_count(2000); ++seed) {
        Random random{seed};
        bool const skips_masked = random.one_in(2);
        std::string const letters =
            random.repetitive(random.pick<std::string>({"AC", "ACGT", "AACCGGTTacgtNR-"}), random.below(200));
        std::string const mixed = shuffled(letters, Alphabet::dna, skips_masked, seed);
        CAPTURE(seed, letters, mixed);
        REQUIRE(dinucleotides_of(mixed) == dinucleotides_of(letters));
        std::string const protein = random.letters("ACDEFacdXB*", random.below(50));
        std::string const mixed_protein = shuffled(protein, Alphabet::protein, skips_masked, seed);
        REQUIRE(std::is_permutation(protein.begin(), protein.end(), mixed_protein.begin()));
        auto const keeps = [&](std::string const& before, std::string const& after, std::string_view fixed) {
            return std::equal(before.begin(), before.end(), after.begin(), [&](char one, char other) {
                return one == other || !(is_one_of(one, fixed) || (skips_masked && is_lower(one)));
            });
        };
        REQUIRE(keeps(letters, mixed, "NR-"));
        REQUIRE(keeps(protein, mixed_protein, "XB*"));
    }
}

TEST_CASE("each order that a shuffle could give is as likely as the others") {
    auto const [letters, alphabet] = GENERATE(table<std::string, Alphabet>({{"ACAGATCAA", Alphabet::dna},
                                                                            {"AACCACAAC", Alphabet::dna},
                                                                            {"GACGTGCAT", Alphabet::dna},
                                                                            {"MKKLV", Alphabet::protein}}));
    std::map<std::string, double> counts;
    std::string order = letters;
    std::sort(order.begin(), order.end());
    do {
        if (alphabet == Alphabet::protein ||
            (order[0] == letters[0] && dinucleotides_of(order) == dinucleotides_of(letters)))
            counts[order] = 0;
    } while (std::next_permutation(order.begin(), order.end()));
    constexpr double each = 2000;
    for (std::uint64_t seed = 0; seed < counts.size() * static_cast<std::size_t>(each); ++seed)
        ++counts.at(shuffled(letters, alphabet, false, seed));
    CAPTURE(letters, counts);
    REQUIRE(counts.size() > 3);
    for (auto const& [word, count] : counts)
        CHECK(std::abs(count - each) < 4.5 * std::sqrt(each));
}

TEST_CASE("threads: long records and their shuffles are counted alike wherever chunks end") {
    Workspace const workspace;
    for (std::uint64_t seed = 0; seed < seed_count(24); ++seed) {
        Random random{seed};
        Records records;
        while (records.size() < 4)
            records.push_back({"r", random.letters("AACCGGTTacgtN", random.pick<std::size_t>(
                                                                        {3, 50, 10'000, 20'001, 70'000}))});
        Options const options{.alphabet = Alphabet::dna,
                              .strand = Strand::plus,
                              .skip_masked = random.one_in(2),
                              .circular = random.one_in(3),
                              .threads = 3,
                              .edits = random.one_in(4) ? std::optional{0U} : std::nullopt};
        Inputs inputs{{Input{workspace.write("in.fa", as_fasta(records))}}, {1'000'000, 1}};
        std::vector<std::string> const patterns{"CG", "TA", "GATC", "A-N(1,30)-CCG"};
        std::vector<std::string> const used{patterns.begin(), patterns.end() - (options.edits ? 1 : 0)};
        Tests const whole = enrich(used, options, "", inputs);
        CAPTURE(seed);
        for (std::string const pair : {"CG", "TA"})
            CHECK(whole.at(pair)[1] == whole.at(pair)[3]);
        inputs.sizes.chunk = random.between(500, 9000);
        CHECK(enrich(used, options, "", inputs) == whole);
    }
}

TEST_CASE("threads: regions are tested as if they had been cut out") {
    Workspace const workspace;
    for (std::uint64_t seed = 0; seed < seed_count(200); ++seed) {
        Random random{seed};
        Records const records{{"a", random.letters("ACGT", 500)}, {"b", random.letters("ACGT", 300)}};
        std::array<std::string, 2> beds;
        std::array<std::uint64_t, 6> expected{};
        for (std::size_t count = 0; count < 30; ++count) {
            std::size_t const group = count % 2;
            Record const& record = records[random.below(2)];
            std::size_t const begin = random.below(record.letters.size());
            std::size_t const size = random.between(1, random.one_in(5) ? 400 : 40);
            beds.at(group) += fmt::format("{}\t{}\t{}\tn\t0\t{}\n", record.header, begin, begin + size,
                                          random.one_in(2) ? '+' : '-');
            std::uint64_t hits = 0;
            for (std::size_t start = begin; start + 3 <= begin + size; ++start)
                hits += start < record.letters.size() &&
                                contains("GAT ATC", record.letters.substr(start, 3)) &&
                                start + 3 <= record.letters.size()
                            ? 1U
                            : 0U;
            expected.at(2 * group) += hits == 0 ? 0 : 1;
            expected.at(2 * group + 1) += hits;
            ++expected.at(4 + group);
        }
        Options const options{
            .alphabet = Alphabet::dna, .threads = 3, .regions = workspace.write("a.bed", beds[0])};
        Inputs inputs{{Input{workspace.write("in.fa", as_fasta(records))}}, {random.between(1, 100), 1}};
        CAPTURE(seed);
        REQUIRE(enrich({"GAT"}, options, workspace.write("b.bed", beds[1]), inputs).at("GAT") == expected);
        Tests const against_shuffles = enrich({"GAT"}, options, "", inputs);
        inputs.sizes.chunk = 10'000;
        REQUIRE(enrich({"GAT"}, options, "", inputs) == against_shuffles);
    }
}

TEST_CASE("two random halves of real reads give no more small p-values than chance") {
    Workspace const workspace;
    Random random{1};
    std::array<Records, 2> halves;
    for (Record const& read : read_records(MOTIFGREP_SOURCE_FOLDER "/example_data/reads_1.fq.gz"))
        halves.at(random.below(2)).push_back(read);
    Request request{.command = Command::enrich,
                    .files = {{workspace.write("a.fa", as_fasta(halves[0]))}},
                    .controls = {workspace.write("b.fa", as_fasta(halves[1]))}};
    while (request.patterns.size() < 1000)
        request.patterns.push_back({random.letters("ACGT", 6)});
    std::size_t small = 0;
    std::size_t with_hits = 0;
    RowCallback rows{[&](motifgrep::Row const& row) {
        small += row.log_p_value <= std::log(0.05) ? 1U : 0U;
        with_hits += row.records == 0 ? 0U : 1U;
    }};
    request.rows = &rows;
    Listener listener;
    run(request, listener);
    CHECK(with_hits > 900);
    // Fifty would be chance, give or take seven.
    CHECK(small <= 75);
    CHECK(small >= 5);
}

} // namespace motifgrep::test
