#include "output/output_file.hpp"

#include "support/system.hpp"
#include "support/text.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <utility>

namespace motifgrep {
namespace {

/// A link stays a link, even if what it points to does not exist yet. An entry of /proc is not followed,
/// as its file belongs to whoever opened it.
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

/// Folders are made only with the files in them, so that a failure or a signal leaves none behind.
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

} // namespace motifgrep
