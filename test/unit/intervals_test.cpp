// Regions, windows and matches against the brute force, whose hits are sorted into them here, one at a time.

#include "results/hit_rows.hpp"
#include "results/match_tally.hpp"
#include "results/record_counter.hpp"
#include "scan/sequence_query.hpp"
#include "support/random_queries.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>

#include <map>
#include <set>

namespace motifgrep::test {
namespace {

using Lines = std::vector<std::string>;

struct ModelRegion {
    std::size_t record;
    std::size_t begin;
    std::size_t end;
    Strand strand;
    std::string name;
};

/// A random search, and what the brute force finds in the whole records.
struct IntervalSearch {
    /// A `dense` one has more hits in a piece than may wait at once.
    IntervalSearch(Random& random, bool is_dense, Orientation orientation = Orientation::any)
        : options{random_options(random)} {
        options.orientation = orientation;
        options.alphabet = Alphabet::dna;
        options.threads = random.pick<unsigned>({1, 3});
        options.translate = options.translate && !is_dense;
        options.mismatches = std::min(options.mismatches, 1U);
        std::string_view const affix_letters = options.translate ? "KLX" : "ATNNN";
        options.prefix = random.letters(affix_letters, random.one_in(3) ? random.between(1, 9) / 2 : 0);
        options.suffix = random.letters(affix_letters, random.one_in(3) ? random.between(1, 2) : 0);
        options.trim = !(options.prefix + options.suffix).empty() && !random.one_in(4);
        records =
            is_dense ? Records{{"0", random.letters("ACGT", 12'000)}} : random_records(random, Alphabet::dna);
        std::vector<ModelMotif> motifs;
        while (motifs.size() < 2) {
            motifs.push_back(is_dense ? ModelMotif{{{motifs.empty() ? "B" : "N"}, {"D"}}}
                                      : random_motif(random, !options.translate, false));
            patterns.add(motifs.back().text());
        }
        Options unmerged = options;
        unmerged.merge_strands = false;
        hits = brute_force(records, motifs, orientation == Orientation::any ? options : unmerged);
        for (Row& hit : hits)
            trim(hit);
    }

    void trim(Row& hit) const {
        if (!options.trim)
            return;
        std::size_t const step = options.translate ? 3 : 1;
        bool const is_minus = hit.strand == Strand::minus;
        hit.start += step * (is_minus ? options.suffix : options.prefix).size();
        hit.end -= step * (is_minus ? options.prefix : options.suffix).size();
        if (std::size_t const length = records[hit.record].letters.size(); hit.start > length) {
            hit.start -= length;
            hit.end -= length;
        }
        hit.match = hit.match.substr(options.prefix.size(),
                                     hit.match.size() - options.prefix.size() - options.suffix.size());
    }

    /// They nest, overlap and repeat, and some are empty or lie past the end. Returns them in order.
    std::vector<ModelRegion> add_regions(Random& random, Workspace const& workspace) {
        std::vector<ModelRegion> regions;
        std::string bed;
        for (std::size_t count = random.between(1, random.one_in(12) ? 600 : 14); count > 0; --count) {
            std::size_t const record = random.below(records.size());
            std::size_t const length = records[record].letters.size();
            std::size_t const begin = random.one_in(8) ? 0 : random.below(length + 5);
            ModelRegion region{
                record, begin,
                begin + random.below(random.one_in(5) ? std::min<std::size_t>(length, 9000) + 9 : 40)};
            region = !regions.empty() && random.one_in(8) ? regions.back() : region;
            region.strand = random.pick<Strand>({Strand::plus, Strand::minus});
            region.name = fmt::format("r{}", count);
            bed += fmt::format("{}\t{}\t{}\t{}\t0\t{}\n", region.record, region.begin, region.end,
                               region.name, sign_of(region.strand));
            regions.push_back(region);
        }
        options.regions = workspace.write("regions.bed", bed);
        std::stable_sort(regions.begin(), regions.end(),
                         [](ModelRegion const& one, ModelRegion const& other) {
                             return std::tie(one.record, one.begin, one.end) <
                                    std::tie(other.record, other.begin, other.end);
                         });
        return regions;
    }

    [[nodiscard]] bool holds(ModelRegion const& region, Row const& hit) const {
        Orientation const wrong = hit.strand == region.strand ? Orientation::antisense : Orientation::sense;
        return hit.record == region.record && region.begin < hit.start && hit.end <= region.end &&
               options.orientation != wrong;
    }

    template <typename Test>
    [[nodiscard]] Rows hits_that(Test test) const {
        Rows kept;
        std::copy_if(hits.begin(), hits.end(), std::back_inserter(kept), test);
        return kept;
    }

    [[nodiscard]] Rows hits_in(ModelRegion const& region, Query const& query) const {
        Rows held = hits_that([&](Row const& hit) { return holds(region, hit); });
        if (!options.best || held.empty())
            return held;
        Row const best = *std::min_element(held.begin(), held.end(), [](Row const& one, Row const& other) {
            return one.mismatches < other.mismatches;
        });
        bool const is_tied = !query.are_equal(0, 1, Alphabet::dna) &&
                             std::any_of(held.begin(), held.end(), [&](Row const& hit) {
                                 return hit.mismatches == best.mismatches && hit.pattern != best.pattern;
                             });
        return is_tied ? Rows{} : Rows{best};
    }

    Options options;
    Records records;
    PatternList patterns;
    Rows hits;
};

/// Hits, those on plus, and those on minus.
std::string counts_of(Rows const& hits, std::size_t pattern) {
    auto const count_but = [&](std::optional<Strand> other) {
        return std::count_if(hits.begin(), hits.end(),
                             [&](Row const& hit) { return hit.pattern == pattern && hit.strand != other; });
    };
    return fmt::format("{} {} {}", count_but({}), count_but(Strand::minus), count_but(Strand::plus));
}

/// Keeps the rows of a counter, with strands and zeros, as lines.
struct CountLines {
    CountLines(Query const& query, Grouping grouping)
        : counter{query, {{{column::plus}, output}, grouping, Pivot::none}, true} {}

    Lines lines;
    RowCallback output{[this](motifgrep::Row const& row) {
        lines.push_back(fmt::format("{} {} {}-{} {}: {} {} {}", row.record, row.region, row.start, row.end,
                                    row.pattern, row.hits, row.plus, row.minus));
    }};
    RecordCounter counter;
};

void check_lines(Lines const& found, Lines const& expected) {
    auto const [one, other] = std::mismatch(found.begin(), found.end(), expected.begin(), expected.end());
    REQUIRE((one == found.end() ? "" : *one) == (other == expected.end() ? "" : *other));
}

Inputs inputs_for(IntervalSearch const& search, bool is_dense, Random& random, Workspace const& workspace) {
    Inputs inputs = random_inputs(random, workspace, search.records);
    if (is_dense)
        inputs.sizes = {random.pick<std::size_t>({9000, 100'000}), 50};
    return inputs;
}

constexpr std::uint64_t one_dense_in = 32;

} // namespace

TEST_CASE("threads: each region gets the hits of the brute force that it holds, or the best of them") {
    Workspace const workspace;
    std::size_t rows = 0;
    for (std::uint64_t seed = 0; seed < seed_count(240); ++seed) {
        Random random{seed};
        auto const orientation =
            random.pick<Orientation>({Orientation::any, Orientation::sense, Orientation::antisense});
        IntervalSearch search{random, seed % one_dense_in == 0, orientation};
        std::vector<ModelRegion> const regions = search.add_regions(random, workspace);
        search.options.best = random.one_in(4);
        Inputs const inputs = inputs_for(search, seed % one_dense_in == 0, random, workspace);
        std::unique_ptr<Query> const query = make_sequence_query(search.patterns, search.options);
        Lines hits;
        Lines counts;
        for (ModelRegion const& region : regions) {
            Rows const held = search.hits_in(region, *query);
            for (Row const& hit : held)
                hits.push_back(fmt::format("{} {} {}-{} {} {} {}", hit.record, region.name, hit.start,
                                           hit.end, sign_of(hit.strand), hit.match,
                                           region.strand == Strand::plus ? hit.start - region.begin
                                                                         : region.end - hit.end + 1));
            for (std::size_t pattern = 0; pattern < 2; ++pattern)
                counts.push_back(fmt::format("{} {} {}-{} {}: {}", region.record, region.name,
                                             region.begin + 1, region.end, pattern,
                                             counts_of(held, pattern)));
        }
        Lines listed;
        RowCallback output{[&](motifgrep::Row const& hit) {
            listed.push_back(fmt::format("{} {} {}-{} {} {} {}", hit.record, hit.region, hit.start, hit.end,
                                         hit.sign, hit.match, hit.offset.value()));
        }};
        HitRows lister{*query, {{}, output}};
        CountLines counted{*query, Grouping::region};
        Search{*query,
               inputs,
               {.for_final_hits = {&lister, &counted.counter}, .interval_spec = {.is_by_region = true}}}
            .run();
        CAPTURE(seed);
        check_lines(listed, hits);
        check_lines(counted.lines, counts);
        if (!search.options.best)
            check_same(rows_of(*query, inputs), search.hits_that([&](Row const& hit) {
                return std::any_of(regions.begin(), regions.end(),
                                   [&](ModelRegion const& region) { return search.holds(region, hit); });
            }));
        rows += hits.size();
    }
    CHECK(rows > least_hits(30'000));
}

TEST_CASE("threads: each window counts the hits of the brute force that start in it") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(240); ++seed) {
        Random random{seed};
        IntervalSearch const search{random, seed % one_dense_in == 0};
        std::size_t const window = random.between(1, random.pick<std::size_t>({3, 30, 300}));
        std::map<std::pair<std::size_t, std::size_t>, Rows> by_window;
        for (Row const& hit : search.hits)
            by_window[{hit.record, (hit.start - 1) / window}].push_back(hit);
        Lines expected;
        for (std::size_t record = 0; record < search.records.size(); ++record)
            for (std::size_t begin = 0, length = search.records[record].letters.size(); begin < length;
                 begin += window)
                for (std::size_t pattern = 0; pattern < 2; ++pattern)
                    expected.push_back(fmt::format("{}  {}-{} {}: {}", record, begin + 1,
                                                   std::min(begin + window, length), pattern,
                                                   counts_of(by_window[{record, begin / window}], pattern)));
        Inputs const inputs = inputs_for(search, seed % one_dense_in == 0, random, workspace);
        std::unique_ptr<Query> const query = make_sequence_query(search.patterns, search.options);
        CountLines counted{*query, Grouping::record};
        Search{*query, inputs, {.for_final_hits = {&counted.counter}, .interval_spec = {.window = window}}}
            .run();
        CAPTURE(seed, window);
        check_lines(counted.lines, expected);
        hits += search.hits.size();
    }
    CHECK(hits > least_hits(30'000));
}

TEST_CASE("threads: matches are tallied as those of the brute force") {
    Workspace const workspace;
    std::size_t rows = 0;
    for (std::uint64_t seed = 0; seed < seed_count(240); ++seed) {
        Random random{seed};
        IntervalSearch const search{random, false};
        std::map<std::pair<std::size_t, std::string>, Rows> by_match;
        for (Row const& hit : search.hits)
            by_match[{hit.pattern, hit.match}].push_back(hit);
        std::multimap<std::pair<std::size_t, std::size_t>, std::string> ranked;
        for (auto const& [key, hits] : by_match) {
            std::set<std::size_t> records;
            for (Row const& hit : hits)
                records.insert(hit.record);
            ranked.emplace(std::pair{key.first, SIZE_MAX - hits.size()},
                           fmt::format("{} {} in {}: {}", key.first, key.second, records.size(),
                                       counts_of(hits, key.first)));
        }
        Lines expected;
        for (auto const& [rank, line] : ranked)
            expected.push_back(line);
        Lines found;
        RowCallback output{[&](motifgrep::Row const& row) {
            found.push_back(fmt::format("{} {} in {}: {} {} {}", row.pattern, row.match, row.records,
                                        row.hits, row.plus, row.minus));
        }};
        std::unique_ptr<Query> const query = make_sequence_query(search.patterns, search.options);
        MatchTally tally{*query, {{{}, output}, Grouping::match, Pivot::none}};
        Search{*query, random_inputs(random, workspace, search.records), {{&tally}}}.run();
        CAPTURE(seed);
        check_lines(found, expected);
        rows += found.size();
    }
    CHECK(rows > least_hits(1000));
}

} // namespace motifgrep::test
