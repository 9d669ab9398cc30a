#pragma once

#include "support/fault.hpp"

#include <optional>

namespace motifgrep {

/// The longest header, and the longest line of any file that is read a line at a time.
inline constexpr std::size_t line_limit = std::size_t{16} << 20U;

/// Splits text into lines, and joins those that span chunks.
class LineJoiner {
public:
    /// `what` is what the error calls a line that is too long. `extra_room` is added to the limit.
    explicit LineJoiner(std::string_view what, std::size_t extra_room = 0)
        : what_{what}, limit_{line_limit + extra_room} {}

    /// Takes the next line off `text`, and returns it without its end; it is valid until the next call.
    /// If the line does not end in `text`, takes all and returns nothing.
    std::optional<std::string_view> take(std::string_view& text, std::uint64_t line_number) {
        if (!is_open_)
            joined_.clear();
        std::string_view const part = text.substr(0, text.find('\n'));
        if (joined_.size() + part.size() > limit_)
            throw Fault(line_number, std::string{what_} + " is longer than the limit of 16 MiB");
        is_open_ = part.size() == text.size();
        text.remove_prefix(part.size() + (is_open_ ? 0 : 1));
        if (!is_open_ && joined_.empty())
            return part;
        joined_ += part;
        return is_open_ ? std::nullopt : std::optional<std::string_view>{joined_};
    }

    [[nodiscard]] bool is_inside_line() const { return is_open_; }

private:
    std::string_view what_;
    std::size_t limit_;
    std::string joined_;
    bool is_open_ = false;
};

} // namespace motifgrep
