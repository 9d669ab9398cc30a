#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace motifgrep::cli {

enum class Progress : std::uint8_t { automatic, always, never };

/// Standard error: messages, and the progress bar that makes way for them.
class Console {
public:
    Console() = default;
    Console(Console const&) = delete;
    Console& operator=(Console const&) = delete;
    ~Console() = default;

    void say(std::string_view text);
    /// Says each warning once, though the searches of two mate files may both give it.
    void warn(std::string_view text) {
        if (warnings_.emplace(text).second)
            say("warning: " + notes_.emplace_back(text));
    }
    void complain(std::string_view text) {
        has_complained_ = true;
        say("error: " + notes_.emplace_back(text));
    }

    /// The warnings and errors so far.
    [[nodiscard]] std::vector<std::string> const& notes() const { return notes_; }

    [[nodiscard]] bool has_complained() const { return has_complained_; }

    /// `total` is the bytes to read, if that is known.
    void begin_progress(Progress progress, std::optional<std::uint64_t> total);
    void advance(std::uint64_t bytes);
    void end_progress();
    void clear_bar();

private:
    using Clock = std::chrono::steady_clock;

    void draw_bar();

    std::vector<std::string> notes_;
    std::set<std::string> warnings_;
    bool has_complained_ = false;
    Progress progress_ = Progress::never;
    std::optional<std::uint64_t> total_;
    std::uint64_t done_ = 0;
    Clock::time_point start_;
    Clock::time_point next_draw_;
    std::size_t bar_width_ = 0; ///< Of what is on the screen.
};

} // namespace motifgrep::cli
