#include "cli/terminal.hpp"

#include "support/text.hpp"

#include <sys/ioctl.h>
#include <unistd.h>
#include <utility>

namespace motifgrep::cli {
namespace {

std::string_view environment_variable(char const* name) {
    char const* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

std::size_t terminal_width() {
    if (winsize size{}; ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col != 0)
        return size.ws_col;
    return parse_number<std::uint16_t>(environment_variable("COLUMNS")).value_or(ViewStyle{}.width);
}

} // namespace

void fit_to_terminal(Request& request, bool prefers_view) {
    bool const has_no_input = request.files.paths.empty() && request.file_lists.empty();
    // The names of proteins need no sequence, so the annotation may be all there is.
    if (has_no_input && request.command == Command::names && !request.options.annotation.empty()) {
        request.files.paths.push_back(std::exchange(request.options.annotation, {}));
    } else if (has_no_input) {
        if (::isatty(STDIN_FILENO) != 0)
            throw QueryError("there is no input: name a file, or pipe one in; see 'motifgrep --help'");
        request.files.paths.emplace_back("-");
    }
    bool const is_terminal = request.output == "-" && ::isatty(STDOUT_FILENO) != 0;
    if (prefers_view && is_terminal && !request.format)
        request.format = OutputFormat::view;
    bool const can_show_colour =
        is_terminal && environment_variable("NO_COLOR").empty() && environment_variable("TERM") != "dumb";
    request.view_style = {terminal_width(), request.colour == When::automatic
                                                ? can_show_colour
                                                : request.colour == When::always};
}

} // namespace motifgrep::cli
