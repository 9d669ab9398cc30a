// --best-site against the best of all the hits that the same search gives without it.

#include "results/hit_rows.hpp"
#include "scan/sequence_query.hpp"
#include "support/instruction_set.hpp"
#include "support/random_queries.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>

#include <map>

namespace motifgrep::test {
namespace {

struct RankedSite {
    std::string group; ///< Its record, region and pattern.
    std::string text;
    double rank;
};

std::vector<RankedSite> sites_of(Query const& query, Inputs const& inputs, IntervalSpec interval_spec) {
    std::vector<RankedSite> sites;
    RowCallback output{[&](motifgrep::Row const& row) {
        std::string const group = fmt::format("{} {} {}", row.record, row.region, row.pattern);
        sites.push_back({group,
                         fmt::format("{} {} {}-{} {} {} {} {} {}", group, row.sign, row.start, row.end,
                                     row.mismatches, row.p_value, row.upstream, row.match, row.downstream),
                         row.score - row.mismatches});
    }};
    HitRows collector{query, {{}, output}};
    Search{query, inputs, {{&collector}, {}, interval_spec}}.run();
    return sites;
}

std::vector<std::string> best_of(std::vector<RankedSite> const& sites) {
    std::map<std::string, RankedSite const*> best;
    for (RankedSite const& site : sites)
        if (RankedSite const*& leader = best[site.group];
            leader == nullptr || site.rank > leader->rank + 1e-9)
            leader = &site;
    std::vector<std::string> texts;
    for (RankedSite const& site : sites)
        if (best[site.group] == &site)
            texts.push_back(site.text);
    return texts;
}

/// Returns how many sites it has checked.
template <typename Make>
std::size_t check_best_sites(Random& random, Workspace const& workspace, Options options, Make make) {
    Records const records = random_records(random, Alphabet::dna);
    std::string bed;
    for (std::size_t count = random.one_in(2) ? 0 : 12; count > 0; --count) {
        std::size_t const record = random.below(records.size());
        std::size_t const begin = random.below(records[record].letters.size() + 1);
        bed += fmt::format("{}\t{}\t{}\tr{}\t0\t{}\n", record, begin, begin + random.below(300), count,
                           random.one_in(2) ? '+' : '-');
    }
    if (!bed.empty()) {
        options.regions = workspace.write("regions.bed", bed);
        options.orientation = random.pick<Orientation>(
            {Orientation::any, Orientation::any, Orientation::sense, Orientation::antisense});
    }
    options.alphabet = Alphabet::dna;
    options.threads = random.pick<unsigned>({1, 3});
    options.flank = random.one_in(3) ? std::optional{4U} : std::nullopt;
    IntervalSpec const interval_spec{!bed.empty() && !random.one_in(3)};
    Inputs const inputs{{Input{workspace.write("in.fa", as_fasta(records))}},
                        {random.pick<std::size_t>({7, 100, 100'000}), 1}};
    std::vector<std::string> const expected = best_of(sites_of(*make(options), inputs, interval_spec));
    options.best_site = true;
    std::vector<std::string> found;
    for (RankedSite const& site : sites_of(*make(options), inputs, interval_spec))
        found.push_back(site.text);
    REQUIRE(found == expected);
    return found.size();
}

} // namespace

TEST_CASE("threads: each matrix keeps its best site, with every instruction set") {
    Workspace const workspace;
    std::size_t sites = 0;
    for (std::uint64_t seed = 0; seed < seed_count(240); ++seed) {
        Random random{seed};
        std::vector<WeightMatrix> matrices;
        while (matrices.size() < 3) {
            CountMatrix counts{.columns =
                                   std::vector<BaseValues>(random.between(1, random.one_in(8) ? 25 : 9))};
            auto const most = random.pick<std::size_t>({2, 3, 500});
            for (BaseValues& column : counts.columns)
                for (double& count : column)
                    count = static_cast<double>(random.below(most));
            matrices.emplace_back(
                counts, MatrixOptions{.p_value = random.pick<double>({1, 1, 0.05, 0.002}),
                                      .min_share = random.one_in(4) ? std::optional{0.8} : std::nullopt});
        }
        Options const options{
            .strand = random.pick<Strand>({Strand::both, Strand::both, Strand::plus, Strand::minus}),
            .merge_strands = random.one_in(2),
            .skip_masked = random.one_in(4),
            .circular = random.one_in(3)};
        auto const sets = available_instruction_sets();
        force_instruction_set(sets[seed % sets.size()]);
        CAPTURE(seed);
        sites += check_best_sites(random, workspace, options,
                                  [&](Options const& each) { return make_matrix_query(matrices, each); });
    }
    force_instruction_set(available_instruction_sets().back());
    CHECK(sites > least_hits(1000));
}

TEST_CASE("threads: each motif keeps its hit with the fewest errors") {
    Workspace const workspace;
    std::size_t sites = 0;
    for (std::uint64_t seed = 0; seed < seed_count(240); ++seed) {
        Random random{seed};
        Options options{.merge_strands = random.one_in(2), .circular = random.one_in(3)};
        if (random.one_in(2))
            options.edits = 1;
        else
            options.mismatches = 1;
        options.prefix = random.one_in(3) ? "N" : "";
        options.trim = !options.prefix.empty();
        PatternList patterns;
        while (patterns.size() < 3)
            patterns.add(random.letters("ACGTW", random.between(3, 6)));
        CAPTURE(seed);
        sites += check_best_sites(random, workspace, options,
                                  [&](Options const& each) { return make_sequence_query(patterns, each); });
    }
    CHECK(sites > least_hits(1000));
}

} // namespace motifgrep::test
