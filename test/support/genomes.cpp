#include "support/genomes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <utility>

namespace motifgrep::test {
namespace {

std::string with_each(std::string_view text, std::string_view letters, auto written) {
    std::string result;
    for (char const letter : text)
        result += is_one_of(letter, letters) ? written(letter) : std::string{letter};
    return result;
}

std::string attribute_of(bool is_gtf, std::string_view key, std::string_view value) {
    auto const encoded = [](char letter) { return fmt::format("%{:02X}", letter); };
    return is_gtf ? fmt::format("{} \"{}\"; ", key, value)
                  : fmt::format("{}={};", key, with_each(value, ",;=%", encoded));
}

std::vector<std::string> gff_lines_of(ModelGene const& gene, Random& random, bool is_gtf) {
    std::vector<std::string> lines;
    auto const add = [&](std::string_view type, Range span, char phase, std::string const& attributes) {
        lines.push_back(fmt::format("{}\t.\t{}\t{}\t{}\t.\t{}\t{}\t{}\n", gene.record, type, span.begin + 1,
                                    span.end, gene.is_minus ? '-' : '+', phase, attributes));
    };
    auto const pair = std::bind_front(attribute_of, is_gtf);
    bool const has_gene_row = random.one_in(2);
    bool const has_transcript_row = !is_gtf || random.one_in(2);
    bool const has_product_on_transcript = has_transcript_row && random.one_in(2);
    bool const has_one_id = random.one_in(2);
    std::string const of_gene = pair("gene_id", gene.id) + pair("gene_name", gene.name);
    std::string const transcript = gene.id + ".t";
    std::string const of_part =
        is_gtf ? of_gene + pair("transcript_id", transcript) : pair("Parent", transcript);
    if (has_gene_row)
        add("gene", gene.span(), '.', (is_gtf ? "" : pair("ID", "g" + gene.id)) + of_gene);
    if (has_transcript_row)
        add("mRNA", gene.span(), '.',
            (is_gtf ? of_part
                    : pair("ID", transcript) + (has_gene_row ? pair("Parent", "g" + gene.id) : of_gene)) +
                pair("product", has_product_on_transcript ? gene.product : ""));
    for (std::size_t index = 0; index < gene.exons.size(); ++index) {
        bool const is_first = index == (gene.is_minus ? gene.exons.size() - 1 : 0);
        add("exon", gene.exons[index], '.', of_part);
        add("CDS", gene.exons[index], static_cast<char>('0' + (is_first ? gene.phase : random.below(3))),
            (is_gtf ? "" : pair("ID", fmt::format("c{}.{}", gene.id, has_one_id ? 0 : index))) + of_part +
                pair("product", has_product_on_transcript ? "" : gene.product));
    }
    for (std::size_t count = lines.size(); count > 1; --count)
        std::swap(lines[count - 1], lines[random.below(count)]);
    return lines;
}

std::string location_of(ModelGene const& gene, Random& random) {
    bool const turns_each = gene.is_minus && random.one_in(2);
    std::vector<std::string> parts;
    for (Range const exon : gene.exons)
        parts.push_back(fmt::format(fmt::runtime(turns_each ? "complement({}..{})" : "{}..{}"),
                                    exon.begin + 1, exon.end));
    if (turns_each)
        std::reverse(parts.begin(), parts.end());
    std::string const joined = fmt::format("join({})", fmt::join(parts, random.one_in(2) ? "," : ",\n"));
    return gene.is_minus && !turns_each ? fmt::format("complement({})", joined) : joined;
}

std::string table_of(ModelGene const& gene, Random& random, std::string_view margin) {
    std::string table;
    auto const add = [&](std::string_view type, std::string const& text) {
        table += fmt::format("{}{:16}{}\n", margin, type, with_each(text, "\n", [&](char /*end*/) {
                                 return fmt::format("\n{}{:16}", margin, "");
                             }));
    };
    std::string const names = fmt::format("\n/gene=\"{}\"\n/locus_tag=\"{}\"", gene.name, gene.id);
    std::string const range = fmt::format("{}..{}", gene.span().begin + 1, gene.span().end);
    if (random.one_in(2))
        add("gene", (gene.is_minus ? "complement(" + range + ')' : range) + names);
    add("CDS",
        fmt::format(
            "{}{}\n/note=\"a \"\"note\"\"\n/with a slash\"\n/codon_start={}\n/protein_id=\"{}.t\"\n"
            "/product=\"{}\"",
            location_of(gene, random), names, gene.phase + 1, gene.id,
            with_each(gene.product, " ", [&](char /*space*/) { return random.one_in(2) ? "\n" : " "; })));
    for (Range const exon : gene.exons)
        add("exon", fmt::format(fmt::runtime(gene.is_minus ? "complement({}..{}){}" : "{}..{}{}"),
                                exon.begin + 1, exon.end, names));
    return table;
}

} // namespace

ModelGenome::ModelGenome(Random& random) {
    for (std::size_t const count = random.between(1, 3); records.size() < count;) {
        std::size_t const length = random.between(40, 600);
        std::size_t const record = records.size();
        records.push_back({std::to_string(record), random.letters("ACGT", length)});
        for (std::size_t left = random.between(record == 0 ? 1 : 0, 9); left > 0; --left) {
            // Multiples of ten make genes touch, tie and end with their record.
            auto const step = random.pick<std::size_t>({1, 10, 10});
            ModelGene gene{record,
                           fmt::format("G{}", genes.size()),
                           fmt::format("abc{}", random.below(4)),
                           random.pick<std::string>({"kinase, small", "5% [Cu-Zn]; a=b", "porin"}),
                           random.one_in(2),
                           {},
                           random.one_in(4) ? random.below(3) : 0};
            for (std::size_t begin = random.below(length / step) * step;
                 begin + 10 <= length && gene.exons.size() < 4;) {
                gene.exons.push_back({begin, std::min(length, begin + 10 + step * random.below(4))});
                begin = random.one_in(3) ? length : gene.exons.back().end + step * random.between(1, 9);
            }
            if (gene.exons.empty())
                gene.exons.push_back({length - 10, length});
            genes.push_back(gene);
        }
    }
}

std::string ModelGenome::as_gff(Random& random, bool is_gtf) const {
    std::vector<std::string> lines;
    std::vector<std::string> late;
    for (ModelGene const& gene : genes) {
        std::vector<std::string> own = gff_lines_of(gene, random, is_gtf);
        // The gene's row and a CDS come now, as they set the order of genes and of proteins.
        bool has_cds = false;
        for (std::string& line : own) {
            bool const is_cds = contains(line, "\tCDS\t");
            bool const may_wait = !contains(line, "\tgene\t") && (!is_cds || std::exchange(has_cds, true));
            (may_wait && random.one_in(3) ? late : lines).push_back(std::move(line));
        }
    }
    return fmt::format("{}{}{}", is_gtf ? "" : "##gff-version 3\n", fmt::join(lines, ""),
                       fmt::join(late, ""));
}

std::string ModelGenome::as_flat_file(Random& random, bool is_embl) const {
    std::string text;
    std::string_view const margin = is_embl ? "FT   " : "     ";
    for (std::size_t record = 0; record < records.size(); ++record) {
        std::string const& letters = records[record].letters;
        text += fmt::format(
            fmt::runtime(is_embl ? "ID   {}; linear; {} BP.\nFH   Key\n"
                                 : "LOCUS       {} {} bp DNA\nFEATURES             Location/Qualifiers\n"),
            record, letters.size());
        text += fmt::format("{}source          1..{}\n", margin, letters.size());
        for (ModelGene const& gene : genes)
            text += gene.record == record ? table_of(gene, random, margin) : "";
        text += fmt::format("{}\n        1 {}\n//\n", is_embl ? "SQ   Sequence" : "ORIGIN", letters);
    }
    return text;
}

} // namespace motifgrep::test
