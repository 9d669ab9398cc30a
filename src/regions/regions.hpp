#pragma once

#include "input/record_id.hpp"
#include "support/range.hpp"

#include <motifgrep/options.hpp>

#include <array>
#include <span>

// The folder `regions` has the named, stranded intervals of records in which hits must lie. The search does
// not know whether they came from a BED file or an annotation; only warnings and messages do.
namespace motifgrep {

/// At most this many ids of records without regions or features are kept, to explain why they have none.
inline constexpr std::size_t most_other_ids = 100;

struct Region {
    Range span;
    std::size_t key : 56 = 0;         ///< Identifies it to its source. Keys rise in the source's order.
    Strand strand : 8 = Strand::both; ///< `both` if it has none.

    /// By start, by end, and then as given.
    bool operator<(Region const& other) const {
        if (span.begin != other.span.begin)
            return span.begin < other.span.begin;
        return span.end != other.span.end ? span.end < other.span.end : key < other.key;
    }
};

/// What the output says of a region besides its place.
struct RegionLabel {
    std::string_view name;             ///< May be empty.
    Gene const* gene = nullptr;        ///< The gene that it belongs to, if any.
    std::optional<std::size_t> anchor; ///< The base from which offsets count, if not the region's first.
};

/// Whether a hit's strand, relative to its region's, is the wanted one. A hit on `both` always is.
constexpr bool is_oriented(Strand hit, Strand region, Orientation wanted) {
    return wanted == Orientation::any || hit == Strand::both ||
           (hit == region) == (wanted == Orientation::sense);
}

/// The regions of one record, in order. They may nest, overlap and repeat.
class RecordRegions {
public:
    /// If true, they stop at the end of the record, and do not wrap round a circle.
    bool are_clipped = false;

    void add(Range span, Strand strand, std::size_t key) {
        constexpr std::size_t key_bits = (std::size_t{1} << 56U) - 1;
        all_.push_back({span, key & key_bits, strand});
    }

    /// Sorts and indexes the regions. Call it after the last `add`, and before any look-up.
    void build_index(Orientation orientation);

    [[nodiscard]] std::span<Region const> all() const { return all_; }

    /// Whether a region contains the whole span, in the orientation that `build_index` was given.
    [[nodiscard]] bool contain(Range span, Strand strand) const;

    /// The regions that lie inside no other and end after `position`. Their starts and ends both rise.
    [[nodiscard]] std::span<Range const> outermost_from(std::size_t position) const;

    /// The index of the first region from `index` on that ends after `position`, or else the number of
    /// regions.
    [[nodiscard]] std::size_t next_past(std::size_t position, std::size_t index) const;

private:
    static constexpr std::size_t block = 256;

    std::vector<Region> all_;
    /// The greatest end in each block of regions, so that blocks can be skipped.
    std::vector<std::size_t> block_ends_;
    /// For each strand, the outermost regions that admit a hit on it. For `Orientation::any`, only `both` is
    /// filled.
    std::array<std::vector<Range>, 3> outermost_;
    Orientation orientation_ = Orientation::any;
};

/// A source of regions. Several threads may use it at once.
class Regions {
public:
    Regions() = default;
    Regions(Regions const&) = delete;
    Regions& operator=(Regions const&) = delete;
    virtual ~Regions() = default;

    /// Fills `found` with a record's regions: one list for each of the record's names that has any.
    virtual void find(RecordIdentity const& record, std::vector<RecordRegions const*>& found) const = 0;

    [[nodiscard]] virtual RegionLabel label_of(RecordIdentity const& record, Region const& region) const = 0;

    /// A record's regions as one list, or null. If several of its names have regions, they are merged in
    /// `joined`.
    RecordRegions const* find_all(RecordIdentity const& record, RecordRegions& joined) const;
};

} // namespace motifgrep
