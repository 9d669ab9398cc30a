#include "cli/paths.hpp"

#include "io/output_file.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <system_error>

namespace motifgrep::cli {

namespace {

void check_outputs(std::vector<std::string> const& written, std::vector<std::string> const& read) {
    for (std::size_t index = 0; index < written.size(); ++index) {
        std::string const& path = written[index];
        std::string_view const shown = path == "-" ? "standard output" : std::string_view{path};
        if (path.ends_with(".bz2") || path.ends_with(".xz") || path.ends_with(".zst"))
            throw QueryError(fmt::format(
                "{}: output is plain, or BGZF if its name ends in .gz; for others, use a pipe", path));
        for (std::string const& input : read)
            if (is_same_file(path, STDOUT_FILENO, input, STDIN_FILENO))
                throw QueryError(fmt::format("{} is both an input and an output", shown));
        for (std::string const& other : std::span{written}.first(index))
            if ((path == "-" && other == "-") || is_same_file(path, STDOUT_FILENO, other, STDOUT_FILENO))
                throw QueryError(fmt::format("two outputs would go to {}", shown));
    }
}

} // namespace

void check_paths(Arguments const& arguments, std::vector<std::string> const& inputs) {
    std::vector<std::string> read = inputs;
    std::vector<std::string> written{arguments.value("output").value_or("-")};
    for (auto const& [option, value] : arguments.given()) {
        if (option.value == "FILE" && value.empty())
            throw QueryError(fmt::format("--{} needs a path", option.name));
        if (option.name == "mate-output" || option.name == "report")
            written.push_back(value);
        else if (option.value == "FILE" && option.name != "output")
            read.push_back(value);
    }
    check_outputs(written, read);
    // A slip in the last name should not wait for the search of all the others.
    for (std::string const& path : inputs)
        if (path != "-" && !arguments.has("keep-going") && ::access(path.c_str(), R_OK) != 0)
            throw InputError(
                fmt::format("{}: cannot open: {}", path, std::generic_category().message(errno)));
}

} // namespace motifgrep::cli
