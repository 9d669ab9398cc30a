#include "cli/console.hpp"

#include "output/escape.hpp"
#include "request/options/option_table.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <utility>

namespace motifgrep::cli {
namespace {

using namespace std::chrono_literals;

/// There is nobody to tell if this fails.
void write_error_stream(std::string const& text) {
    static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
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

} // namespace motifgrep::cli
