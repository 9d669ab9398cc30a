#pragma once

#include "input/text_file.hpp"

#include <deque>

namespace motifgrep {

/// The lines of a pattern file, less blank ones and comments, with a look ahead.
class PatternLines {
public:
    struct Line {
        std::string_view text;
        std::uint64_t number;
    };

    explicit PatternLines(std::string const& path) : file_{path} {}

    /// It is valid until the next call of either function.
    std::optional<Line> next() {
        if (ahead_.empty())
            return read();
        assigned_ = std::move(ahead_.front());
        ahead_.pop_front();
        return Line{assigned_.first, assigned_.second};
    }

    /// The line that comes after so many others. It is valid until it is taken.
    std::optional<Line> peek(std::size_t distance = 0) {
        for (std::optional<Line> line; ahead_.size() <= distance && (line = read());)
            ahead_.emplace_back(line->text, line->number);
        if (ahead_.size() <= distance)
            return std::nullopt;
        return Line{ahead_[distance].first, ahead_[distance].second};
    }

    [[nodiscard]] TextFile const& file() const { return file_; }

private:
    using KeptLine = std::pair<std::string, std::uint64_t>;

    std::optional<Line> read() {
        while (std::optional<std::string_view> const line = file_.next_line())
            if (std::string_view const text = trim(*line); !text.empty() && !text.starts_with('#'))
                return Line{*line, file_.line_number()};
        return std::nullopt;
    }

    TextFile file_;
    std::deque<KeptLine> ahead_;
    KeptLine assigned_;
};

} // namespace motifgrep
