#include "cli/process.hpp"

#include "io/temporary_files.hpp"
#include "support/buffer.hpp"

#include <malloc.h>

#include <csignal>
#include <cstdlib>

namespace motifgrep::cli {
namespace {

extern "C" void die_tidily(int number) {
    remove_temporary_files();
    static_cast<void>(std::signal(number, SIG_DFL));
    static_cast<void>(std::raise(number));
}

} // namespace

void handle_signals() {
    // A signal that the caller ignores, as nohup does, stays ignored.
    for (int const number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU})
        if (std::signal(number, SIG_IGN) != SIG_IGN)
            static_cast<void>(std::signal(number, die_tidily));
    // These two then come as errors of the write that caused them.
    for (int const number : {SIGPIPE, SIGXFSZ})
        static_cast<void>(std::signal(number, SIG_IGN));
}

void prepare_heap() {
#ifdef __GLIBC__
    constexpr int stretch = 8 << 20;
    ::mallopt(M_MMAP_THRESHOLD, 2 * stretch);
    ::mallopt(M_TRIM_THRESHOLD, 2 * stretch);
    void* const block = std::malloc(stretch);
    if (block == nullptr)
        return;
    ask_for_huge_pages(block, stretch);
    // The start of the block stays taken, so that the next allocation lies past the first huge page's edge.
    [[maybe_unused]] static void* const volatile filler = std::realloc(block, stretch / 4);
#endif
}

} // namespace motifgrep::cli
