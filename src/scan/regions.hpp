#pragma once

#include "support/range.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace motifgrep {

/// The intervals of a BED file, by record. A hit must lie wholly inside one of them.
class Regions {
public:
    /// Of one record. None lies inside another, so both their starts and their ends rise.
    struct OfRecord {
        std::string_view id;
        std::size_t number = 0; ///< In the order of the file.
        std::vector<Range> ranges;

        [[nodiscard]] bool contains(Range span) const;
        /// Those that end after `position`.
        [[nodiscard]] std::span<Range const> from(std::size_t position) const;
    };

    /// Throws `InputError` if the file cannot be read, `QueryError` if it is malformed.
    explicit Regions(std::string const& path);

    /// Null if the record has none.
    [[nodiscard]] OfRecord const* find(std::string_view id) const;

    [[nodiscard]] std::size_t record_count() const { return records_.size(); }

    /// Of the ids that no record had, if there are any. `is_seen` is by number.
    [[nodiscard]] std::optional<std::string> warning(std::vector<bool> const& is_seen) const;

private:
    void add(std::string_view line, std::uint64_t number);

    std::string path_;
    std::map<std::string, OfRecord, std::less<>> records_;
};

} // namespace motifgrep
