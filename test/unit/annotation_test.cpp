// Random genomes, written in every format, against what follows from their genes one base at a time.

#include "annotation/formats/readers.hpp"
#include "request/run.hpp"
#include "support/genomes.hpp"
#include "support/rows.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <climits>
#include <fmt/format.h>

namespace motifgrep::test {
namespace {

using Texts = std::vector<std::string>;

/// A genome in one of the formats, with the annotation in the input or beside it.
struct AnnotatedSearch {
    AnnotatedSearch(Random& random, Workspace const& workspace) : genome{random} {
        std::size_t const format = random.below(4);
        bool const is_flat = format < 2;
        text = is_flat ? genome.as_flat_file(random, format == 1) : genome.as_gff(random, format == 3);
        options.threads = random.pick<unsigned>({1, 3});
        options.alphabet = Alphabet::dna;
        options.strand = Strand::plus;
        sizes = {random.pick<std::size_t>({1, 7, 60, 5000}), 1};
        if (random.one_in(2)) {
            path = workspace.write("own", is_flat ? text : text + "##FASTA\n" + as_fasta(genome.records));
            return;
        }
        Records records = genome.records;
        if (is_reversed = random.one_in(2); is_reversed)
            std::reverse(records.begin(), records.end());
        options.annotation = workspace.write("annotation", text);
        path = workspace.write("genome", as_fasta(records));
    }

    /// Of hits, or with `counts` of regions.
    Texts rows(std::string const& pattern, IntervalSpec interval_spec, bool counts,
               std::function<std::string(motifgrep::Row const&)> const& text_of) const {
        WarningCallback listener{[](std::string const& warning) {
            CAPTURE(warning);
            CHECK(contains(warning, "a stop"));
        }};
        Texts found;
        RowCallback output{[&](motifgrep::Row const& row) { found.push_back(text_of(row)); }};
        run({.command = counts ? Command::count : Command::locate,
             .patterns = {{pattern}},
             .options = options,
             .files = {{path}},
             .read_sizes = sizes,
             .by = interval_spec.is_by_region ? Grouping::region : Grouping::record,
             .lists_zeros = counts,
             .added_columns = options.with_gene ? Columns{column::gene} : Columns{},
             .rows = &output},
            listener);
        return found;
    }

    [[nodiscard]] long length_of(ModelGene const& gene) const {
        return static_cast<long>(genome.records[gene.record].letters.size());
    }

