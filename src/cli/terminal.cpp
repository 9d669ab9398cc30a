#include "cli/terminal.hpp"

#include "output/escape.hpp"
#include "request/options/option_table.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include <sys/ioctl.h>
#include <unistd.h>

namespace motifgrep::cli {
namespace {

using namespace std::chrono_literals;

/// There is nobody to tell if this fails.
void write_error_stream(std::string const& text) {
    static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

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

void Console::say(Kind kind, std::string const& text) {
    has_errors_ = has_errors_ || kind == Kind::error;
    clear_progress_bar();
    // Messages quote from files, whose bytes must not steer the terminal.
    std::string lines = "motifgrep: ";
    if (kind != Kind::detail)
        lines += kind == Kind::error ? "error: " : "warning: ";
    std::string const spelled = spell_as_flags(text);
    for (std::string_view rest = spelled; !rest.empty();)
        lines.append(for_terminal(take_line(rest))) += '\n';
    write_error_stream(lines);
}

void Console::begin_progress(std::optional<std::uint64_t> total) {
    if (progress_ == When::automatic && ::isatty(STDERR_FILENO) == 0)
        progress_ = When::never;
    total_ = total;
    start_ = Clock::now();
    next_draw_ = start_ + (progress_ == When::automatic ? 1s : 0s);
}

void Console::advance(std::uint64_t bytes) {
    done_ += bytes;
    if (progress_ != When::never && Clock::now() >= next_draw_)
        draw_bar();
}

void Console::end_progress() {
    if (progress_ == When::always) {
        draw_bar();
        write_error_stream("\n");
        bar_width_ = 0;
    }
    clear_progress_bar();
}

void Console::clear_progress_bar() {
    if (bar_width_ != 0)
        write_error_stream('\r' + std::string(std::exchange(bar_width_, 0), ' ') + '\r');
}

void Console::draw_bar() {
    constexpr double cells = 24;
    Clock::time_point const now = Clock::now();
    double const seconds = std::max(std::chrono::duration<double>(now - start_).count(), 1e-6);
    double const megabytes = static_cast<double>(done_) / 1e6;
    std::string bar = fmt::format("{:.1f} MB  {:.1f} MB/s", megabytes, megabytes / seconds);
    if (total_ && done_ != 0) {
        double const share = std::min(static_cast<double>(done_) / static_cast<double>(*total_), 1.0);
        auto const left = static_cast<std::uint64_t>(seconds * (1 - share) / share);
        bar = fmt::format("[{:.<24}] {:3.0f}%  {}  {}:{:02} left",
                          std::string(static_cast<std::size_t>(share * cells), '#'), 100 * share, bar,
                          left / 60, left % 60);
    }
    bar_width_ = std::max(bar_width_, bar.size());
    write_error_stream(fmt::format("\r{:{}}", bar, bar_width_));
    next_draw_ = now + 200ms;
}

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
