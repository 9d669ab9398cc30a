#pragma once

#include "input/read_ahead.hpp"

#include <atomic>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace motifgrep {

/// The size of the file at `path`, or of standard input for `-`, if it is a regular file.
std::optional<std::uint64_t> regular_file_size(std::string const& path);

/// A file or pipe that is read once, from start to end. Failures are `Fault`s.
class InputFile {
public:
    /// A wait for a pipe's writer gives up when `cancelled` is set. If `ahead` is not 0, a `ReadAhead` takes
    /// up to so many bytes out of a pipe before they are asked for.
    InputFile(std::string const& path, std::atomic<bool> const* cancelled, std::size_t ahead);
    InputFile(InputFile const&) = delete;
    InputFile& operator=(InputFile const&) = delete;
    ~InputFile();

    /// The first `count` bytes, or all of a shorter file. Only for before the first `read`, which gives them
    /// again.
    std::string_view peek(std::size_t count);

    /// Fills `target`, unless the file ends first, and returns how much it got.
    std::size_t read(std::span<char> target);

    /// Moves past the next `count` bytes without reading them, and returns their offset for `read_at`. Does
    /// nothing unless the file is regular and has so many.
    std::optional<std::uint64_t> pass_over(std::size_t count);

    /// Fills `target` from a regular file. Any thread may call this at any time.
    void read_at(std::uint64_t offset, std::span<char> target) const;

    [[nodiscard]] std::uint64_t position() const { return position_; }
    [[nodiscard]] bool has_read_ahead() const { return read_ahead_ != nullptr; }

private:
    std::size_t read_some(std::span<char> target);
    std::size_t read_directly(std::span<char> target, std::atomic<bool> const* cancelled) const;

    int descriptor_;
    std::atomic<bool> const* cancelled_;
    bool is_regular_ = false;
    bool has_ended_ = false;
    std::uint64_t known_size_ = 0; ///< What was left of a regular file when it was opened.
    std::string peeked_;           ///< What `peek` has taken from the file, and `read` has yet to give.
    std::uint64_t position_ = 0;
    std::unique_ptr<ReadAhead> read_ahead_;
};

} // namespace motifgrep
