#pragma once

#include "annotation/gene.hpp"

#include <motifgrep/hit.hpp>

#include <array>
#include <span>

// The folder `results` turns hits into answers: rows of hits, counts and tallies, and kept records. Each
// answer is a `Collector`. Its sinks do most of the work on the searching threads, and post the little that
// must happen in order. It knows no format: rows go to a `RowOutput`.
namespace motifgrep {

/// All that a row of any table can say. The table's columns choose from it.
struct Row : Hit {
    std::string_view name; ///< Of the pattern, or the name that was tallied.
    std::string_view label;
    std::string_view file;
    std::size_t file_index = 0;
    std::uint64_t length = 0; ///< Of a product, or of a counted record.
    std::string_view region;
    std::string_view gene_sign;

    // Of a hit.
    std::string_view sign;
    std::uint64_t record_number = 0;    ///< In its file, from 0.
    std::size_t region_number = 0;      ///< In its record.
    std::optional<std::int64_t> offset; ///< In its region.
    std::uint32_t forward_errors = 0;
    std::uint32_t reverse_errors = 0;
    std::uint64_t flanked_start = 0;
    std::uint64_t flanked_end = 0;

    // Of counts.
    std::uint64_t hits = 0;
    std::uint64_t records = 0;
    std::uint64_t plus = 0;
    std::uint64_t minus = 0;
    std::size_t number = 0; ///< Of what was counted: the same in every file.
    std::span<std::uint64_t const> wide_counts;

    // Of `enrich`.
    std::uint64_t sequences = 0;
    std::uint64_t control_hits = 0;
    std::uint64_t control_records = 0;
    std::uint64_t control_sequences = 0;
    double fold = 0;
    double log_p_value = 0;
    double log_q_value = 0;

    // Of a trial of `compare`.
    std::string_view algorithm;
    std::uint64_t comparisons = 0;
    double setup_seconds = 0;
    double search_seconds = 0;
    double mb_per_second = 0;
};

/// The texts that last only as long as their batch.
inline constexpr std::array<std::string_view Row::*, 7> batch_texts{
    &Row::record,   &Row::description, &Row::match, &Row::cigar,
    &Row::upstream, &Row::downstream,  &Row::region};

constexpr std::string_view sign_of(Strand strand) {
    return std::string_view{"+-."}.substr(static_cast<std::size_t>(strand), 1);
}

/// Such as "in cro" or "12 bp before cro", for a hit that has a gene.
inline std::string place_by_gene(Hit const& hit) {
    std::int64_t const distance = hit.distance.value_or(0);
    std::string const side =
        distance == 0 ? "in "
                      : std::to_string(std::abs(distance)) + (distance < 0 ? " bp before " : " bp after ");
    return side + std::string{hit.gene};
}

/// Null empties the cells.
inline void put_gene(Row& row, Gene const* gene) {
    row.gene = gene == nullptr ? "" : gene->name;
    row.gene_id = gene == nullptr ? "" : gene->id;
    row.product = gene == nullptr ? "" : gene->product;
    row.gene_strand = gene == nullptr ? Strand::both : gene->strand;
    row.gene_sign = gene == nullptr ? "" : sign_of(gene->strand);
}

} // namespace motifgrep
