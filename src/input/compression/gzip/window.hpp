#pragma once

#include "input/compression/gzip/replay.hpp"
#include "support/buffer.hpp"

namespace motifgrep::gzip {

/// The text of one member: the last 32 KiB, which matches copy from, and after that what has yet to be taken.
/// Text may be added only when all has been taken.
class Window {
public:
    /// The size of `room`. It holds the blocks of common compressors whole, but most of it is seldom touched.
    static constexpr std::size_t room_size = std::size_t{512} << 10U;

    void clear() { begin_ = taken_ = end_ = window_size; }

    /// The text that a match may copy from.
    [[nodiscard]] std::string_view history() const;

    /// Where the caller may write more text, and then `commit` its size.
    std::span<char> room();
    void commit(std::size_t size) { end_ += size; }

    /// Adds the text of some of the first of `tokens`, and drops those. Adds none if the first is a match
    /// that reaches back past the start of the member.
    void add(std::span<Token const>& tokens);

    [[nodiscard]] bool has_text() const { return taken_ != end_; }

    /// Up to `most` bytes of the text that has not been taken yet.
    std::string_view take(std::size_t most);

private:
    /// `add` stops after about this much text, which then is still in the core's cache when it is taken.
    static constexpr std::size_t step_size = std::size_t{96} << 10U;
    static_assert(replay_overshoot <= room_size);

    /// The member begins no earlier than `window_size`, so that no distance leads out of the buffer.
    Bytes buffer_ = Bytes(window_size + step_size + room_size);
    std::size_t begin_ = window_size;
    std::size_t taken_ = window_size;
    std::size_t end_ = window_size;
};

} // namespace motifgrep::gzip
