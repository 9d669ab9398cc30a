#pragma once

#include "request/listener.hpp"
#include "request/request.hpp"

#include <chrono>

namespace motifgrep::cli {

/// Writes messages and the progress bar to standard error. The bar is erased before each message.
class Console final : public Listener {
public:
    void set_progress(When progress) { progress_ = progress; }

    void say(Kind kind, std::string const& text) override;
    void begin_progress(std::optional<std::uint64_t> total) override;
    void advance(std::uint64_t bytes) override;
    void end_progress() override;
    void clear_progress_bar() override;

    [[nodiscard]] bool has_errors() const { return has_errors_; }

private:
    using Clock = std::chrono::steady_clock;

    void draw_bar();

    bool has_errors_ = false;
    When progress_ = When::never;
    std::optional<std::uint64_t> total_;
    std::uint64_t done_ = 0;
    Clock::time_point start_;
    Clock::time_point next_draw_;
    std::size_t bar_width_ = 0; ///< The width of the bar on the screen, or 0 if there is none.
};

/// Completes a request with what depends on the standard streams: standard input if no file is named, and the
/// width and colours of the view. With `prefers_view`, a terminal gets the view unless a format was given.
/// Throws `QueryError`.
void fit_to_terminal(Request& request, bool prefers_view);

} // namespace motifgrep::cli
