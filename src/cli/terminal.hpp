#pragma once

#include "request/listener.hpp"
#include "request/request.hpp"

#include <chrono>

namespace motifgrep::cli {

/// Standard error: messages, and the progress bar that makes way for them.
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
    std::size_t bar_width_ = 0; ///< Of what is on the screen.
};

/// Fills in what depends on the standard streams: the input if none is named, and how the view looks. With
/// `prefers_view`, results that go to a terminal are shown as one. Throws `QueryError`.
void fit_to_terminal(Request& request, bool prefers_view);

} // namespace motifgrep::cli
