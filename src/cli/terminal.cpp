#include "cli/terminal.hpp"

#include "input/input_file.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

namespace motifgrep::cli {
namespace {

std::string_view variable(char const* name) {
    char const* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

std::size_t terminal_width() {
    if (winsize size{}; ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col != 0)
        return size.ws_col;
    return parse_number<std::uint16_t>(variable("COLUMNS")).value_or(ViewStyle{}.width);
}

/// No record is much longer than its file, so columns of this width stay aligned without a look ahead.
std::size_t position_digits(std::vector<std::string> const& inputs) {
    constexpr std::uint64_t usual_compression = 5;
    constexpr std::uint64_t longest_chromosome = 999'999'999;
    std::uint64_t longest = 0;
    for (std::string const& path : inputs)
        longest = std::max(longest, regular_file_size(path).value_or(longest_chromosome) * usual_compression);
    return std::to_string(std::min(longest, longest_chromosome)).size();
}

} // namespace

bool writes_to_terminal(Arguments const& arguments) {
    return arguments.value("output").value_or("-") == "-" && ::isatty(STDOUT_FILENO) != 0;
}

ViewStyle view_style_for(Arguments const& arguments, std::vector<std::string> const& inputs) {
    std::string const colour = arguments.value("color").value_or("auto");
    bool const can_show_colour =
        writes_to_terminal(arguments) && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
    return {terminal_width(), position_digits(inputs),
            colour == "auto" ? can_show_colour : colour == "always"};
}

} // namespace motifgrep::cli
