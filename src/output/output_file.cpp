#include "output/output_file.hpp"

#include "output/bgzf_writer.hpp"
#include "support/text.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <linux/magic.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <filesystem>
#include <utility>

namespace motifgrep {
namespace {

/// What /proc shows of an open file looks like a link to it, but that file belongs to whoever opened it.
bool is_in_proc(std::filesystem::path const& path) {
    struct statfs status {};
    return ::statfs((path.parent_path() / ".").c_str(), &status) == 0 && status.f_type == PROC_SUPER_MAGIC;
}

/// A link stays a link, even if what it points to does not exist yet.
std::filesystem::path follow_links(std::filesystem::path path) {
    constexpr int most_links = 40;
    std::error_code error;
    for (int count = 0; count < most_links && !is_in_proc(path) && std::filesystem::is_symlink(path, error);
         ++count)
        path = path.parent_path() / std::filesystem::read_symlink(path, error);
    return path;
}

/// The descriptor of this process that a path stands for, as /dev/stdout does. To open it anew would give it
/// a position of its own, and what the shell writes next would overwrite our rows.
std::optional<int> own_descriptor(std::filesystem::path const& target) {
    std::error_code error;
    if (!std::filesystem::equivalent(target.parent_path() / ".", "/proc/self/fd", error))
        return std::nullopt;
    return parse_number<int>(target.filename().string());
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

bool look_at(std::string const& path, int standard, struct stat& status) {
    return (path == "-" ? ::fstat(standard, &status) : ::stat(path.c_str(), &status)) == 0;
}

} // namespace

OutputFile::OutputFile(std::string path, std::function<void()> before_terminal_write, CompressionLevel level)
    : path_{std::move(path)}, is_compressed_{is_compressed_name(path_)}, level_{level} {
    open();
    if (descriptor_ < 0)
        fail("create");
    if (::isatty(descriptor_) != 0)
        before_terminal_write_ = std::move(before_terminal_write);
}

void OutputFile::open() {
    struct stat status {};
    bool const exists = look_at(path_, STDOUT_FILENO, status);
    if (!exists && errno != ENOENT)
        return;
    std::filesystem::path const target = follow_links(path_);
    if (std::optional<int> const own = path_ == "-" ? STDOUT_FILENO : own_descriptor(target)) {
        descriptor_ = ::fcntl(*own, F_DUPFD_CLOEXEC, 0);
    } else if (is_in_proc(target) || (exists && !S_ISREG(status.st_mode))) {
        descriptor_ = ::open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    } else if (!exists || ::access(path_.c_str(), W_OK) == 0) {
        descriptor_ = temporary_.emplace(target).descriptor();
    }
    // A wider pipe means fewer waits for its reader. It is no loss if the system says no.
    if (descriptor_ >= 0 && S_ISFIFO(status.st_mode))
        ::fcntl(descriptor_, F_SETPIPE_SZ, 1 << 20);
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0)
        ::close(descriptor_);
}

void OutputFile::write(std::string_view text) {
    if (!is_compressed_ && text.size() >= bgzf_text_size / 2) {
        flush();
        write_bytes(text);
        return;
    }
    append(pending_, text);
    if (pending_.size() >= bgzf_text_size)
        flush();
}

void OutputFile::flush() {
    if (is_compressed_) {
        write_blocks(pending_.size() - pending_.size() % bgzf_text_size);
    } else {
        write_bytes(view(pending_));
        pending_.clear();
    }
}

void OutputFile::write_blocks(std::size_t size) {
    Bytes blocks;
    for (std::size_t done = 0; done < size; done += bgzf_text_size)
        append_bgzf_block(blocks, view(pending_).substr(done, bgzf_text_size), level_);
    write_bytes(view(blocks));
    pending_.erase(pending_.begin(), pending_.begin() + static_cast<std::ptrdiff_t>(size));
}

void OutputFile::write_bytes(std::string_view bytes) {
    if (before_terminal_write_ && !bytes.empty())
        before_terminal_write_();
    while (!bytes.empty()) {
        ssize_t const count = ::write(descriptor_, bytes.data(), bytes.size());
        if (count >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno == EAGAIN) {
            pollfd request{descriptor_, POLLOUT, 0};
            ::poll(&request, 1, -1);
        } else if (errno == EPIPE) {
            throw ClosedPipe("the reader of the output has gone");
        } else if (errno != EINTR) {
            fail("write");
        }
    }
}

void OutputFile::close() {
    if (is_compressed_) {
        write_blocks(pending_.size());
        append_bgzf_block(pending_, {});
    }
    write_bytes(view(pending_));
    // Network file systems report a full disk only now.
    if (::close(std::exchange(descriptor_, -1)) != 0)
        fail("write");
}

void OutputSet::commit() {
    for (OutputFile& file : files_)
        file.close();
    SignalsHeld const held;
    std::vector<TemporaryFile*> swapped;
    std::vector<OutputFile*> others;
    for (OutputFile& file : files_)
        if (file.temporary_)
            file.temporary_->swap_in() ? swapped.push_back(&*file.temporary_) : others.push_back(&file);
    // What cannot be undone comes last.
    for (OutputFile* const file : others) {
        if (file->temporary_->replace_target())
            continue;
        int const cause = errno;
        std::for_each(swapped.begin(), swapped.end(), std::mem_fn(&TemporaryFile::swap_back));
        for (OutputFile& each : files_)
            if (each.temporary_)
                each.temporary_->keep();
        errno = cause;
        file->fail("create",
                   "; the result is kept as " + file->temporary_->path() +
                       (swapped.size() + others.size() > 1 ? ", and the others under like names" : ""));
    }
}

void OutputFile::fail(std::string_view action, std::string_view remark) const {
    std::string const cause = std::generic_category().message(errno);
    throw OutputError(
        fmt::format("{}: cannot {}: {}{}", path_ == "-" ? "standard output" : path_, action, cause, remark));
}

bool is_compressed_name(std::string_view path) {
    return path.ends_with(".gz") || path.ends_with(".bgz");
}

bool is_same_file(std::string const& first, int first_standard, std::string const& second,
                  int second_standard) {
    struct stat one {};
    struct stat other {};
    bool const first_exists = look_at(first, first_standard, one);
    if (first_exists != look_at(second, second_standard, other))
        return false;
    if (first_exists)
        return S_ISREG(one.st_mode) && one.st_dev == other.st_dev && one.st_ino == other.st_ino;
    auto const resolved = [](std::string const& path) {
        std::error_code error;
        return std::filesystem::weakly_canonical(std::filesystem::absolute(follow_links(path), error), error);
    };
    return resolved(first) == resolved(second);
}

} // namespace motifgrep
