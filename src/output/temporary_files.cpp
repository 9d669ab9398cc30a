#include "output/temporary_files.hpp"

#include "support/system.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <filesystem>

namespace motifgrep {
namespace {

/// A signal handler can take no lock, so the paths stand in a list whose entries are never freed.
std::atomic<TemporaryFile::CleanupEntry*> first_cleanup_entry;

/// Gives the new file the owner, mode and access list of the one that it replaces, as far as the system
/// allows.
void inherit_access(int descriptor, std::string const& target) {
    struct stat earlier {};
    if (::stat(target.c_str(), &earlier) != 0)
        return;
    // Only root may give a file away, but an owner may choose among its own groups.
    bool const has_group = ::fchown(descriptor, earlier.st_uid, earlier.st_gid) == 0 ||
                           ::fchown(descriptor, static_cast<uid_t>(-1), earlier.st_gid) == 0;
    mode_t const mode = earlier.st_mode & 0777U;
    // Another group must not gain the rights that were meant for the old one.
    ::fchmod(descriptor, has_group ? mode : (mode & 0707U) | (mode & 07U) << 3U);
    if (has_group)
        copy_access_list(target.c_str(), descriptor);
}

/// Copies the rest of one open file into another. Returns whether it worked.
bool copy_content(int from, int into) {
    std::array<char, std::size_t{64} << 10U> block{};
    for (;;) {
        ssize_t const size = ::read(from, block.data(), block.size());
        if (size <= 0)
            return size == 0;
        for (ssize_t done = 0, count = 0; done < size; done += count)
            if ((count = ::write(into, block.data() + done, static_cast<std::size_t>(size - done))) <= 0)
                return false;
    }
}

/// For a file that can be written but not replaced, such as one that a container has mounted. Returns whether
/// it worked; if not, `errno` is set.
bool overwrite(std::string const& target, std::string const& source) {
    int const from = ::open(source.c_str(), O_RDONLY | O_CLOEXEC);
    int const into = from < 0 ? -1 : ::open(target.c_str(), O_WRONLY | O_CLOEXEC);
    struct stat status {};
    // Room is asked for first, so that a full disk leaves the earlier content whole.
    bool const succeeded = into >= 0 && ::fstat(from, &status) == 0 &&
                           reserve_disk_space(into, status.st_size) && copy_content(from, into) &&
                           ::ftruncate(into, status.st_size) == 0 && ::fsync(into) == 0;
    int const cause = errno;
    ::close(from);
    ::close(into);
    errno = cause;
    return succeeded;
}

} // namespace

TemporaryFile::TemporaryFile(std::string target, std::filesystem::path const& folder)
    : target_{std::move(target)}, cleanup_{new CleanupEntry{nullptr, first_cleanup_entry}} {
    while (!first_cleanup_entry.compare_exchange_weak(cleanup_->next, cleanup_)) {
    }
    if (create_in(folder, 0666)) {
        inherit_access(descriptor_, target_);
    } else if (int const cause = errno; ::access(target_.c_str(), W_OK) != 0) {
        errno = cause;
    } else {
        // The file may be written though its folder may not.
        std::error_code error;
        is_beside_target_ = !create_in(std::filesystem::temp_directory_path(error), 0600);
    }
}

bool TemporaryFile::create_in(std::filesystem::path const& folder, mode_t mode) {
    static std::atomic<unsigned> files_made;
    for (;;) {
        path_ = folder /
                (".motifgrep-" + std::to_string(::getpid()) + "-" + std::to_string(files_made++) + ".tmp");
        // Listed first, so that no signal finds the file made but unknown.
        cleanup_->path = path_.c_str();
        descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor_ >= 0)
            return true;
        cleanup_->path = nullptr;
        if (errno != EEXIST)
            return false;
    }
}

TemporaryFile::~TemporaryFile() {
    if (cleanup_->path != nullptr)
        ::unlink(path_.c_str());
    cleanup_->path = nullptr;
}

bool TemporaryFile::swap_in() {
    struct stat earlier {};
    has_earlier_target_ = ::lstat(target_.c_str(), &earlier) == 0;
    return is_beside_target_ && (!has_earlier_target_ || S_ISREG(earlier.st_mode)) && move(path_, target_);
}

void TemporaryFile::swap_back() const {
    static_cast<void>(move(target_, path_));
}

bool TemporaryFile::move(std::string const& from, std::string const& onto) const {
    return has_earlier_target_ ? exchange_files(from.c_str(), onto.c_str())
                               : ::rename(from.c_str(), onto.c_str()) == 0;
}

bool TemporaryFile::replace_target() const {
    return (is_beside_target_ && ::rename(path_.c_str(), target_.c_str()) == 0) || overwrite(target_, path_);
}

void remove_temporary_files() noexcept {
    for (TemporaryFile::CleanupEntry const* entry = first_cleanup_entry; entry != nullptr;
         entry = entry->next)
        if (char const* const path = entry->path)
            ::unlink(path);
}

} // namespace motifgrep
