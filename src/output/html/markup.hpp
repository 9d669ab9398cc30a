#pragma once

#include "results/report/histogram.hpp"
#include "results/report/logo_counts.hpp"
#include "results/report/site.hpp"
#include "support/range.hpp"

#include <string>

// The functions of this folder return HTML. Their string arguments are HTML too, so a user's text must go
// through `text` first.
namespace motifgrep::report {

/// A user's text, escaped. A pattern or a header may be megabytes long, so it is cut short.
std::string text(std::string_view raw, std::size_t longest = longest_text);

/// A pattern's name, and its label if it has one.
std::string pattern_title(Query const& query, std::size_t pattern, std::size_t longest = longest_text);

/// Formats a number with thousands separators.
std::string number(std::uint64_t value);

/// Such as "1 hit" or "1,200 hits".
std::string counted(std::uint64_t count, std::string_view noun);

/// Returns 0 if `whole` is 0.
double percent(std::uint64_t part, std::uint64_t whole);

/// A large number at the top of the page.
std::string tile(std::uint64_t count, std::string_view noun, std::string_view remark = {});

/// Such as "The top 30 of 200 genes. ", or empty if all are shown.
std::string part_remark(std::string_view which, std::size_t shown, std::size_t all, std::string_view noun);

// These return an empty string if their content is empty.
std::string section(std::string_view heading, std::string_view content, std::string_view remark = {});
std::string figure(std::string_view caption, std::string_view remark, std::string_view content);
std::string table(std::string_view kind, std::string_view header, std::string_view rows);
std::string side_by_side(std::string_view content);

struct Share {
    std::string name;
    std::uint64_t count;
    std::string_view color; ///< A class of the style sheet.
};

/// One bar, divided among the shares, with a legend. Empty if all are 0.
std::string share_bar(std::vector<Share> const& shares);

struct Axis {
    std::uint64_t first = 0; ///< What the number 0 is shown as.
    bool is_reversed = false;
    bool skips_empty_start = false;
    std::vector<std::pair<Range, std::string>> spans; ///< Named ranges of the axis, such as records.
    std::vector<std::string_view> ticks;              ///< Labels to show in place of numbers.
};

/// A figure with a column for each bin. Empty if there are no bins.
std::string column_chart(std::string_view caption, Histogram const& histogram, Axis const& axis = {});

/// The height of a stack is the information at its place, in bits.
std::string sequence_logo(LogoCounts::Logo const& logo);

} // namespace motifgrep::report
