#pragma once

#include "results/report/histogram.hpp"
#include "results/report/logo_counts.hpp"
#include "support/range.hpp"

#include <string>

namespace motifgrep::report {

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
