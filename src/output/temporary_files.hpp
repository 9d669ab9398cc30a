#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>

namespace motifgrep {

/// A file that is removed unless it is moved to its final name.
class TemporaryFile {
public:
    /// Creates a hidden file, beside `target` if it can. If that fails, `descriptor()` is negative and
    /// `errno` is set.
    explicit TemporaryFile(std::string const& target);
    TemporaryFile(TemporaryFile const&) = delete;
    TemporaryFile& operator=(TemporaryFile const&) = delete;
    ~TemporaryFile();

    /// For the caller to write to and to close.
    [[nodiscard]] int descriptor() const { return descriptor_; }

    [[nodiscard]] std::string const& path() const { return path_; }

    /// Replaces the target, or where the system forbids that, overwrites it. Returns whether it worked; if
    /// not, `errno` is set, and this file stays, as it holds all the work.
    bool move_to_target();

private:
    bool create_in(std::filesystem::path const& folder, mode_t mode);

    std::string target_;
    std::string path_;
    int descriptor_ = -1;
    bool is_pending_ = false;
    bool is_beside_target_ = true;
};

/// Removes all temporary files of the process. Safe in a signal handler.
void remove_temporary_files() noexcept;

} // namespace motifgrep
