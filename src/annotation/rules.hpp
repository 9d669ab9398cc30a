#pragma once

#include "annotation/feature.hpp"
#include "annotation/gene.hpp"

#include <map>

namespace motifgrep {

/// Which entries of `--genes` an annotation matched, as indices into `GeneList::entries`. For warnings.
struct ListedGenes {
    std::vector<std::uint32_t> in_any_case; ///< Those that would be found if case did not count.
    std::vector<std::uint32_t> found;
    std::vector<std::uint32_t> used; ///< Those that have given a region or a protein.

    void add(ListedGenes const& more) {
        in_any_case.insert(in_any_case.end(), more.in_any_case.begin(), more.in_any_case.end());
        found.insert(found.end(), more.found.begin(), more.found.end());
        used.insert(used.end(), more.used.begin(), more.used.end());
    }
};

/// The genes of `--genes`.
class GeneList {
public:
    /// Adds what the user should be warned of to `warnings`. Throws `InputError` and `QueryError`.
    GeneList(std::string file, std::vector<std::string>& warnings);

    /// Adds the numbers of the entries that are the gene's name or id to `found`, and returns whether there
    /// are any.
    bool has(Gene const& gene, std::vector<std::uint32_t>& found) const;

    /// Like `has`, but ignoring case. Mouse Actb is not human ACTB, so this only serves a hint in a warning.
    void find_in_any_case(Gene const& gene, std::vector<std::uint32_t>& found) const;

    /// The list without its duplicates.
    [[nodiscard]] std::vector<std::string_view> const& entries() const { return entries_; }

    std::string path;

private:
    std::map<std::string, std::uint32_t, std::less<>> numbers_;
    std::multimap<std::string, std::uint32_t> upper_case_numbers_;
    std::vector<std::string_view> entries_;
};

/// The options that decide what is taken from an annotation.
struct AnnotationRules {
    /// Throws `QueryError` and `InputError`.
    AnnotationRules(Options const& options, bool keeps_others);

    FeatureNeeds needs;
    bool finds_nearest;
    std::optional<Promoters> promoters;
    bool is_intergenic;
    bool is_circular;
    Orientation orientation;
    unsigned genetic_code;  ///< For a CDS that states none.
    bool keeps_other_genes; ///< Whether genes that `--genes` leaves out are kept, as controls.
    std::vector<std::string> warnings;
    std::optional<GeneList> genes;
};

/// Whether the regions are features or promoters.
inline bool has_annotated_regions(Options const& options) {
    return !options.features.empty() || options.promoters;
}

inline bool uses_annotation(Options const& options) {
    return has_annotated_regions(options) || options.with_gene || options.proteins;
}

} // namespace motifgrep
