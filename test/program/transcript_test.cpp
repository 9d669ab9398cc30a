// Runs the files of test/transcripts. Each line of one begins with a mark:
//
//   # Title      begins a case, in a folder of its own
//   < name       writes a file
//   $ command    runs in bash, with motifgrep on the path and $DATA as the example data
//   | text       a line of that file, or of that command's output
//   ? 2          the command's exit status, if it is not 0
//   ! regex      must be found in its messages; with no such line there must be none

#include "support/text.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <re2/re2.h>

#include <sstream>

namespace motifgrep::test {
namespace {

struct Step {
    char mark;
    std::string text;
    std::string lines;
    int status = 0;
    std::vector<std::string> messages;
};

std::vector<Step> steps_in(std::string const& transcript) {
    std::vector<Step> steps;
    std::istringstream lines{transcript};
    for (std::string line; std::getline(lines, line);) {
        if (line.empty())
            continue;
        std::string const text = line.substr(std::min<std::size_t>(2, line.size()));
        CAPTURE(line);
        REQUIRE(is_one_of(line[0], steps.empty() ? "#" : "#<$|?!"));
        switch (line[0]) {
        case '|': steps.back().lines += text + '\n'; break;
        case '?': steps.back().status = std::stoi(text); break;
        case '!': steps.back().messages.push_back(text); break;
        default: steps.push_back({line[0], text});
        }
    }
    return steps;
}

void check_command(Workspace const& workspace, Step const& step) {
    Outcome const outcome = workspace.run(step.text);
    CAPTURE(step.text, outcome.errors);
    CHECK(outcome.status == step.status);
    CHECK(outcome.output == step.lines);
    CHECK(outcome.errors.empty() == step.messages.empty());
    for (std::string const& message : step.messages) {
        CAPTURE(message);
        CHECK(RE2::PartialMatch(outcome.errors, RE2{message, RE2::Latin1}));
    }
}

} // namespace

/// CTest runs it once for each case, which transcripts.cmake names as `FILE:NUMBER`, from 1.
TEST_CASE("one case of a transcript", "[.transcript]") {
    char const* const place = std::getenv("MOTIFGREP_TRANSCRIPT");
    REQUIRE(place != nullptr);
    std::vector<std::string_view> const parts = split(place, ":");
    Workspace const workspace;
    std::size_t number = 0;
    std::size_t commands = 0;
    for (Step const& step :
         steps_in(read_file(MOTIFGREP_SOURCE_FOLDER "/test/transcripts/" + std::string{parts.at(0)}))) {
        number += step.mark == '#' ? 1 : 0;
        if (number != parse_number<std::size_t>(parts.at(1)))
            continue;
        if (step.mark == '<')
            workspace.write(step.text, step.lines);
        if (step.mark == '$') {
            check_command(workspace, step);
            ++commands;
        }
    }
    CHECK(commands != 0);
}

} // namespace motifgrep::test
