#pragma once

#include <string>

namespace motifgrep {

/// A file that is removed unless it is moved to its final name.
class TemporaryFile {
public:
    /// Creates a hidden file beside `target`. If that fails, `descriptor()` is negative and `errno` is set.
    explicit TemporaryFile(std::string const& target);
    TemporaryFile(TemporaryFile const&) = delete;
    TemporaryFile& operator=(TemporaryFile const&) = delete;
    ~TemporaryFile();

    /// For the caller to write to and to close.
    [[nodiscard]] int descriptor() const { return descriptor_; }

    /// Returns whether it worked; if not, `errno` is set.
    bool move_to_target();

private:
    std::string target_;
    std::string path_;
    int descriptor_ = -1;
};

/// Removes all temporary files of the process. Safe in a signal handler.
void remove_temporary_files() noexcept;

} // namespace motifgrep
