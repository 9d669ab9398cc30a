#pragma once

#include <sys/types.h>

#include <atomic>
#include <filesystem>
#include <string>

namespace motifgrep {

/// A hidden file that will replace a target. Whatever file has the temporary name at destruction is removed:
/// the unfinished result, or after `swap_in` the old target.
class TemporaryFile {
public:
    struct CleanupEntry {
        std::atomic<char const*> path; ///< Null unless the file is to be removed.
        CleanupEntry* next;
    };

    /// Creates the file in `folder`, which is the target's or one above it. If only the target itself is
    /// writable, uses the system's temporary folder. On failure `descriptor()` is negative and `errno` is
    /// set.
    TemporaryFile(std::string target, std::filesystem::path const& folder);
    TemporaryFile(TemporaryFile const&) = delete;
    TemporaryFile& operator=(TemporaryFile const&) = delete;
    ~TemporaryFile();

    /// For the caller to write to and to close.
    [[nodiscard]] int descriptor() const { return descriptor_; }

    [[nodiscard]] std::string const& path() const { return path_; }

    /// Exchanges names with the target, which `swap_back` can undo. Returns false if that is not possible
    /// here.
    bool swap_in();
    void swap_back() const;

    /// Replaces the target irreversibly: by renaming, or failing that by overwriting. Sets `errno` on
    /// failure.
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
