#pragma once

#include "regions/regions.hpp"

#include <span>
#include <string_view>

namespace motifgrep {

/// A region or a window of a record. Under `--by region` and `--window`, collectors count by interval instead
/// of by record. An interval that reaches over several pieces comes once with each, as `begins` and `ends`
/// tell.
struct Interval {
    /// Its positions in the record. The end may yet be clipped to the record's length, unless `ends` is true.
    Range span;
    RegionLabel label;
    std::size_t piece = 0;  ///< The index in the batch of the piece that it comes with.
    std::size_t number = 0; ///< Its index among the intervals of its record.
    Strand strand = Strand::both;
    bool begins = true; ///< False if it came with an earlier piece too.
    bool ends = true;   ///< False if it will come again.

    /// How many letters of the interval precede a hit, when the interval is read along its own strand.
    [[nodiscard]] std::size_t letters_before(Range hit) const {
        return strand == Strand::minus ? span.end - hit.end : hit.begin - span.begin;
    }

    /// The column `offset`: where a hit begins along the interval's strand. The anchor, such as a gene's
    /// start, or else the interval's first letter, is 1. The letter before that is -1; there is no 0.
    [[nodiscard]] std::int64_t offset_of(Range hit) const {
        auto const first = static_cast<std::int64_t>(strand == Strand::minus ? hit.end - 1 : hit.begin);
        auto const anchor = static_cast<std::int64_t>(
            label.anchor.value_or(strand == Strand::minus ? span.end - 1 : span.begin));
        std::int64_t const distance = strand == Strand::minus ? anchor - first : first - anchor;
        return distance < 0 ? distance : distance + 1;
    }

    /// The interval's name, or else `record:start-end`, which is written into `buffer`.
    [[nodiscard]] std::string_view name_in(std::string_view record, std::string& buffer) const {
        if (!label.name.empty())
            return label.name;
        buffer.assign(record).append(":").append(std::to_string(span.begin + 1));
        return buffer.append("-").append(std::to_string(span.end));
    }
};

/// The intervals that come with some hits. Only the first can have begun earlier, and only the last can go on
/// later. Empty if the search is by record.
using Intervals = std::span<Interval const>;

} // namespace motifgrep
