#pragma once

#include "input/batch.hpp"
#include "regions/bed_file.hpp"

#include <map>
#include <span>

// The folder `regions` has the named, stranded stretches of records in which hits must lie. Nothing after it
// knows where they came from.
namespace motifgrep {

struct Region {
    Range span;
    std::size_t name_begin : 56 = 0;  ///< Among all names, which are in the order of the source.
    Strand strand : 8 = Strand::both; ///< `both` if it has none.

    /// By start, by end, and then as given.
    bool operator<(Region const& other) const {
        if (span.begin != other.span.begin)
            return span.begin < other.span.begin;
        return span.end != other.span.end ? span.end < other.span.end : name_begin < other.name_begin;
    }
};

/// Whether a hit on that strand lies the wanted way in a region. `both` stands for either.
constexpr bool is_oriented(Strand hit, Strand region, Orientation wanted) {
    return wanted == Orientation::any || hit == Strand::both ||
           (hit == region) == (wanted == Orientation::sense);
}

/// The regions of one record, in order. They may nest, overlap and repeat.
class RecordRegions {
public:
    std::string_view record;
    std::size_t number = 0; ///< Of the record, in the order of the source.

    void add(Region const& region) { all_.push_back(region); }

    /// After the last `add`.
    void settle(Orientation orientation);

    [[nodiscard]] std::span<Region const> all() const { return all_; }

    /// Whether one of them holds the whole hit, and is oriented as `settle` was told.
    [[nodiscard]] bool hold(Range span, Strand strand) const;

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

/// Regions, by the name of their record.
class Regions {
public:
    /// `source` is a BED file or, if there is no such file, a region as in `chr1:1,001-2,000`. Throws
    /// `InputError` if it cannot be read, `QueryError` if it is malformed or lacks a strand that is needed.
    explicit Regions(std::string const& source, Orientation orientation = Orientation::any);

    /// Fills `found` with those of a piece's record, which may go by several names.
    void find(Batch const& batch, std::size_t piece, std::vector<RecordRegions const*>& found) const;

    /// Null if there are none.
    [[nodiscard]] RecordRegions const* find(std::string_view record) const;

    /// By number.
    [[nodiscard]] std::vector<std::string_view> const& records() const { return records_; }

    /// Empty if it has none.
    [[nodiscard]] std::string_view name_of(Region const& region) const {
        std::string_view const rest = std::string_view{names_}.substr(region.name_begin);
        return rest.substr(0, rest.find('\n'));
    }

    [[nodiscard]] std::size_t longest() const { return longest_; }

    /// From reading the source.
    [[nodiscard]] std::vector<std::string> const& warnings() const { return warnings_; }

private:
    void add(GivenRegion const& region);

    std::map<std::string, RecordRegions, std::less<>> by_record_;
    std::vector<std::string_view> records_;
    std::string names_; ///< A line each.
    std::size_t longest_ = 0;
    std::vector<std::string> warnings_;
};

} // namespace motifgrep
