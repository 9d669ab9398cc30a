#pragma once

#include "support/range.hpp"
#include "support/text_pool.hpp"

#include <motifgrep/options.hpp>

#include <array>
#include <deque>
#include <set>
#include <span>

// The folder `annotation` deals with genes. The readers in `formats/` turn GFF3, GTF and the feature tables
// of GenBank and EMBL into the one model in this header. `record_annotation.hpp` reduces a record's features
// to the genes, regions and proteins that the search needs, and `transforms.hpp` attaches those to the input.
namespace motifgrep {

/// No position is larger, so sums and differences of positions cannot overflow.
inline constexpr std::size_t position_limit = 1'000'000'000'000'000;

/// One contiguous interval of a feature, such as the part of a CDS that lies in one exon.
struct FeaturePart {
    Range span;
    Strand strand = Strand::plus; ///< `both` if it has none.
    std::uint8_t phase = 0;       ///< How many bases come before its first whole codon.
    bool is_open_left = false;    ///< Whether the feature is partial, and extends left of `span`.
    bool is_open_right = false;
    std::uint32_t rank = 0; ///< Its number among the parts, from 1, or 0 if the file gives none.

    [[nodiscard]] bool is_minus() const { return strand == Strand::minus; }
    [[nodiscard]] std::size_t first_base() const { return is_minus() ? span.end - 1 : span.begin; }
    [[nodiscard]] bool lacks_start() const { return is_minus() ? is_open_right : is_open_left; }
    [[nodiscard]] bool lacks_end() const { return is_minus() ? is_open_left : is_open_right; }
};

using FeatureParts = std::vector<FeaturePart>;

/// One feature, such as a gene, an exon or a CDS. Its texts point into `RecordFeatures::texts`, and may be
/// empty.
struct Feature {
    std::string_view type;
    std::string_view id;
    std::string_view parents; ///< The parents' ids, separated by line feeds.
    std::string_view gene_id;
    std::string_view locus_tag;
    std::string_view gene; ///< The name of its gene.
    std::string_view name; ///< The name of the feature itself.
    std::string_view product;
    std::string_view description;
    std::string_view protein_id;
    std::string_view translation;
    std::string_view exceptions; ///< `transl_except`, as in `(pos:213..215,aa:Sec)`.
    FeatureParts parts;          ///< From 5' to 3'. None if it cannot be placed on its record.
    std::uint64_t line = 0;
    unsigned genetic_code = 0; ///< 0 if the file gives none.
    bool is_pseudo = false;
};

inline constexpr std::array feature_texts{&Feature::type,       &Feature::id,          &Feature::parents,
                                          &Feature::gene_id,    &Feature::locus_tag,   &Feature::gene,
                                          &Feature::name,       &Feature::product,     &Feature::description,
                                          &Feature::protein_id, &Feature::translation, &Feature::exceptions};

using FeatureTypes = std::set<std::string, std::less<>>;

/// What an annotation says of one record.
struct RecordFeatures {
    std::string name;
    std::string accession;
    std::string organism;
    std::size_t length = 0; ///< 0 if it is not stated.
    bool is_circular = false;
    std::deque<Feature> features; ///< Only those that the search needs, in the order of the file.
    FeatureTypes types;           ///< The types of all its features, including those that were dropped.
    TextPool texts;
};

enum class FeatureKind : std::uint8_t { gene, transcript, exon, cds, other };

FeatureKind kind_of(std::string_view type);

/// Which features the readers must keep. Genes, transcripts, exons and CDS are always kept, since genes are
/// built from them, but their parts may be merged into one span.
struct FeatureNeeds {
    std::vector<std::string> types; ///< The types of `--features`. Case does not matter.
    bool has_proteins = false;
    bool has_translations = has_proteins;

    [[nodiscard]] bool lists(std::string_view type) const;
    [[nodiscard]] bool keeps(std::string_view type) const {
        return kind_of(type) != FeatureKind::other || lists(type);
    }
};

std::string_view first_non_empty(std::initializer_list<std::string_view> texts);

/// The smallest range that covers all the parts.
Range span_of(std::span<FeaturePart const> parts);

/// Sorts parts from 5' to 3', as GFF may list them in any order. On a circular record, a part that runs past
/// the end is split at the origin.
void put_in_reading_order(FeatureParts& parts, RecordFeatures const& record);

} // namespace motifgrep
