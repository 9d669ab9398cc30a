#include "cli/options/arguments.hpp"

#include "cli/options/suggestions.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

namespace motifgrep::cli {
namespace {

std::string for_shell(std::string_view word) {
    auto const is_safe = [](char letter) {
        return is_letter(letter) || is_digit(letter) || is_one_of(letter, "-_./,=:+");
    };
    if (!word.empty() && std::all_of(word.begin(), word.end(), is_safe))
        return std::string{word};
    std::string quoted = "'";
    for (char const letter : word)
        quoted += letter == '\'' ? std::string{R"('\'')"} : std::string{letter};
    return quoted + "'";
}

[[noreturn]] void refuse_option(Command const& command, std::string_view word) {
    std::vector<std::string_view> names;
    for (Option const& option : options_of(command))
        names.push_back(option.name);
    if (std::optional<std::string_view> const advice = advice_for_foreign_option(word))
        throw QueryError(fmt::format("there is no option {}; {}", word, *advice));
    std::vector<std::string_view> others;
    for (Option const& option : all_options())
        if (word == fmt::format("--{}", option.name) || word == std::string{'-', option.letter})
            others.push_back(option.commands);
    if (!others.empty())
        throw QueryError(
            fmt::format("{} is not for {}, but for: {}", word, command.name, fmt::join(others, " ")));
    std::string const hint = did_you_mean(word.substr(word.find_first_not_of('-') == 1 ? 1 : 2), names, "--");
    throw QueryError(
        fmt::format("there is no option {}{}", word,
                    hint.empty() ? fmt::format("; see 'motifgrep {} --help'", command.name) : hint));
}

/// Refuses what CLI11 would misread. It gives `--output=` the next word as its value, which is often an
/// input, and takes EMBOSS's `-outfile` for `-o utfile`.
void check_words(Command const& command, std::vector<std::string> const& words) {
    std::vector<Option> const options = options_of(command);
    for (auto word = words.begin(); word < words.end() && *word != "--"; ++word) {
        if (!word->starts_with('-'))
            continue;
        if (word->size() > 2 && (*word)[1] != '-' && advice_for_foreign_option(*word))
            refuse_option(command, *word);
        for (Option const& option : options) {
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

} // namespace

Arguments::Arguments(Command const& command, std::vector<std::string> const& words)
    : command_{command}, command_line_{fmt::format("motifgrep {}", command.name)} {
    check_words(command, words);
    for (std::string const& word : words)
        command_line_.append(" ").append(for_shell(word));

    CLI::App parser;
    parser.set_help_flag();
    // The files come as extras, because a positional would split a name in square brackets at its commas.
    parser.allow_extras();
    std::map<CLI::Option const*, std::pair<Option, std::size_t>> uses;
    for (Option const& option : options_of(command)) {
        std::string const names = fmt::format("--{}{}", option.name,
                                              option.letter == 0 ? "" : std::string{',', '-', option.letter});
        CLI::Option* const added = option.value.empty() ? parser.add_flag(names)->disable_flag_override()
                                                        : parser.add_option(names)->expected(1);
        uses.emplace(added->take_all()->allow_extra_args(false), std::pair{option, 0});
    }
    try {
        parser.parse(std::vector<std::string>{words.rbegin(), words.rend()});
    } catch (CLI::ParseError const& error) {
        throw QueryError(fmt::format("{}; see 'motifgrep {} --help'", error.what(), command.name));
    }

    for (CLI::Option const* const used : parser.parse_order()) {
        auto& [option, count] = uses.at(used);
        std::string const& value = used->results().at(count++);
        // To obey only the last of two would hide a slip.
        if (!option.is_repeatable && has(option.name) &&
            last(option.name)->value != spelled_out(option, value))
            throw QueryError(fmt::format("--{} is given twice, with different values", option.name));
        given_.push_back({option, spelled_out(option, value)});
        if (!option.choices().empty() && index_of_choice(given_.back()) == option.choices().size())
            refuse_value(option.name, fmt::format("one of {}", fmt::join(option.choices(), ", ")),
                         did_you_mean(value, option.choices()));
    }
    bool may_be_option = true;
    for (std::string const& word : parser.remaining()) {
        if (may_be_option && word == "--")
            may_be_option = false;
        else if (may_be_option && word.size() > 1 && word.front() == '-')
            refuse_option(command, word.substr(0, word.starts_with("--") ? word.find('=') : 2));
        else
            files_.push_back(word);
    }
}

void Arguments::add(std::string_view name, std::string const& value) {
    for (Option const& option : options_of(command_))
        if (option.name == name)
            given_.insert(given_.begin(), {option, value});
}

std::string Arguments::take_first_file() {
    std::string first = files_.front();
    files_.erase(files_.begin());
    return first;
}

std::optional<std::string> Arguments::value(std::string_view name) const {
    return has(name) ? std::optional{last(name)->value} : std::nullopt;
}

std::vector<std::string> Arguments::values(std::string_view name) const {
    std::vector<std::string> values;
    for (Given const& each : given_)
        if (each.option.name == name)
            values.push_back(each.value);
    return values;
}

void Arguments::refuse_value(std::string_view name, std::string_view wanted, std::string_view hint) const {
    throw QueryError(fmt::format("--{} needs {}, not {}{}", name, wanted, quote(last(name)->value), hint));
}

void Arguments::forbid(std::string_view names, std::string_view reason) const {
    for (std::string_view const name : split(names))
        if (has(name))
            throw QueryError(fmt::format("--{} {}", name, reason));
}

Arguments::Given const* Arguments::last(std::string_view name) const {
    auto const found = std::find_if(given_.rbegin(), given_.rend(),
                                    [&](Given const& each) { return each.option.name == name; });
    return found == given_.rend() ? nullptr : &*found;
}

std::size_t Arguments::index_of_choice(Given const& given) {
    std::vector<std::string_view> const choices = given.option.choices();
    return static_cast<std::size_t>(std::find(choices.begin(), choices.end(), given.value) - choices.begin());
}

} // namespace motifgrep::cli
