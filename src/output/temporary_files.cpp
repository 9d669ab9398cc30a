#include "output/temporary_files.hpp"

#include <fcntl.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <filesystem>

namespace motifgrep {
namespace {

/// A signal handler can take no lock, so the paths stand in a list whose entries are never freed.
std::atomic<TemporaryFile::Listing*> first_listing;

/// Whoever could use the file that is replaced can use the new one, as far as the system lets us say so.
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

    constexpr char const* access_list = "system.posix_acl_access";
    std::array<char, 4096> list{};
    if (ssize_t const size = ::getxattr(target.c_str(), access_list, list.data(), list.size());
        size > 0 && has_group)
        ::fsetxattr(descriptor, access_list, list.data(), static_cast<std::size_t>(size), 0);
}

/// For a file that can be written but not replaced, such as one that a container has mounted. Returns whether
/// it worked; if not, `errno` is set.
bool overwrite(std::string const& target, std::string const& source) {
    int const from = ::open(source.c_str(), O_RDONLY | O_CLOEXEC);
    int const into = from < 0 ? -1 : ::open(target.c_str(), O_WRONLY | O_CLOEXEC);
    struct stat status {};
    bool is_well = into >= 0 && ::fstat(from, &status) == 0;
    // Room is asked for first, so that a full disk leaves the earlier content whole.
    if (is_well && status.st_size != 0 && ::fallocate(into, FALLOC_FL_KEEP_SIZE, 0, status.st_size) != 0)
        is_well = errno != ENOSPC && errno != EDQUOT;
    for (off_t done = 0; is_well && done < status.st_size;)
        is_well = ::sendfile(into, from, &done, static_cast<std::size_t>(status.st_size - done)) > 0;
    is_well = is_well && ::ftruncate(into, status.st_size) == 0 && ::fsync(into) == 0;
    int const cause = errno;
    ::close(from);
    ::close(into);
    errno = cause;
    return is_well;
}

} // namespace

TemporaryFile::TemporaryFile(std::string target, std::filesystem::path const& folder)
    : target_{std::move(target)}, listing_{new Listing{nullptr, first_listing}} {
    while (!first_listing.compare_exchange_weak(listing_->next, listing_)) {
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
        listing_->path = path_.c_str();
        descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor_ >= 0)
            return true;
        listing_->path = nullptr;
        if (errno != EEXIST)
            return false;
    }
}

TemporaryFile::~TemporaryFile() {
    if (listing_->path != nullptr)
        ::unlink(path_.c_str());
    listing_->path = nullptr;
}

bool TemporaryFile::swap_in() {
    struct stat earlier {};
    bool const is_taken = ::lstat(target_.c_str(), &earlier) == 0;
    swap_flags_ = is_taken ? RENAME_EXCHANGE : 0;
    return is_beside_target_ && (!is_taken || S_ISREG(earlier.st_mode)) &&
           ::renameat2(AT_FDCWD, path_.c_str(), AT_FDCWD, target_.c_str(), swap_flags_) == 0;
}

void TemporaryFile::swap_back() const {
    ::renameat2(AT_FDCWD, target_.c_str(), AT_FDCWD, path_.c_str(), swap_flags_);
}

bool TemporaryFile::replace_target() const {
    return (is_beside_target_ && ::rename(path_.c_str(), target_.c_str()) == 0) || overwrite(target_, path_);
}

void remove_temporary_files() noexcept {
    for (TemporaryFile::Listing const* listing = first_listing; listing != nullptr; listing = listing->next)
        if (char const* const path = listing->path)
            ::unlink(path);
}

} // namespace motifgrep
