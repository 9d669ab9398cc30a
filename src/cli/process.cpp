#include "cli/process.hpp"

#include "output/temporary_files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>

namespace motifgrep::cli {
namespace {

extern "C" void clean_up_and_die(int number) {
    remove_temporary_files();
    static_cast<void>(std::signal(number, SIG_DFL));
    static_cast<void>(std::raise(number));
}

bool ends_the_process(int number) {
    constexpr std::array harmless{SIGCHLD, SIGCONT, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH};
    return std::find(harmless.begin(), harmless.end(), number) == harmless.end();
}

} // namespace

void reserve_standard_streams() {
    // Each is opened the wrong way round, so that to use it fails as it would have.
    for (int const stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (::fcntl(stream, F_GETFD) < 0)
            ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

void handle_signals() {
    // These two then come as errors of the write that caused them.
    for (int const number : {SIGPIPE, SIGXFSZ})
        static_cast<void>(std::signal(number, SIG_IGN));
    // A signal that the caller ignores, as nohup does, stays ignored, and one that a profiler handles is its.
    for (int number = 1; number < NSIG; ++number)
        if (struct sigaction action{}; ends_the_process(number) &&
                                       ::sigaction(number, nullptr, &action) == 0 &&
                                       action.sa_handler == SIG_DFL)
            static_cast<void>(std::signal(number, clean_up_and_die));
}

} // namespace motifgrep::cli
