#include "request/options/option_rows.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep {
namespace {

/// `flag` is `--name` or `-n`. Null if no command has it.
Option const* option_for_flag(std::string_view flag) {
    for (OptionGroup const& group : rows::groups)
        for (Option const& option : group.options)
            if (flag.starts_with("--") ? flag.substr(2) == option.name
                                       : flag == std::string{'-', option.letter})
                return &option;
    return nullptr;
}

/// Replaces each marked option with `spell(option, marked text, value)`. A mark that is not round an option
/// came with the user's text, and stays.
template <typename Spell>
std::string spell_options(std::string_view message, Spell spell) {
    std::string result;
    for (std::size_t begin = 0; (begin = message.find(option_begin)) != std::string_view::npos;) {
        std::string_view const rest = message.substr(begin + 1);
        std::string_view const marked =
            rest.substr(0, rest.find_first_of(std::string{option_begin, option_end}));
        std::string_view const flag = first_word(marked);
        Option const* const option =
            rest.substr(marked.size()).starts_with(option_end) ? option_for_flag(flag) : nullptr;
        result += message.substr(0, option == nullptr ? begin + 1 : begin);
        if (option != nullptr)
            result += spell(*option, marked, trim_front(marked.substr(flag.size())));
        message = rest.substr(option == nullptr ? 0 : marked.size() + 1);
    }
    return result.append(message);
}

} // namespace

std::vector<std::string_view> Option::choices() const {
    return is_one_of('|', value) ? split(value, "|") : std::vector<std::string_view>{};
}

std::optional<std::size_t> Option::index_of(std::string_view choice) const {
    std::vector<std::string_view> const known = choices();
    auto const found = std::find(known.begin(), known.end(), choice);
    return found == known.end() ? std::nullopt
                                : std::optional{static_cast<std::size_t>(found - known.begin())};
}

bool Option::is_for(Command command) const {
    return contains(commands, info_of(command).name);
}

std::string Option::keyword() const {
    // `with` is a reserved word in Python.
    std::string word{name == "with" ? "with_columns" : name};
    std::replace(word.begin(), word.end(), '-', '_');
    return word;
}

std::string Option::synopsis() const {
    return fmt::format("{}--{}{}{}", letter == 0 ? "" : fmt::format("-{}, ", letter), name,
                       value.empty() ? "" : " ", value);
}

void GivenOption::refuse(std::string_view wanted, std::string_view hint) const {
    throw QueryError(
        fmt::format("`--{}` needs {}, not {}{}"_marked, option->name, wanted, quote(value), hint));
}

void GivenOption::check(std::span<GivenOption const> earlier, std::string_view hint) const {
    // To obey only the last of two would hide a mistake.
    for (auto other = earlier.begin(); other != earlier.end() && !option->is_repeatable; ++other)
        if (other->option == option && other->value != value)
            throw QueryError(
                fmt::format("`--{}` is given twice, with different values"_marked, option->name));
    if (!option->choices().empty() && !option->index_of(value))
        refuse(fmt::format("one of {}", fmt::join(option->choices(), ", ")), hint);
}

GivenOption const* Request::find(std::string_view name) const {
    auto const found = std::find_if(given.begin(), given.end(),
                                    [&](GivenOption const& each) { return each.option->name == name; });
    return found == given.end() ? nullptr : &*found;
}

std::span<CommandInfo const> commands() {
    return rows::command_table;
}

CommandInfo const& info_of(Command command) {
    return *std::find_if(commands().begin(), commands().end(),
                         [&](CommandInfo const& each) { return each.command == command; });
}

std::span<OptionGroup const> option_groups() {
    return rows::groups;
}

std::vector<Option const*> options_of(std::optional<Command> command) {
    std::vector<Option const*> options;
    for (OptionGroup const& group : rows::groups)
        for (Option const& option : group.options)
            if (!command || option.is_for(*command))
                options.push_back(&option);
    return options;
}

Option const& option_named(std::string_view name, Command command) {
    for (OptionGroup const& group : rows::groups)
        for (Option const& option : group.options)
            if (option.name == name && option.is_for(command))
                return option;
    throw std::out_of_range(fmt::format("there is no option {}", name));
}

std::string spell_as_flags(std::string_view message) {
    return spell_options(message, [](Option const& /*option*/, std::string_view marked,
                                     std::string_view /*value*/) { return marked; });
}

std::string spell_as_keywords(std::string_view message) {
    return spell_options(
        message, [](Option const& option, std::string_view /*marked*/, std::string_view value) {
            return fmt::format("`{}{}{}`", option.keyword(), value.empty() ? "" : "=", value);
        });
}

} // namespace motifgrep
