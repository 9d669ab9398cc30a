#include "cli/arguments.hpp"
#include "cli/terminal.hpp"
#include "output/output_file.hpp"
#include "output/temporary_files.hpp"
#include "request/run.hpp"
#include "support/system.hpp"

#include <algorithm>
#include <array>
#include <csignal>

#include <fcntl.h>
#include <unistd.h>

// The folder `cli` is the program: it turns the command line into a request, and is the only code that prints
// messages or exits.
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

/// Opens /dev/null in place of any standard stream that is closed. Otherwise the next file opened would get
/// that descriptor, and warnings could be written into it.
void reserve_standard_streams() {
    // Each is opened in the wrong direction, so that using it still fails.
    for (int const stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (::fcntl(stream, F_GETFD) < 0)
            ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

/// Makes each fatal signal remove the temporary files first.
void handle_signals() {
    // With these ignored, the write that would have raised them fails with an error instead.
    for (int const number : {SIGPIPE, SIGXFSZ})
        static_cast<void>(std::signal(number, SIG_IGN));
    // Only default actions are replaced: nohup may ignore a signal, and a profiler may handle one.
    for (int number = 1; number < NSIG; ++number)
        if (struct sigaction action{}; ends_the_process(number) &&
                                       ::sigaction(number, nullptr, &action) == 0 &&
                                       action.sa_handler == SIG_DFL)
            static_cast<void>(std::signal(number, clean_up_and_die));
}

constexpr int failed = 1;
constexpr int usage_error = 2;

int show(std::string_view text) {
    OutputFile output{"-", {}};
    output.write(text);
    output.close();
    return 0;
}

int dispatch(std::vector<std::string> words, Console& console) {
    if (words.size() == 2 && words[0] == "help")
        words = {words[1], "--help"};
    if (words.empty())
        throw QueryError("no command was given\n\n" + general_help());
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "help")
        return show(general_help());
    if (words[0] == "--version")
        return show(version_text());
    auto const command = std::find_if(commands().begin(), commands().end(),
                                      [&](CommandInfo const& each) { return each.name == words[0]; });
    bool const is_short = command == commands().end();
    Arguments const arguments =
        is_short ? short_form(words) : split_arguments(command->command, {words.begin() + 1, words.end()});
    if (Option const* const help_or_version = arguments.help_or_version()) {
        if (help_or_version->letter != 'h')
            return show(version_text());
        bool const wants_all = std::find(words.begin(), words.end(), "--help") != words.end();
        return show((wants_all ? help_of : short_help_of)(info_of(arguments.command)));
    }
    Request request = request_from(arguments);
    // `run` checks it too, but a wrong option should be named ahead of a missing input.
    check_request(request);
    fit_to_terminal(request, is_short);
    console.set_progress(request.progress);
    try {
        return run(request, console) == 0 ? 0 : failed;
    } catch (ClosedPipe const&) {
        if ((request.mate_output && !request.splits) || request.totals || request.report)
            console.report_error(
                "the program that was reading one output has stopped, so the other output was not written");
        throw;
    }
}

int exit_status_of(std::vector<std::string> const& words) {
    Console console;
    try {
        return dispatch(words, console);
    } catch (ClosedPipe const&) {
        console.clear_progress_bar();
        return console.has_errors() ? failed : 0;
    } catch (QueryError const& error) {
        console.report_error(error.what());
        return usage_error;
    } catch (std::bad_alloc const&) {
        console.report_error("out of memory");
    } catch (std::exception const& error) {
        console.report_error(error.what());
    }
    return failed;
}

} // namespace
} // namespace motifgrep::cli

int main(int count, char** words) {
    motifgrep::cli::reserve_standard_streams();
    motifgrep::tune_heap();
    motifgrep::cli::handle_signals();
    return motifgrep::cli::exit_status_of({words + 1, words + count});
}
