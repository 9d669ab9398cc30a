#include "annotation/rules.hpp"

#include "alphabet/genetic_code.hpp"
#include "pattern/files/pattern_file.hpp"
#include "support/text.hpp"

#include <array>

namespace motifgrep {
namespace {

std::array<std::string_view, 3> names_of(Gene const& gene) {
    // GENCODE's ids end in a version, and most lists leave that out.
    return {gene.name, gene.id, gene.id.starts_with("ENS") ? gene.id.substr(0, gene.id.find('.')) : gene.id};
}

} // namespace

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
    for (auto const& [entry, number] : numbers_)
        upper_case_numbers_.emplace(to_upper(entry), number);
}

bool GeneList::has(Gene const& gene, std::vector<std::uint32_t>& found) const {
    std::size_t const count_before = found.size();
    for (std::string_view const name : names_of(gene))
        if (auto const entry = numbers_.find(name); entry != numbers_.end())
            found.push_back(entry->second);
    return found.size() != count_before;
}

void GeneList::find_in_any_case(Gene const& gene, std::vector<std::uint32_t>& found) const {
    for (std::string_view const name : names_of(gene))
        for (auto [entry, end] = upper_case_numbers_.equal_range(to_upper(name)); entry != end; ++entry)
            found.push_back(entry->second);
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

} // namespace motifgrep
