#pragma once

#include "support/range.hpp"
#include "support/text_pool.hpp"

#include <motifgrep/options.hpp>

#include <array>
#include <deque>
#include <set>
#include <span>

// The folder `annotation` knows genes. The readers in `formats/` turn GFF3, GTF and the feature tables of
// GenBank and EMBL into the one model of this header. `record_annotation.hpp` boils a record's features down
// to the genes, regions and proteins that were asked for, and `transforms.hpp` joins those to the input.
namespace motifgrep {

/// No position is larger, so sums and differences of positions cannot overflow.
inline constexpr std::size_t position_limit = 1'000'000'000'000'000;

/// An unbroken stretch of a feature, such as one exon's share of a CDS.
struct FeaturePart {
    Range span;
    Strand strand = Strand::plus; ///< `both` if it has none.
    std::uint8_t phase = 0;       ///< How many bases come before its first whole codon.
    bool is_open_left = false;    ///< Whether the feature is known to go on before `span`.
    bool is_open_right = false;
    std::uint32_t rank = 0; ///< Its place among the parts, from 1, if the file states that.

    [[nodiscard]] bool is_minus() const { return strand == Strand::minus; }
    [[nodiscard]] std::size_t first_base() const { return is_minus() ? span.end - 1 : span.begin; }
    [[nodiscard]] bool lacks_start() const { return is_minus() ? is_open_right : is_open_left; }
    [[nodiscard]] bool lacks_end() const { return is_minus() ? is_open_left : is_open_right; }
};

using FeatureParts = std::vector<FeaturePart>;

/// Any of its texts may be empty.
struct Feature {
    std::string_view type;
    std::string_view id;
    std::string_view parents; ///< Their ids, a line each.
    std::string_view gene_id;
    std::string_view locus_tag;
    std::string_view gene; ///< The name of its gene.
    std::string_view name; ///< Its own.
    std::string_view product;
    std::string_view description;
    std::string_view protein_id;
    std::string_view translation;
    std::string_view exceptions; ///< To the genetic code, as in `(pos:213..215,aa:Sec)`.
    FeatureParts parts;          ///< From 5' to 3'. None if it cannot be placed on its record.
    std::uint64_t line = 0;
    unsigned genetic_code = 0; ///< 0 if it states none.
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
    std::deque<Feature> features; ///< Those that are needed, in the order of the file.
    FeatureTypes types;           ///< Of all its features.
    TextPool texts;
};

enum class FeatureKind : std::uint8_t { gene, transcript, exon, cds, other };

FeatureKind kind_of(std::string_view type);

/// What the readers are to keep. The features that make up genes are always kept, but maybe only their spans.
struct FeatureNeeds {
    std::vector<std::string> types; ///< Whose parts are regions. Their case does not matter.
    bool has_proteins = false;
    bool has_translations = has_proteins;

    [[nodiscard]] bool lists(std::string_view type) const;
    [[nodiscard]] bool keeps(std::string_view type) const {
        return kind_of(type) != FeatureKind::other || lists(type);
    }
};

/// The first that is not empty.
std::string_view first_non_empty(std::initializer_list<std::string_view> texts);

/// From the first base of any part to the last of any.
Range span_of(std::span<FeaturePart const> parts);

/// For parts that came as lines of their own, in any order. On a circle, one that runs past the end is cut in
/// two.
void put_in_reading_order(FeatureParts& parts, RecordFeatures const& record);

} // namespace motifgrep
