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

} // namespace motifgrep::cli
