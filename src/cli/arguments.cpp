#include "cli/arguments.hpp"

#include "cli/shell_word.hpp"
#include "cli/suggestions.hpp"
#include "support/text.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

namespace motifgrep::cli {
namespace {

[[noreturn]] void refuse_option(Command command, std::string_view word) {
    std::vector<std::string_view> names;
    for (Option const* const option : options_of(command))
        names.push_back(option->name);
    if (std::optional<std::string_view> const advice = advice_for_foreign_option(word))
        throw QueryError(fmt::format("there is no option {}; {}", word, *advice));
    std::vector<std::string_view> others;
    for (Option const* const option : options_of())
        if (word == fmt::format("--{}", option->name) || word == std::string{'-', option->letter})
            others.push_back(option->commands);
    if (!others.empty())
        throw QueryError(fmt::format("{} is not an option of {}. It is for: {}", word, info_of(command).name,
                                     fmt::join(others, " ")));
    std::string const hint = did_you_mean(word.substr(word.find_first_not_of('-') == 1 ? 1 : 2), names, "--");
    throw QueryError(
        fmt::format("there is no option {}{}", word,
                    hint.empty() ? fmt::format("; see 'motifgrep {} --help'", info_of(command).name) : hint));
}

/// Refuses what CLI11 would misread. It gives `--output=` the next word as its value, which is often an
/// input, and takes EMBOSS's `-outfile` for `-o utfile`.
void check_words(Command command, std::vector<std::string> const& words) {
    std::vector<Option const*> const options = options_of(command);
    for (auto word = words.begin(); word < words.end() && *word != "--"; ++word) {
        if (!word->starts_with('-'))
            continue;
        if (word->size() > 2 && (*word)[1] != '-' && advice_for_foreign_option(*word))
            refuse_option(command, *word);
        for (Option const* const each : options) {
            Option const& option = *each;
            std::string const name = "--" + std::string{option.name};
            if (*word == name + '=')
                throw QueryError(fmt::format("{} has an empty value; is a shell variable unset?", *word));
            if (*word == name.substr(1) && option.name.size() > 2)
                refuse_option(command, *word);
            if (!option.value.empty() && (*word == name || *word == std::string{'-', option.letter})) {
                word += word + 1 == words.end() ? 0 : 1;
                break;
            }
        }
    }
}

/// The signs of the strands mean what their names do.
std::string spelled_out(Option const& option, std::string const& value) {
    if (option.name != "strand" || (value != "+" && value != "-"))
        return value;
    return value == "+" ? "plus" : "minus";
}

std::string hint_for_choice(GivenOption const& given) {
    if (given.option->name == "format" && given.value == "bedgraph")
        return "; for a track, use count --window 10000 --format bedgraph";
    return did_you_mean(given.value, given.option->choices());
}

} // namespace

Arguments split_arguments(Command command, std::vector<std::string> const& words) {
    check_words(command, words);
    Arguments arguments{.command = command,
                        .command_line = fmt::format("motifgrep {}", info_of(command).name)};
    for (std::string const& word : words)
        arguments.command_line.append(" ").append(for_shell(word));
    CLI::App parser;
    parser.set_help_flag();
    // The files come as extras, because a positional would split a name in square brackets at its commas.
    parser.allow_extras();
    std::map<CLI::Option const*, std::pair<Option const*, std::size_t>> uses;
    for (Option const* const option : options_of(command)) {
        std::string const names = fmt::format(
            "--{}{}", option->name, option->letter == 0 ? "" : std::string{',', '-', option->letter});
        CLI::Option* const added = option->value.empty() ? parser.add_flag(names)->disable_flag_override()
                                                         : parser.add_option(names)->expected(1);
        uses.emplace(added->take_all()->allow_extra_args(false), std::pair{option, 0});
    }
    try {
        parser.parse(std::vector<std::string>{words.rbegin(), words.rend()});
    } catch (CLI::ParseError const& error) {
        throw QueryError(fmt::format("{}; see 'motifgrep {} --help'", error.what(), info_of(command).name));
    }
    for (CLI::Option const* const used : parser.parse_order()) {
        auto& [option, count] = uses.at(used);
        GivenOption given{option, spelled_out(*option, used->results().at(count++))};
        given.check(arguments.given, hint_for_choice(given));
        arguments.given.push_back(std::move(given));
    }
    bool may_be_option = true;
    for (std::string const& word : parser.remaining()) {
        if (may_be_option && word == "--")
            may_be_option = false;
        else if (may_be_option && word.size() > 1 && word.front() == '-')
            refuse_option(command, word.substr(0, word.starts_with("--") ? word.find('=') : 2));
        else
            arguments.files.push_back(word);
    }
    return arguments;
}

Option const* Arguments::help_or_version() const {
    auto const found = std::find_if(given.begin(), given.end(),
                                    [](GivenOption const& each) { return each.option->set == nullptr; });
    return found == given.end() ? nullptr : found->option;
}

Request request_from(Arguments const& arguments) {
    Request request{.command = arguments.command,
                    .given = arguments.given,
                    .files = {arguments.files},
                    .command_line = arguments.command_line};
    for (GivenOption const& given : arguments.given)
        if (given.option->set != nullptr)
            given.option->set(request, given);
    return request;
}

} // namespace motifgrep::cli
