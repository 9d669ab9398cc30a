#pragma once

#include "pattern/pattern_file.hpp"

namespace motifgrep {

/// Reads patterns from rows of one or two columns, as a person or a spreadsheet wrote them. Throws `Fault`.
class Sheet {
public:
    /// Where a row could be meant otherwise than it is read, `doubts` gets a line.
    Sheet(Subject subject, PatternList& patterns, std::vector<std::string>& doubts)
        : subject_{subject}, patterns_{patterns}, doubts_{doubts} {}

    void add(std::string_view row, std::uint64_t line);

private:
    bool skips_as_title(std::vector<std::string> const& cells, std::uint64_t line);
    void doubt_once(bool& has_doubted, std::uint64_t line, std::string_view text);

    Subject subject_;
    PatternList& patterns_;
    std::vector<std::string>& doubts_;
    bool is_at_first_row_ = true;
    std::size_t columns_ = 0; ///< Of the last row.
    bool has_doubted_columns_ = false;
    bool has_doubted_name_ = false;
};

} // namespace motifgrep
