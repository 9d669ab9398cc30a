#include "input/input_file.hpp"

#include "support/fault.hpp"
#include "support/system.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

namespace motifgrep {
namespace {

int open_for_reading(std::string const& path) {
    // Without O_NONBLOCK, opening a FIFO waits for its writer and cannot be cancelled.
    int descriptor = path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                 : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    // Another program holds a lease on the file, as Samba does. The system has asked for it back.
    while (descriptor < 0 && (errno == EWOULDBLOCK || errno == EINTR))
        descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        throw Fault("cannot open: " + std::generic_category().message(errno));
    return descriptor;
}

} // namespace

std::optional<std::uint64_t> regular_file_size(std::string const& path) {
    struct stat status {};
    int const result = path == "-" ? ::fstat(STDIN_FILENO, &status) : ::stat(path.c_str(), &status);
    if (result != 0 || !S_ISREG(status.st_mode))
        return std::nullopt;
    return static_cast<std::uint64_t>(status.st_size);
}

InputFile::InputFile(std::string const& path, std::atomic<bool> const* cancelled, std::size_t ahead)
    : descriptor_{open_for_reading(path)}, cancelled_{cancelled} {
    struct stat status {};
    is_regular_ = ::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode);
    if (is_regular_)
        known_size_ = static_cast<std::uint64_t>(
            std::max<off_t>(status.st_size - ::lseek(descriptor_, 0, SEEK_CUR), 0));
    if (S_ISFIFO(status.st_mode))
        widen_pipe(descriptor_);
    if (!is_regular_ && ahead != 0)
        read_ahead_ = std::make_unique<ReadAhead>(
            [this](std::span<char> target, std::atomic<bool> const* flag) {
                return read_directly(target, flag);
            },
            ahead);
}

InputFile::~InputFile() {
    read_ahead_.reset();
    ::close(descriptor_);
}

std::string_view InputFile::peek(std::size_t count) {
    std::string start(count, '\0');
    start.resize(read(start));
    position_ = 0;
    return peeked_ = std::move(start);
}

std::size_t InputFile::read(std::span<char> target) {
    std::size_t filled = peeked_.copy(target.data(), target.size());
    peeked_.erase(0, filled);
    while (filled < target.size() && !has_ended_)
        filled += read_some(target.subspan(filled));
    position_ += filled;
    return filled;
}

std::optional<std::uint64_t> InputFile::pass_over(std::size_t count) {
    if (position_ + count > known_size_ || !peeked_.empty())
        return std::nullopt;
    off_t const end = ::lseek(descriptor_, static_cast<off_t>(count), SEEK_CUR);
    if (end < 0)
        return std::nullopt;
    position_ += count;
    return static_cast<std::uint64_t>(end) - count;
}

void InputFile::read_at(std::uint64_t offset, std::span<char> target) const {
    while (!target.empty()) {
        ssize_t const count = ::pread(descriptor_, target.data(), target.size(), static_cast<off_t>(offset));
        if (count == 0)
            throw Fault("byte " + std::to_string(offset) +
                        ": the file became shorter while it was being read");
        if (count < 0 && errno != EINTR)
            throw Fault("cannot read: " + std::generic_category().message(errno));
        std::size_t const done = count < 0 ? 0 : static_cast<std::size_t>(count);
        offset += done;
        target = target.subspan(done);
    }
}

std::size_t InputFile::read_some(std::span<char> target) {
    std::size_t const count =
        read_ahead_ ? read_ahead_->take(target, cancelled_) : read_directly(target, cancelled_);
    has_ended_ = count == 0;
    return count;
}

std::size_t InputFile::read_directly(std::span<char> target, std::atomic<bool> const* cancelled) const {
    constexpr int milliseconds_between_checks = 50;
    for (;;) {
        for (pollfd request{descriptor_, POLLIN, 0};
             !is_regular_ && ::poll(&request, 1, milliseconds_between_checks) <= 0;)
            if (cancelled != nullptr && *cancelled)
                throw Fault("reading was cancelled");
        ssize_t const count = ::read(descriptor_, target.data(), target.size());
        if (count >= 0)
            return static_cast<std::size_t>(count);
        if (errno != EINTR && errno != EAGAIN)
            throw Fault("cannot read: " + std::generic_category().message(errno));
    }
}

} // namespace motifgrep
