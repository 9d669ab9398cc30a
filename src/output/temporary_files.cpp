#include "output/temporary_files.hpp"

#include <fcntl.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <filesystem>

namespace motifgrep {
namespace {

/// A signal handler can take no lock, so the paths stand in fixed slots. A run has at most three outputs.
std::array<std::atomic<char const*>, 8> live_paths;

void replace_live_path(char const* old_path, char const* new_path) {
    for (std::atomic<char const*>& slot : live_paths)
        if (char const* expected = old_path; slot.compare_exchange_strong(expected, new_path))
            return;
}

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

/// While it lives, signals wait.
class SignalsHeld {
public:
    SignalsHeld() {
        sigset_t all;
        ::sigfillset(&all);
        ::pthread_sigmask(SIG_BLOCK, &all, &before_);
    }
    SignalsHeld(SignalsHeld const&) = delete;
    SignalsHeld& operator=(SignalsHeld const&) = delete;
    ~SignalsHeld() { ::pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

} // namespace

TemporaryFile::TemporaryFile(std::string const& target) : target_{target} {
    if (create_in(std::filesystem::path{target}.parent_path(), 0666)) {
        inherit_access(descriptor_, target);
    } else if (int const cause = errno; ::access(target.c_str(), W_OK) != 0) {
        errno = cause;
    } else {
        // The file may be written though its folder may not.
        std::error_code error;
        is_beside_target_ = !create_in(std::filesystem::temp_directory_path(error), 0600);
    }
}

bool TemporaryFile::create_in(std::filesystem::path const& folder, mode_t mode) {
    for (unsigned attempt = 0;; ++attempt) {
        path_ =
            folder / (".motifgrep-" + std::to_string(::getpid()) + "-" + std::to_string(attempt) + ".tmp");
        // Listed first, so that no signal finds the file made but unknown.
        replace_live_path(nullptr, path_.c_str());
        descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        is_pending_ = descriptor_ >= 0;
        if (is_pending_)
            return true;
        replace_live_path(path_.c_str(), nullptr);
        if (errno != EEXIST)
            return false;
    }
}

TemporaryFile::~TemporaryFile() {
    if (is_pending_)
        ::unlink(path_.c_str());
    replace_live_path(path_.c_str(), nullptr);
}

bool TemporaryFile::move_to_target() {
    // A signal must not leave the target half written.
    SignalsHeld const held;
    replace_live_path(path_.c_str(), nullptr);
    is_pending_ = false;
    if (is_beside_target_ && ::rename(path_.c_str(), target_.c_str()) == 0)
        return true;
    if (!overwrite(target_, path_))
        return false;
    ::unlink(path_.c_str());
    return true;
}

void remove_temporary_files() noexcept {
    for (std::atomic<char const*> const& slot : live_paths)
        if (char const* const path = slot.load())
            ::unlink(path);
}

} // namespace motifgrep
