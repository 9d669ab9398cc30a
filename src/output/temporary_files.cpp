#include "output/temporary_files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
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

} // namespace

TemporaryFile::TemporaryFile(std::string const& target) : target_{target} {
    std::filesystem::path const folder = std::filesystem::path{target}.parent_path();
    for (unsigned attempt = 0; descriptor_ < 0; ++attempt) {
        path_ =
            folder / (".motifgrep-" + std::to_string(::getpid()) + "-" + std::to_string(attempt) + ".tmp");
        // Listed first, so that no signal finds the file made but unknown.
        replace_live_path(nullptr, path_.c_str());
        descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor_ < 0) {
            replace_live_path(path_.c_str(), nullptr);
            path_.clear();
            if (errno != EEXIST)
                return;
        }
    }
    inherit_access(descriptor_, target);
}

TemporaryFile::~TemporaryFile() {
    if (!path_.empty())
        ::unlink(path_.c_str());
    replace_live_path(path_.c_str(), nullptr);
}

bool TemporaryFile::move_to_target() {
    if (::rename(path_.c_str(), target_.c_str()) != 0)
        return false;
    replace_live_path(path_.c_str(), nullptr);
    path_.clear();
    return true;
}

void remove_temporary_files() noexcept {
    for (std::atomic<char const*> const& slot : live_paths)
        if (char const* const path = slot.load())
            ::unlink(path);
}

} // namespace motifgrep
