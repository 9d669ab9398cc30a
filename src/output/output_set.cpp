#include "output/output_set.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <csignal>

namespace motifgrep {
namespace {

/// While it lives, signals wait.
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
