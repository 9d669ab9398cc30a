#include "input/compression/gzip/window.hpp"

#include <algorithm>

namespace motifgrep::gzip {
namespace {

/// How many of `tokens` come before the first match that reaches too far, if `history` bytes precede them.
std::size_t count_within_reach(std::span<Token const> tokens, std::size_t history) {
    for (std::size_t index = 0; index < tokens.size() && history < window_size; ++index) {
        Token const token = tokens[index];
        // All ones for a match and 0 for literals. A branch on that would often be mispredicted.
        unsigned const match_mask = (raw(token) & literal_flag) / literal_flag - 1;
        if ((payload(token) & match_mask) > history)
            return index;
        history += text_length(token);
    }
    return tokens.size();
}

} // namespace

std::string_view Window::history() const {
    std::size_t const size = std::min(end_ - begin_, window_size);
    return view(buffer_).substr(end_ - size, size);
}

std::span<char> Window::room() {
    if (end_ >= window_size + step_size) {
        std::memcpy(buffer_.data(), &buffer_[end_ - window_size], window_size);
        begin_ = 0;
        taken_ = end_ = window_size;
    }
    return std::span{buffer_}.subspan(end_, room_size);
}

void Window::add(std::span<Token const>& tokens) {
    char* const text = room().data();
    std::span<Token const> valid = tokens.first(count_within_reach(tokens, history().size()));
    std::size_t const valid_count = valid.size();
    commit(static_cast<std::size_t>(replay(valid, text, &buffer_[window_size + step_size]) - text));
    tokens = tokens.subspan(valid_count - valid.size());
}

std::string_view Window::take(std::size_t most) {
    std::string_view const text = view(buffer_).substr(taken_, std::min(most, end_ - taken_));
    taken_ += text.size();
    return text;
}

} // namespace motifgrep::gzip
