#include "annotation/rules.hpp"

#include "alphabet/genetic_code.hpp"
#include "pattern/files/id_file.hpp"
#include "support/text.hpp"

#include <motifgrep/error.hpp>

namespace motifgrep {

GeneList::GeneList(std::string file, std::vector<std::string>& warnings) : path{std::move(file)} {
    PatternList ids;
    for (std::string& warning : read_id_file(path, {}, ids))
        warnings.push_back(std::move(warning));
    // A table of results has a title above its genes.
    bool const has_title =
        ids.size() > 1 && contains(" GENE GENES GENE_ID GENEID GENE_NAME ID NAME SYMBOL LOCUS_TAG ",
                                   ' ' + to_upper(ids.text(0)) + ' ');
    for (std::size_t index = has_title ? 1 : 0; index < ids.size(); ++index)
        if (auto const [entry, is_new] = numbers_.emplace(ids.text(index), entries_.size()); is_new)
            entries_.emplace_back(entry->first);
}

bool GeneList::has(Gene const& gene, std::vector<std::uint32_t>& found) const {
    std::size_t const count_before = found.size();
    // GENCODE's ids end in a version, and most lists leave that out.
    std::string_view const bare = gene.id.starts_with("ENS") ? gene.id.substr(0, gene.id.find('.')) : gene.id;
    for (std::string_view const name : {gene.name, gene.id, bare})
        if (auto const entry = numbers_.find(name); entry != numbers_.end())
            found.push_back(entry->second);
    return found.size() != count_before;
}

AnnotationRules::AnnotationRules(Options const& options, bool keeps_others)
    : needs{options.features, options.proteins},
      finds_nearest{options.with_gene},
      promoters{options.promoters},
      is_intergenic{options.intergenic},
      is_circular{options.circular},
      orientation{options.orientation},
      genetic_code{options.genetic_code},
      keeps_other_genes{keeps_others} {
    if (options.proteins) [[maybe_unused]]
        GeneticCode const checked{genetic_code};
    if (!options.genes.empty())
        genes.emplace(options.genes, warnings);
}

void check_annotation_options(Options const& options) {
    auto const refuse = [](bool condition, char const* message) {
        if (condition)
            throw QueryError(message);
    };
    bool const has_regions = has_annotated_regions(options);
    refuse((has_regions && !options.regions.empty()) || (options.promoters && !options.features.empty()),
           "give only one of --regions, --features and --promoters: each says where to search");
    refuse(options.promoters && options.promoters->upstream == 0 && options.promoters->downstream == 0,
           "--promoters needs a length above 0, such as 500");
    refuse(options.promoters &&
               std::max(options.promoters->upstream, options.promoters->downstream) > position_limit,
           "--promoters may be at most 10^15 bases long");
    refuse(options.intergenic && !options.promoters,
           "--intergenic shortens promoters, so it needs --promoters");
    refuse(!options.genes.empty() && !has_regions && !options.proteins,
           "--genes chooses whose features, promoters or proteins are searched; add --features gene, "
           "--promoters 500 or --proteins");
    if (!options.proteins)
        return;
    refuse(has_regions,
           "--proteins searches the proteins, and --features and --promoters the DNA; give only one");
    refuse(options.translate, "--proteins are translated already, so leave out --translate");
    refuse(options.circular, "--proteins are not circular, so leave out --circular");
    refuse(options.strand == Strand::minus || options.orientation != Orientation::any,
           "--proteins have only one strand, so leave out --strand");
    refuse(options.alphabet != Alphabet::protein, "--proteins does not go with --alphabet dna or text");
}

} // namespace motifgrep
