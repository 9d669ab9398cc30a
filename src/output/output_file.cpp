#include "output/output_file.hpp"

#include "support/system.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <utility>

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

namespace motifgrep {
namespace {

/// Resolves symbolic links, even dangling ones, so that the target is replaced and the link stays. An entry
/// of /proc is not followed, as its file belongs to whoever opened it.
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
    if (!is_descriptor_folder(target.parent_path() / "."))
        return std::nullopt;
    return parse_number<int>(target.filename().string());
}

/// The nearest folder above `path` that exists. Temporary files go there, since missing folders are created
/// only on commit, so that a failure or a signal leaves none behind.
std::filesystem::path nearest_folder(std::filesystem::path path) {
    std::error_code error;
    do
        path = path.parent_path();
    while (path.has_relative_path() && !std::filesystem::exists(path, error));
    return path;
}

bool stat_path(std::string const& path, int standard, struct stat& status) {
    return (path == "-" ? ::fstat(standard, &status) : ::stat(path.c_str(), &status)) == 0;
}

/// Blocks all signals in this thread for its lifetime.
class SignalBlocker {
public:
    SignalBlocker() {
        sigset_t all;
        ::sigfillset(&all);
        ::pthread_sigmask(SIG_BLOCK, &all, &before_);
    }
    SignalBlocker(SignalBlocker const&) = delete;
    SignalBlocker& operator=(SignalBlocker const&) = delete;
    ~SignalBlocker() { ::pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

} // namespace

OutputFile::OutputFile(std::string path, Settings settings)
    : path_{std::move(path)}, settings_{std::move(settings)}, is_compressed_{is_compressed_name(path_)} {
    open();
    if (descriptor_ < 0)
        fail("create");
    if (::isatty(descriptor_) == 0)
        settings_.before_terminal_write = nullptr;
    settings_.reopens_to_write = settings_.reopens_to_write && temporary_;
    if (settings_.reopens_to_write)
        close_descriptor();
}

void OutputFile::open() {
    struct stat status {};
    bool const exists = stat_path(path_, STDOUT_FILENO, status);
    if (!exists && errno != ENOENT)
        return;
    std::filesystem::path const target = follow_links(path_);
    if (std::optional<int> const own = path_ == "-" ? STDOUT_FILENO : own_descriptor(target)) {
        descriptor_ = ::fcntl(*own, F_DUPFD_CLOEXEC, 0);
    } else if (is_in_proc(target) || (exists && !S_ISREG(status.st_mode))) {
        descriptor_ = ::open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    } else if (!exists || ::access(path_.c_str(), W_OK) == 0) {
        descriptor_ =
            temporary_
                .emplace(target, settings_.makes_folders ? nearest_folder(target) : target.parent_path())
                .descriptor();
    }
    if (descriptor_ >= 0 && S_ISFIFO(status.st_mode))
        widen_pipe(descriptor_);
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0)
        ::close(descriptor_);
}

void OutputFile::write(std::string_view text) {
    if (!is_compressed_ && text.size() >= bgzf_text_size / 2) {
        write_pending();
        write_bytes(text);
        return;
    }
    while (pending_.size() + text.size() >= settings_.block_size) {
        std::size_t const room = settings_.block_size - pending_.size();
        append(pending_, text.substr(0, room));
        text.remove_prefix(room);
        write_pending();
    }
    append(pending_, text);
}

void OutputFile::flush() {
    if (is_compressed_)
        settings_.blocks->write_all();
    else
        write_pending();
}

void OutputFile::write_pending() {
    if (pending_.empty())
        return;
    if (is_compressed_)
        settings_.blocks->add(view(pending_), std::bind_front(&OutputFile::write_bytes, this));
    else
        write_bytes(view(pending_));
    pending_.clear();
}

void OutputFile::write_bytes(std::string_view bytes) {
    if (settings_.before_terminal_write)
        settings_.before_terminal_write();
    if (settings_.reopens_to_write &&
        (descriptor_ = ::open(temporary_->path().c_str(), O_WRONLY | O_APPEND | O_CLOEXEC)) < 0)
        fail("write");
    while (!bytes.empty()) {
        ssize_t const count = ::write(descriptor_, bytes.data(), bytes.size());
        if (count >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno == EAGAIN) {
            pollfd request{descriptor_, POLLOUT, 0};
            ::poll(&request, 1, -1);
        } else if (errno == EPIPE) {
            throw ClosedPipe("the program that was reading the output has stopped");
        } else if (errno != EINTR) {
            fail("write");
        }
    }
    if (settings_.reopens_to_write)
        close_descriptor();
}

void OutputFile::close() {
    write_pending();
    if (is_compressed_) {
        flush();
        append_bgzf_block(pending_, {});
        write_bytes(view(pending_));
    }
    if (!settings_.reopens_to_write)
        close_descriptor();
}

void OutputFile::close_descriptor() {
    // Network file systems report a full disk only now.
    if (::close(std::exchange(descriptor_, -1)) != 0)
        fail("write");
}

void OutputFile::make_folders() const {
    std::error_code error;
    if (std::filesystem::path const folder = follow_links(path_).parent_path();
        settings_.makes_folders && !folder.empty())
        std::filesystem::create_directories(folder, error);
    errno = error.value();
    if (error)
        fail("create");
}

void OutputFile::fail(std::string_view action, std::string_view remark) const {
    std::string const cause = std::generic_category().message(errno);
    throw OutputError(
        fmt::format("{}: cannot {}: {}{}", path_ == "-" ? "standard output" : path_, action, cause, remark));
}

bool is_compressed_name(std::string_view path) {
    return path.ends_with(".gz") || path.ends_with(".bgz");
}

std::optional<std::string> file_identity(std::string const& path, int standard) {
    struct stat status {};
    if (stat_path(path, standard, status))
        return S_ISREG(status.st_mode) ? std::optional{fmt::format("{} {}", status.st_dev, status.st_ino)}
                                       : std::nullopt;
    std::error_code error;
    std::filesystem::path const whole = std::filesystem::absolute(follow_links(path), error);
    std::filesystem::path const real = std::filesystem::weakly_canonical(whole, error);
    return (error ? whole : real).string();
}

OutputFile& OutputSet::open(std::string path) {
    return files_.emplace_back(std::move(path), OutputFile::Settings{before_terminal_write_, &blocks_});
}

std::vector<OutputFile*> OutputSet::open_many(std::span<std::string const> paths) {
    constexpr std::size_t memory_for_all = std::size_t{32} << 20U;
    constexpr std::size_t smallest_block = 2048;
    constexpr std::size_t left_to_inputs = 64;
    rlimit descriptors{};
    ::getrlimit(RLIMIT_NOFILE, &descriptors);
    OutputFile::Settings const settings{
        before_terminal_write_, &blocks_,
        std::clamp(memory_for_all / paths.size(), smallest_block, bgzf_text_size), true,
        2 * paths.size() + left_to_inputs > descriptors.rlim_cur};
    std::vector<OutputFile*> opened;
    for (std::string const& path : paths)
        opened.push_back(&files_.emplace_back(path, settings));
    return opened;
}

void OutputSet::commit() {
    for (OutputFile& file : files_)
        file.close();
    SignalBlocker const blocker;
    for (OutputFile const& file : files_)
        file.make_folders();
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

} // namespace motifgrep
