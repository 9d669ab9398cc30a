#pragma once

#include "output/row_format.hpp"
#include "results/row_output.hpp"

namespace motifgrep {

/// `--format view`: hits for people to read, aligned under their file and record, each with its flanks. A
/// line depends on those before it, so this takes the hits one by one, in order.
class HitView final : public RowCallback {
public:
    HitView(Query const& query, std::span<Input const> inputs, ViewStyle style,
            std::function<void(std::string_view)> write);

    void begin(Columns const& columns) override;

    /// Writes the total.
    void end(Completion completion) override;

private:
    void show(Row const& hit);
    [[nodiscard]] std::string coloured(std::string_view colour, std::string_view text) const;
    [[nodiscard]] std::string headings(Row const& hit);
    [[nodiscard]] std::string score_or_errors(Row const& hit) const;
    [[nodiscard]] std::string marked_match(Row const& hit, std::size_t room);

    Query const& query_;
    std::size_t input_files_;
    std::function<void(std::string_view)> write_;
    ViewStyle style_;
    std::size_t position_digits_; ///< The width of a position. It grows if one needs more.
    std::size_t name_width_ = 0;
    std::optional<std::size_t> file_;
    std::pair<std::uint64_t, std::size_t> record_; ///< The record and region of the last hit, by number.
    std::uint64_t hits_ = 0;
    std::uint64_t records_ = 0;
    std::uint64_t files_ = 0;
    bool has_cigars_ = false;
    bool has_regions_ = false;
    bool has_marks_ = false;
};

} // namespace motifgrep
