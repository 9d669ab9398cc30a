#pragma once

#include "input/batch.hpp"

#include <map>
#include <span>
#include <string>

// The folder `regions` says which stretches of the records are searched.
namespace motifgrep {

/// Intervals, by the name of their record. A hit must lie wholly inside one of them.
class Regions {
public:
    /// Those under one name. None lies inside another, so both their starts and their ends rise.
    struct Named {
        std::string_view name;
        std::size_t number = 0; ///< In the order of the source.
        std::vector<Range> ranges;

        [[nodiscard]] bool contains(Range span) const;

        /// Those that end after `position`.
        [[nodiscard]] std::span<Range const> from(std::size_t position) const;
    };

    /// `source` is a BED file or, if there is no such file, a region as in `chr1:1,001-2,000`. Throws
    /// `InputError` if it cannot be read, `QueryError` if it is malformed.
    explicit Regions(std::string const& source);

    /// Fills `found` with those of a piece's record, which may go by several names.
    void find(Batch const& batch, std::size_t piece, std::vector<Named const*>& found) const;

    /// Null if there are none.
    [[nodiscard]] Named const* find(std::string_view name) const;

    /// By number.
    [[nodiscard]] std::vector<std::string_view> const& names() const { return names_; }

    [[nodiscard]] std::size_t longest() const { return longest_; }

    /// From reading the source.
    [[nodiscard]] std::vector<std::string> const& warnings() const { return warnings_; }

private:
    void add(std::string_view name, Range range);

    std::map<std::string, Named, std::less<>> by_name_;
    std::vector<std::string_view> names_;
    std::size_t longest_ = 0;
    std::vector<std::string> warnings_;
};

} // namespace motifgrep
