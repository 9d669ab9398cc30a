#pragma once

#include <motifgrep/options.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace motifgrep {

/// One row of `motifgrep locate`. The views are valid only during the call that delivers it.
struct Hit {
    std::string_view record;      ///< The first word of the header.
    std::size_t pattern = 0;      ///< Its index among the patterns.
    Strand strand = Strand::plus; ///< `both` for merged strands.
    std::uint64_t start = 0;      ///< 1-based and inclusive, on the plus strand.
    std::uint64_t end = 0;
    std::uint32_t mismatches = 0; ///< Or edits.
    std::string_view match;       ///< In the pattern's direction.
    std::string_view cigar;
    std::string_view upstream; ///< The flanks, in the pattern's direction.
    std::string_view downstream;
    std::string_view description; ///< The header after the id.
    double score = 0;             ///< Of a matrix's hit.
    double p_value = 0;
    std::string_view gene; ///< The name of the nearest. Empty if the record has none.
    std::string_view gene_id;
    std::string_view product;
    std::optional<std::int64_t> distance; ///< 0 in the gene, and negative upstream of it.
    Strand gene_strand = Strand::both;    ///< `both` if it has none.
};

} // namespace motifgrep
