#pragma once

#include "pattern/files/sheet_layout.hpp"

#include <set>

namespace motifgrep {

/// Reads patterns from rows of any number of columns, as a person or a spreadsheet wrote them. The first rows
/// are held back until they have shown the layout; the rest stream through. Throws `Fault`.
class Sheet {
public:
    struct Line {
        std::string text;
        std::uint64_t number;
    };

    /// Where a row could be meant otherwise than it is read, `warnings` gets a line.
    Sheet(PatternFileOptions const& options, PatternList& patterns, std::vector<std::string>& warnings)
        : options_{options}, patterns_{patterns}, warnings_{warnings} {}

    void add(std::string_view text, std::uint64_t line);
    void finish();

private:
    void hold(std::string_view text, std::uint64_t line);
    void settle_layout();
    void choose_separator();
    [[nodiscard]] Cells cells_in(std::string_view text) const;
    [[nodiscard]] Cells split_at_blank(std::string const& cell) const;
    void read_row(std::string_view text, std::uint64_t line);
    void check_packed_row(Cells const& cells, std::string_view text, std::uint64_t line);
    void warn_once(std::uint64_t line, std::string_view text);

    PatternFileOptions const& options_;
    PatternList& patterns_;
    std::vector<std::string>& warnings_;
    std::optional<Line> open_row_; ///< It ended inside quotes.
    std::vector<Line> held_;
    std::size_t held_size_ = 0;
    char separator_ = '\t';
    std::optional<SheetLayout> layout_;
    std::size_t last_width_ = 0;
    std::set<std::string_view> warned_;
};

} // namespace motifgrep
