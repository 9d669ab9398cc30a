#include "io/temporary_files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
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
    if (struct stat earlier{}; ::stat(target.c_str(), &earlier) == 0)
        ::fchmod(descriptor_, earlier.st_mode & 0777U);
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
