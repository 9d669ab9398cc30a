#pragma once

#include <sys/types.h>

#include <atomic>
#include <filesystem>
#include <string>

namespace motifgrep {

/// A file that is to take the place of another. What has its name in the end is removed.
class TemporaryFile {
public:
    struct CleanupEntry {
        std::atomic<char const*> path; ///< Null unless the file is to be removed.
        CleanupEntry* next;
    };

    /// Creates a hidden file, in `folder` if it can. That is the target's, or one above it. If that fails,
    /// `descriptor()` is negative and `errno` is set.
    TemporaryFile(std::string target, std::filesystem::path const& folder);
    TemporaryFile(TemporaryFile const&) = delete;
    TemporaryFile& operator=(TemporaryFile const&) = delete;
    ~TemporaryFile();

    /// For the caller to write to and to close.
    [[nodiscard]] int descriptor() const { return descriptor_; }

    [[nodiscard]] std::string const& path() const { return path_; }

    /// Changes places with the target, which `swap_back` can undo. Not every file system can.
    bool swap_in();
    void swap_back() const;

    /// For good: by renaming, or where the system forbids that, by overwriting. If it fails, `errno` is set.
    [[nodiscard]] bool replace_target() const;

    void keep() { cleanup_->path = nullptr; }

private:
    bool create_in(std::filesystem::path const& folder, mode_t mode);
    [[nodiscard]] bool move(std::string const& from, std::string const& onto) const;

    std::string target_;
    CleanupEntry* cleanup_;
    std::string path_;
    int descriptor_ = -1;
    bool has_earlier_target_ = false;
    bool is_beside_target_ = true;
};

/// Removes all temporary files of the process. Safe in a signal handler.
void remove_temporary_files() noexcept;

} // namespace motifgrep