    ModelGenome genome;
    std::string text;
    Options options;
    std::string path;
    ReadSizes sizes;
    bool is_reversed = false;
};

long first_base_of(ModelGene const& gene) {
    return static_cast<long>(gene.is_minus ? gene.span().end - 1 : gene.span().begin);
}

bool covers(ModelGene const& gene, long base) {
    return static_cast<long>(gene.span().begin) <= base && base < static_cast<long>(gene.span().end);
}

/// For the three bases from `start`.
std::string nearest_gene(ModelGenome const& genome, std::size_t record, long start) {
    std::string best = "none";
    std::pair<long, long> least{LONG_MAX, 0};
    for (ModelGene const& gene : genome.genes) {
        if (gene.record != record)
            continue;
        long gap = 0;
        while (!covers(gene, start - gap) && !covers(gene, start + 1) && !covers(gene, start + 2 + gap))
            ++gap;
        long const first = first_base_of(gene);
        std::pair const rank{gap, std::min({std::abs(start - first), std::abs(start + 1 - first),
                                            std::abs(start + 2 - first)})};
        if (rank < least)
            best = fmt::format("{} {} {} {}", gene.name, gene.id,
                               (start < first) != gene.is_minus ? -gap : gap, gene.product);
        least = std::min(least, rank);
    }
    return best;
}

/// Its bases from 5' to 3', each with its offset.
std::vector<std::pair<long, long>> promoter_of(ModelGene const& gene, AnnotatedSearch const& search) {
    long const step = gene.is_minus ? -1 : 1;
    auto const base_at = [&](long offset) {
        return first_base_of(gene) + step * (offset < 0 ? offset : offset - 1);
    };
    auto const is_taken = [&](long base) {
        return std::any_of(search.genome.genes.begin(), search.genome.genes.end(),
                           [&](ModelGene const& other) {
                               return search.options.intergenic && &other != &gene &&
                                      other.record == gene.record && covers(other, base);
                           });
    };
    long offset = 0;
    while (-offset < static_cast<long>(search.options.promoters->upstream) && !is_taken(base_at(offset - 1)))
        --offset;
    std::vector<std::pair<long, long>> bases;
    for (; offset <= static_cast<long>(search.options.promoters->downstream); ++offset)
        if (offset != 0 && base_at(offset) >= 0 && base_at(offset) < search.length_of(gene))
            bases.emplace_back(base_at(offset), offset);
    return bases;
}

std::string protein_of(ModelGene const& gene, std::string const& letters) {
    constexpr std::string_view bases = "TCAG";
    constexpr std::string_view residues = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";
    std::string coding;
    for (Range const exon : gene.exons)
        for (char const base : letters.substr(exon.begin, exon.size()))
            coding.insert(gene.is_minus ? 0 : coding.size(), 1,
                          gene.is_minus ? "AGTC"[bases.find(base)] : base);
    std::string protein;
    for (std::size_t first = gene.phase; first + 3 <= coding.size(); first += 3)
        protein += residues[16 * bases.find(coding[first]) + 4 * bases.find(coding[first + 1]) +
                            bases.find(coding[first + 2])];
    if (gene.phase == 0 && (coding.starts_with("TTG") || coding.starts_with("CTG")))
        protein[0] = 'M';
    return protein.substr(0, protein.size() - (protein.ends_with('*') ? 1 : 0));
}

Texts sorted(Texts texts) {
    std::sort(texts.begin(), texts.end());
    return texts;
}

template <typename Test>
void for_random_genomes(Test test) {
    Workspace const workspace;
    for (std::uint64_t seed = 0; seed < seed_count(400); ++seed) {
        Random random{seed};
        AnnotatedSearch search{random, workspace};
        CAPTURE(seed, search.text, search.sizes.chunk, search.options.annotation);
        test(search, random);
    }
}

} // namespace

TEST_CASE("threads: each hit gets the gene that is nearest, in every format") {
    for_random_genomes([](AnnotatedSearch& search, Random& /*random*/) {
        search.options.with_gene = true;
        Texts expected;
        for (std::size_t record = 0; record < search.genome.records.size(); ++record)
            for (std::size_t start = 0; start + 3 <= search.genome.records[record].letters.size(); ++start)
                expected.push_back(
                    fmt::format("{} {} {}", record, start + 1,
                                nearest_gene(search.genome, record, static_cast<long>(start))));
        REQUIRE(sorted(search.rows("NNN", {}, false, [](motifgrep::Row const& row) {
                    return fmt::format("{} {} {}", row.record, row.start,
                                       row.distance ? fmt::format("{} {} {} {}", row.gene, row.gene_id,
                                                                  *row.distance, row.product)
                                                    : "none");
                })) == sorted(expected));
    });
}

TEST_CASE("threads: promoters have the bases and offsets that their genes give them") {
    for_random_genomes([](AnnotatedSearch& search, Random& random) {
        search.options.promoters = {random.between(1, 80), random.one_in(2) ? 0 : random.below(60)};
        search.options.intergenic = random.one_in(2);
        search.options.with_gene = true;
        Texts hits;
        Texts counts;
        for (ModelGene const& gene : search.genome.genes) {
            std::vector<std::pair<long, long>> const bases = promoter_of(gene, search);
            for (auto const& [base, offset] : bases)
                hits.push_back(fmt::format("{} {} {} {}", gene.name, gene.id, base + 1, offset));
            if (!bases.empty())
                counts.push_back(fmt::format("{} {} {} {}", gene.id,
                                             std::min(bases.front(), bases.back()).first + 1,
                                             std::max(bases.front(), bases.back()).first + 1, bases.size()));
        }
        REQUIRE(sorted(search.rows("N", {true}, false, [](motifgrep::Row const& row) {
                    return fmt::format("{} {} {} {}", row.region, row.gene_id, row.start, row.offset.value());
                })) == sorted(hits));
        REQUIRE(sorted(search.rows("N", {true}, true, [](motifgrep::Row const& row) {
                    return fmt::format("{} {} {} {}", row.gene_id, row.start, row.end, row.hits);
                })) == sorted(counts));
    });
}

TEST_CASE("each part of a feature is a region, named after its gene") {
    for_random_genomes([](AnnotatedSearch& search, Random& random) {
        search.options.features = {random.pick<std::string>({"exon", "CDS", "gene"})};
        Texts expected;
        for (ModelGene const& gene : search.genome.genes)
            for (Range const part :
                 search.options.features[0] == "gene" ? std::vector{gene.span()} : gene.exons)
                expected.push_back(fmt::format("{} {} {} {} {}", gene.record, gene.name, part.begin + 1,
                                               part.end, part.size() - 1));
        REQUIRE(sorted(search.rows("NN", {true}, true, [](motifgrep::Row const& row) {
                    return fmt::format("{} {} {} {} {}", row.record, row.region, row.start, row.end,
                                       row.hits);
                })) == sorted(expected));
    });
}

TEST_CASE("threads: proteins are translated from their parts, and come in the annotation's order") {
    for_random_genomes([](AnnotatedSearch& search, Random& /*random*/) {
        search.options.proteins = search.options.with_gene = true;
        search.options.alphabet = Alphabet::protein;
        search.options.syntax = Syntax::regex;
        Texts expected;
        for (ModelGene const& gene : search.genome.genes)
            expected.push_back(fmt::format("{}.t {} {} {}", gene.id, gene.product, gene.name,
                                           protein_of(gene, search.genome.records[gene.record].letters)));
        REQUIRE(search.rows(".+", {}, false, [](motifgrep::Row const& row) {
            return fmt::format("{} {} {} {}", row.record, row.description, row.gene, row.match);
        }) == expected);
    });
}

TEST_CASE("locations are read as the INSDC feature table defines them") {
    auto const [location, expected] = GENERATE(table<std::string, std::string>({
        {"467", "+467-467 "},
        {"<345..500", "+<345-500 "},
        {"complement(34..>126)", "-34-126> "},
        {"<1..546>", "+<1-546> "},
        {"complement(join(2..4,7..9))", "-7-9 -2-4 "},
        {"join(complement(7..9),complement(2..4))", "-7-9 -2-4 "},
        {"order(1..2,complement(join(4..5,complement(7..8))))", "+1-2 +7-8 -4-5 "},
        {"complement(990..20)", "-1-20 -990-1000 "},
        {"123^124", ""},
        {"102.110", ""},
        {"(10.20)..30", ""},
        {"join(1..100,J00194.1:100..202)", ""},
        {"join(1..100,gap(20),200..300)", ""},
        {"?..50", ""},
    }));
    std::string found;
    for (FeaturePart const& part : parts_of_location(location, 1000))
        found += fmt::format("{}{}{}-{}{} ", part.is_minus() ? '-' : '+', part.is_open_left ? "<" : "",
                             part.span.begin + 1, part.span.end, part.is_open_right ? ">" : "");
    CHECK(found == expected);
}

TEST_CASE("a location that means nothing is refused") {
    std::string const location = GENERATE(as<std::string>{}, "", "0..5", "1..", "-2..5", "join(1..2",
                                          "join(1..2,)", "1..2)", "1..2,3..4", "1..99999999999999999",
                                          "sum(1..2)", repeated("join(", 40) + "1" + repeated(")", 40));
    CAPTURE(location);
    CHECK_THROWS_AS(parts_of_location(location), Fault);
}

} // namespace motifgrep::test
