#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <re2/re2.h>

#include <sstream>

namespace motifgrep::test {
namespace {

struct Example {
    std::string command;
    std::string output;
};

/// In a `console` block, a command follows `$ ` and may go on after a backslash; other lines are its output.
std::vector<Example> examples_in(std::string const& page) {
    std::vector<Example> examples;
    std::istringstream lines{page};
    bool is_in_block = false;
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with("```"))
            is_in_block = line == "```console";
        else if (is_in_block && line.starts_with("$ "))
            examples.push_back({line.substr(2), ""});
        else if (is_in_block && examples.back().command.ends_with('\\'))
            examples.back().command += '\n' + line;
        else if (is_in_block)
            examples.back().output += line + '\n';
    }
    return examples;
}

} // namespace

TEST_CASE("the commands in the docs give the output that is shown") {
    std::string const page = GENERATE("README.md", "docs/cookbook.md");
    Workspace const workspace;
    REQUIRE(workspace.run("ln -s $DATA example_data").status == 0);
    std::vector<Example> const examples = examples_in(read_file(MOTIFGREP_SOURCE_FOLDER "/" + page));
    REQUIRE_FALSE(examples.empty());
    for (auto const& [command, output] : examples) {
        CAPTURE(page, command);
        CHECK(workspace.output_of(command) == output);
    }
}

TEST_CASE("the reference names every option") {
    std::string const reference = read_file(MOTIFGREP_SOURCE_FOLDER "/docs/reference.md");
    std::istringstream options{Workspace{}.output_of(
        "for command in locate amplicon count filter names enrich compare; do motifgrep $command "
        "--help; done | grep -oE -e '--[a-z-]+'")};
    std::size_t count = 0;
    // As a whole word, so that --invert does not stand for --in.
    for (std::string option; options >> option; ++count) {
        CAPTURE(option);
        CHECK(RE2::PartialMatch(reference, option + "[^a-z-]"));
    }
    CHECK(count > 100);
}

} // namespace motifgrep::test
