#pragma once

#include "support/range.hpp"

#include <optional>
#include <string_view>

namespace motifgrep {

/// The parts of `chr1:1,001-2,000`. Programs differ in what the first number counts from.
struct RegionText {
    std::string_view record;
    std::size_t first;
    std::size_t last;
};

std::optional<RegionText> parse_region_text(std::string_view text);

/// Where in a genome a record was cut from, as its id tells, for `--genome-coordinates`.
struct GenomePlace {
    std::string_view chromosome;
    Range span;
    bool is_reversed = false;

    /// Reads `chr1:100-200` as bedtools and samtools write it. One counts from 0 and the other from 1, and
    /// the record's length tells which. Throws `Fault`.
    static GenomePlace of(std::string_view id, std::size_t length);

    /// The chromosome that an id such as `chr1:100-200` names. Any other id is returned whole.
    static std::string_view chromosome_of(std::string_view id);

    [[nodiscard]] Range in_genome(Range in_record) const {
        return is_reversed ? Range{span.end - in_record.end, span.end - in_record.begin}
                           : Range{span.begin + in_record.begin, span.begin + in_record.end};
    }
};

} // namespace motifgrep
