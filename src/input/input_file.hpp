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

/// A file or pipe that is read once from start to end, with a look ahead. Failures are `Fault`s.
class InputFile {
public:
    /// A wait on an idle pipe gives up when `cancelled` is set. Up to `ahead` bytes of a pipe are read
    /// unasked.
    InputFile(std::string const& path, std::atomic<bool> const* cancelled, std::size_t ahead);
    InputFile(InputFile const&) = delete;
    InputFile& operator=(InputFile const&) = delete;
    ~InputFile();

    /// The bytes to come: at least `count`, unless the file ends first.
    std::string_view peek(std::size_t count);
    void skip(std::size_t count);

    /// Fills `target`, unless the file ends first, and returns how much it got.
    std::size_t read(std::span<char> target);

    /// Leaves the next `count` bytes for `read_at`, and returns where they lie. Does nothing unless the file
    /// is regular and has so many.
    std::optional<std::uint64_t> pass_over(std::size_t count);

    /// Any thread may call this at any time.
    void read_at(std::uint64_t offset, std::span<char> target) const;

    [[nodiscard]] std::uint64_t position() const { return position_; }

private:
    std::size_t read_some(std::span<char> target);
    std::size_t read_directly(std::span<char> target, std::atomic<bool> const* cancelled) const;

    int descriptor_;
    std::atomic<bool> const* cancelled_;
    bool is_regular_ = false;
    bool has_ended_ = false;
    std::uint64_t known_size_ = 0; ///< What was left of a regular file when it was opened.
    Bytes ahead_;
    std::size_t ahead_begin_ = 0;
    std::uint64_t position_ = 0;
    std::unique_ptr<ReadAhead> read_ahead_;
};

} // namespace motifgrep
