#pragma once

#include "regions/bed_file.hpp"
#include "regions/regions.hpp"

#include <map>

namespace motifgrep {

/// What the records read so far show about a list of regions, for warnings that the two do not fit.
struct RegionNotes {
    Regions const* source = nullptr;           ///< The list that the notes are about.
    std::vector<std::uint32_t> met;            ///< The numbers of the list's records that were seen.
    std::vector<std::string> other_ids;        ///< The ids of a file's first records that have no region.
    std::optional<std::string_view> too_short; ///< The first record with a region that starts past its end.
};

/// The regions of a BED file, or one that was typed, by the name of their record.
class ListedRegions final : public Regions {
public:
    struct OfRecord : RecordRegions {
        std::size_t number = 0; ///< The record's number, in the order of the source.
    };

    /// `source` is a BED file or, if there is no such file, a region as in `chr1:1,001-2,000`. Throws
    /// `InputError` if it cannot be read, `QueryError` if it is malformed or lacks a strand that is needed.
    explicit ListedRegions(std::string source, Orientation orientation = Orientation::any);

    void find(RecordIdentity const& record, std::vector<RecordRegions const*>& found) const override;
    [[nodiscard]] RegionLabel label_of(RecordIdentity const& record, Region const& region) const override;

    /// The regions of the record with this name; null if there are none.
    [[nodiscard]] OfRecord const* named(std::string_view record) const;

    /// Adds a finished record to `notes`. `ordinal` is the number of records before it in its file.
    void note(RecordIdentity const& record, std::uint64_t ordinal, std::size_t length,
              RegionNotes& notes) const;

    /// The names of the records that have regions, by their number.
    [[nodiscard]] std::vector<std::string_view> const& records() const { return records_; }
    [[nodiscard]] std::string const& source() const { return source_; }
    [[nodiscard]] std::size_t longest() const { return longest_; }

    /// The warnings from reading the source.
    [[nodiscard]] std::vector<std::string> const& warnings() const { return warnings_; }

private:
    void add(GivenRegion const& region);

    std::string source_;
    std::map<std::string, OfRecord, std::less<>> by_record_;
    std::vector<std::string_view> records_;
    std::string names_; ///< The regions' names, a line each. A region's key is the offset of its name.
    std::size_t longest_ = 0;
    std::vector<std::string> warnings_;
};

} // namespace motifgrep
