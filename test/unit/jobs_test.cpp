#include "pipeline/search.hpp"
#include "results/hit_rows.hpp"
#include "scan/amplicon/amplicon_query.hpp"
#include "support/random_queries.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>

namespace motifgrep::test {
namespace {

ModelMotif literal_motif(std::string_view letters, std::size_t exact_end = 0) {
    ModelMotif motif;
    for (char const letter : letters)
        motif.slots.push_back(
            {.letters = {letter}, .is_exact = motif.slots.size() + exact_end >= letters.size()});
    return motif;
}

/// Every two sites of the brute force that face each other. Even primers are forward, and odd ones reverse.
Rows products_by_brute_force(Records const& records, Rows const& sites, ProductRules rules,
                             bool is_circular) {
    Rows products;
    for (Row const& left : sites) {
        std::string const& letters = records[left.record].letters;
        for (Row const& right : sites) {
            std::size_t const turn = is_circular && right.start <= left.end ? letters.size() : 0;
            std::size_t const length = right.end + turn + 1 - left.start;
            if (right.record != left.record || right.pattern != (left.pattern ^ 1U) ||
                left.strand != Strand::plus || right.strand != Strand::minus ||
                right.start + turn <= left.end || length < *rules.shortest ||
                length > std::min(*rules.longest, letters.size()))
                continue;
            std::string const product = to_upper((letters + letters).substr(left.start - 1, length));
            bool const is_plus = left.pattern % 2 == 0;
            products.push_back({left.record, left.start, right.end + turn, left.pattern / 2,
                                is_plus ? Strand::plus : Strand::minus, left.mismatches + right.mismatches,
                                is_plus ? product : reverse_complement(product)});
        }
    }
    std::sort(products.begin(), products.end());
    return products;
}

} // namespace

TEST_CASE("threads: amplicons are the facing sites of a brute force") {
    Workspace const workspace;
    std::size_t products = 0;
    for (std::uint64_t seed = 0; seed < seed_count(160); ++seed) {
        Random random{seed};
        MotifOptions options{{.alphabet = Alphabet::dna,
                              .circular = random.one_in(3),
                              .threads = random.pick<unsigned>({1, 3})}};
        if (random.one_in(3)) {
            options.edits = 1;
        } else {
            options.mismatches = static_cast<std::uint32_t>(random.below(2));
            options.exact_end = random.below(3);
        }
        ProductRules const rules{random.below(15), random.between(15, 120)};
        Records const records = random_records(random, Alphabet::dna);
        PrimerList primers;
        std::vector<ModelMotif> motifs;
        for (std::size_t pair = random.between(1, 2); pair > 0; --pair) {
            std::array const both{random.letters("AACGTTW", random.between(3, 5)),
                                  random.letters("AACGTTW", 4)};
            primers.add_pair({.text = both[0], .name = std::to_string(pair), .reverse = both[1]});
            for (std::string const& primer : both)
                motifs.push_back(literal_motif(primer, options.exact_end));
        }
        CAPTURE(seed, records, options.circular);
        Rows const expected =
            products_by_brute_force(records, brute_force(records, motifs, options), rules, options.circular);
        products += expected.size();
        check_same(rows_of(AmpliconQuery{std::move(primers).into_pairs(), options, rules},
                           random_inputs(random, workspace, records)),
                   expected);
    }
    CHECK(products > least_hits(5000));
}

TEST_CASE("threads: regions keep the rows of the full search that lie inside one") {
    Workspace const workspace;
    std::size_t kept = 0;
    for (std::uint64_t seed = 0; seed < seed_count(160); ++seed) {
        Random random{seed};
        Options options{.alphabet = Alphabet::dna,
                        .circular = random.one_in(4),
                        .threads = random.pick<unsigned>({1, 3})};
        if (random.one_in(4))
            options.syntax = Syntax::regex;
        else
            options.edits = random.below(3);
        Records const records{
            {"0", random.repetitive("ACGT", 1500)}, {"1", random.repetitive("ACGT", 90)}, {"2", "ACGT"}};
        std::vector<std::string> const patterns{random.letters("ACGT", 3), random.letters("ACGT", 4)};
        Rows expected = rows_of(patterns, options, random_inputs(random, workspace, records));
        std::string bed;
        std::vector<std::array<std::size_t, 3>> regions(random.between(1, 12));
        for (auto& [record, begin, end] : regions) {
            record = random.below(2);
            begin = random.below(records[record].letters.size());
            end = begin + random.below(random.one_in(4) ? 400 : 30);
            bed += fmt::format("{}\t{}\t{}\n", record, begin, end);
        }
        std::erase_if(expected, [&](Row const& row) {
            return std::none_of(regions.begin(), regions.end(), [&](auto const& region) {
                return region[0] == row.record && region[1] < row.start && row.end <= region[2];
            });
        });
        kept += expected.size();
        options.regions = workspace.write("regions.bed", bed);
        CAPTURE(seed, bed, patterns);
        check_same(rows_of(patterns, options, random_inputs(random, workspace, records)), expected);
    }
    CHECK(kept > least_hits(5000));
}

TEST_CASE("threads: flanks are the letters beside a hit wherever batches end") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(160); ++seed) {
        Random random{seed};
        std::size_t const flank = random.below(random.one_in(3) ? 300 : 10);
        Options const options{.alphabet = Alphabet::dna,
                              .circular = random.one_in(3),
                              .threads = random.pick<unsigned>({1, 3}),
                              .best = random.one_in(4),
                              .flank = flank};
        Records const records = random_records(random, Alphabet::dna);
        PatternList patterns;
        patterns.add(random.letters("ACGT", 2));
        std::unique_ptr<Query> const query = make_sequence_query(patterns, options);
        std::vector<std::string> found;
        std::vector<std::string> expected;
        RowCallback output{[&](Hit const& hit) {
            std::string const& letters = records[parse_number<std::size_t>(hit.record).value()].letters;
            std::size_t const turns = options.circular ? flank / letters.size() + 2 : 0;
            std::string const text = to_upper(repeated(letters, 2 * turns + 1));
            std::size_t const begin = turns * letters.size() + hit.start - 1;
            std::string const before = text.substr(begin - std::min(begin, flank), std::min(begin, flank));
            std::string const after = text.substr(begin + hit.match.size(), flank);
            std::string const both = fmt::format("{} {}", before, after);
            expected.push_back(hit.strand == Strand::plus ? both : reverse_complement(both));
            found.push_back(fmt::format("{} {}", hit.upstream, hit.downstream));
        }};
        HitRows collector{*query, {{}, output}};
        Search{*query, random_inputs(random, workspace, records), {{&collector}}}.run();
        CAPTURE(seed);
        REQUIRE(found == expected);
        hits += found.size();
    }
    CHECK(hits > least_hits(2000));
}

} // namespace motifgrep::test
