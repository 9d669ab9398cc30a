#pragma once

#include "output/added_columns.hpp"
#include "output/row_output.hpp"
#include "scan/hit_builder.hpp"

namespace motifgrep {

struct ViewStyle {
    std::size_t width = 80;
    std::size_t position_digits = 9; ///< It grows if a position has more.
    bool has_colour = false;
};

/// Hits for the eye: under their file and record, aligned, each in some context. Unlike a row, a line depends
/// on those before it, so it takes the hits one by one, in order.
class HitView {
public:
    /// The flank that a query must have for the widest context.
    static constexpr std::uint32_t most_context = 30;

    HitView(Query const& query, RowOutput output, AddedColumns added, ViewStyle style);

    void add(FullHit const& hit);

    /// Writes the total. `is_whole` is false if the search was stopped.
    void finish(bool is_whole);

private:
    [[nodiscard]] std::string painted(std::string_view colour, std::string_view text) const;
    [[nodiscard]] std::string headings(FullHit const& hit);
    [[nodiscard]] std::string figures(FullHit const& hit) const;
    [[nodiscard]] std::string marked_match(FullHit const& hit, std::size_t room);

    Query const& query_;
    RowOutput output_;
    AddedColumns added_;
    ViewStyle style_;
    std::size_t name_width_ = 0;
    std::optional<std::size_t> file_;
    std::uint64_t record_ = 0;
    std::uint64_t hits_ = 0;
    std::uint64_t records_ = 0;
    std::uint64_t files_ = 0;
    bool has_marks_ = false;
};

} // namespace motifgrep
