#include "cli/commands/commands.hpp"
#include "cli/options/help.hpp"
#include "cli/process.hpp"
#include "cli/short_form.hpp"

#include <fmt/format.h>

#include <map>

namespace motifgrep::cli {
namespace {

constexpr int failed = 1;
constexpr int wrong_call = 2;

int show(std::string_view text) {
    OutputFile output{"-"};
    output.write(text);
    output.close();
    return 0;
}

int dispatch(std::vector<std::string> words, Console& console) {
    if (words.size() == 2 && words[0] == "help")
        words = {words[1], "--help"};
    if (words.empty())
        throw QueryError("there is not a command\n\n" + general_help());
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "help")
        return show(general_help());
    if (words[0] == "--version")
        return show(version_text());
    auto const command = std::find_if(commands().begin(), commands().end(),
                                      [&](Command const& each) { return each.name == words[0]; });
    Arguments const arguments = command == commands().end()
                                    ? short_form(words)
                                    : Arguments{*command, {words.begin() + 1, words.end()}};
    if (arguments.has("help"))
        return show(help_of(arguments.command()));
    if (arguments.has("version"))
        return show(version_text());
    std::map<std::string_view, decltype(&locate)> const functions{{"locate", locate}, {"amplicon", amplicon},
                                                                  {"count", count},   {"filter", filter},
                                                                  {"names", names},   {"compare", compare}};
    try {
        return functions.at(arguments.command().name)(arguments, console);
    } catch (ClosedPipe const&) {
        if (arguments.has("mate-output") || arguments.has("totals") || arguments.has("report"))
            console.complain("the reader of one output has gone, so the other was not written");
        throw;
    }
}

int exit_status_of(std::vector<std::string> const& words) {
    Console console;
    try {
        return dispatch(words, console);
    } catch (ClosedPipe const&) {
        console.clear_bar();
        return console.has_complained() ? failed : 0;
    } catch (QueryError const& error) {
        console.complain(error.what());
        return wrong_call;
    } catch (std::bad_alloc const&) {
        console.complain("out of memory");
    } catch (std::exception const& error) {
        console.complain(error.what());
    }
    return failed;
}

} // namespace
} // namespace motifgrep::cli

int main(int count, char** words) {
    motifgrep::cli::reserve_standard_streams();
    motifgrep::cli::prepare_heap();
    motifgrep::cli::handle_signals();
    return motifgrep::cli::exit_status_of({words + 1, words + count});
}
