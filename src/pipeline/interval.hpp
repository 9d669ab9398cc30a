#pragma once

#include "regions/regions.hpp"

#include <span>
#include <string_view>

namespace motifgrep {

/// A region or a window that stands in for its record, or as much of one as a piece has the hits of.
struct Interval {
    Range span; ///< In the record. An end that is clipped is sure only once it `ends`.
    RegionLabel label;
    std::size_t piece = 0;
    std::size_t number = 0; ///< Among those of its record.
    Strand strand = Strand::both;
    bool begins = true; ///< Whether none of it came before.
    bool ends = true;

    /// How many letters of it come before those of a hit, as it is read: on its strand.
    [[nodiscard]] std::size_t letters_before(Range hit) const {
        return strand == Strand::minus ? span.end - hit.end : hit.begin - span.begin;
    }

    /// Where a hit begins as it is read. Its first letter, or else its anchor, is 1, and the one before is
    /// -1.
    [[nodiscard]] std::int64_t offset_of(Range hit) const {
        auto const first = static_cast<std::int64_t>(strand == Strand::minus ? hit.end - 1 : hit.begin);
        auto const anchor = static_cast<std::int64_t>(
            label.anchor.value_or(strand == Strand::minus ? span.end - 1 : span.begin));
        std::int64_t const distance = strand == Strand::minus ? anchor - first : first - anchor;
        return distance < 0 ? distance : distance + 1;
    }

    /// Its name, or else `record:start-end`, which is put together in `buffer`.
    [[nodiscard]] std::string_view name_in(std::string_view record, std::string& buffer) const {
        if (!label.name.empty())
            return label.name;
        buffer.assign(record).append(":").append(std::to_string(span.begin + 1));
        return buffer.append("-").append(std::to_string(span.end));
    }
};

/// Like the pieces of a batch: all but the first begin here, and all but the last end. None if records are
/// not divided.
using Intervals = std::span<Interval const>;

} // namespace motifgrep
