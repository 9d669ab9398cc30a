#pragma once

#include "input/record_id.hpp"
#include "support/range.hpp"

#include <motifgrep/options.hpp>

#include <array>
#include <span>

// The folder `regions` has the named, stranded stretches of records in which hits must lie. The search does
// not know where they came from; only warnings and messages do.
namespace motifgrep {

/// So many ids of records that have no regions or features are kept, to tell why not.
inline constexpr std::size_t most_other_ids = 100;

struct Region {
    Range span;
    std::size_t key : 56 = 0;         ///< By which its source knows it. Keys rise in the order of the source.
    Strand strand : 8 = Strand::both; ///< `both` if it has none.

    /// By start, by end, and then as given.
    bool operator<(Region const& other) const {
        if (span.begin != other.span.begin)
            return span.begin < other.span.begin;
        return span.end != other.span.end ? span.end < other.span.end : key < other.key;
    }
};

/// What its source says of a region.
struct RegionLabel {
    std::string_view name;             ///< May be empty.
    Gene const* gene = nullptr;        ///< Its own.
    std::optional<std::size_t> anchor; ///< The base whose offset is 1, if that is not its first.
};

/// Whether a hit on that strand lies the wanted way in a region. `both` stands for either.
constexpr bool is_oriented(Strand hit, Strand region, Orientation wanted) {
    return wanted == Orientation::any || hit == Strand::both ||
           (hit == region) == (wanted == Orientation::sense);
}

/// The regions of one record, in order. They may nest, overlap and repeat.
class RecordRegions {
public:
    bool are_clipped = false; ///< Whether they stop at the end of the record, wherever that proves to be.

    void add(Range span, Strand strand, std::size_t key) {
        constexpr std::size_t key_bits = (std::size_t{1} << 56U) - 1;
        all_.push_back({span, key & key_bits, strand});
    }

    /// After the last `add`.
    void build_index(Orientation orientation);

    [[nodiscard]] std::span<Region const> all() const { return all_; }

    /// Whether one of them holds the whole hit, and is oriented as `build_index` was told.
    [[nodiscard]] bool contain(Range span, Strand strand) const;

    /// Of those that lie inside no other, the ones that end after `position`. Their starts and ends rise.
    [[nodiscard]] std::span<Range const> outermost_from(std::size_t position) const;

    /// The index of the first one from `index` on that ends after `position`, or else their number.
    [[nodiscard]] std::size_t next_past(std::size_t position, std::size_t index) const;

private:
    static constexpr std::size_t block = 256;

    std::vector<Region> all_;
    std::vector<std::size_t> block_ends_; ///< The last end in each block of regions.
    /// The outermost of those that admit a hit of each strand. With any orientation, only that of `both`.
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

    /// Fills `found` with those of a record, which may go by several names.
    virtual void find(RecordIdentity const& record, std::vector<RecordRegions const*>& found) const = 0;

    [[nodiscard]] virtual RegionLabel label_of(RecordIdentity const& record, Region const& region) const = 0;

    /// All of a record's, or null. Those under several names are put together in `joined`.
    RecordRegions const* find_all(RecordIdentity const& record, RecordRegions& joined) const;
};

} // namespace motifgrep
