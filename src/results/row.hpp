#pragma once

#include "annotation/gene.hpp"

#include <motifgrep/hit.hpp>

#include <array>
#include <span>

// The folder `results` turns hits into answers: rows of hits, counts and tallies, and kept records. Each
// answer is a `Collector`. Its sinks do most of the work on the searching threads, and post the little that
// must happen in order. It knows no format: rows go to a `RowOutput`.
namespace motifgrep {

/// Every value that a row of any table can show. Each `Column` picks one member, and a row fills in only
/// those that its table needs.
struct Row : Hit {
    std::string_view name; ///< The pattern's name, or the name that was tallied.
    std::string_view label;
    std::string_view file;
    std::size_t file_index = 0;
    std::uint64_t length = 0; ///< The length of a product, or of a counted record.
    std::string_view region;
    std::string_view gene_sign;

    // For rows of hits.
    std::string_view sign;
    std::uint64_t record_number = 0;    ///< The record's number in its file, from 0.
    std::size_t region_number = 0;      ///< The region's number in its record.
    std::optional<std::int64_t> offset; ///< The hit's position in its region.
    std::uint32_t forward_errors = 0;
    std::uint32_t reverse_errors = 0;
    std::uint64_t flanked_start = 0;
    std::uint64_t flanked_end = 0;

    // For rows of counts.
    std::uint64_t hits = 0;
    std::uint64_t records = 0;
    std::uint64_t plus = 0;
    std::uint64_t minus = 0;
    std::size_t number = 0; ///< Identifies the counted pattern or string across files.
    std::span<std::uint64_t const> wide_counts;

    // For rows of `enrich`.
    std::uint64_t sequences = 0;
    std::uint64_t control_hits = 0;
    std::uint64_t control_records = 0;
    std::uint64_t control_sequences = 0;
    double fold = 0;
    double log_p_value = 0;
    double log_q_value = 0;

    // For rows of `compare`.
    std::string_view algorithm;
    std::uint64_t comparisons = 0;
    double setup_seconds = 0;
    double search_seconds = 0;
    double mb_per_second = 0;
};

/// The members that point into a batch, and so must be copied if the row is to outlive it.
inline constexpr std::array<std::string_view Row::*, 7> batch_texts{
    &Row::record,   &Row::description, &Row::match, &Row::cigar,
    &Row::upstream, &Row::downstream,  &Row::region};

constexpr std::string_view sign_of(Strand strand) {
    return std::string_view{"+-."}.substr(static_cast<std::size_t>(strand), 1);
}

/// Says where a hit lies relative to its gene, as in "in cro" or "12 bp before cro".
inline std::string place_by_gene(Hit const& hit) {
    std::int64_t const distance = hit.distance.value_or(0);
    std::string const side =
        distance == 0 ? "in "
                      : std::to_string(std::abs(distance)) + (distance < 0 ? " bp before " : " bp after ");
    return side + std::string{hit.gene};
}

/// Fills in the cells about a gene, or empties them if it is null.
inline void put_gene(Row& row, Gene const* gene) {
    row.gene = gene == nullptr ? "" : gene->name;
    row.gene_id = gene == nullptr ? "" : gene->id;
    row.product = gene == nullptr ? "" : gene->product;
    row.gene_strand = gene == nullptr ? Strand::both : gene->strand;
    row.gene_sign = gene == nullptr ? "" : sign_of(gene->strand);
}

} // namespace motifgrep
