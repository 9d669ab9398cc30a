#include "request/options/keywords.hpp"

#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep {
namespace {

/// `with` is a reserved word in Python.
std::string keyword_of(Option const& option) {
    std::string keyword{option.name == "with" ? "with_columns" : option.name};
    std::replace(keyword.begin(), keyword.end(), '-', '_');
    return keyword;
}

/// Of the word or the quotation that a text begins with, without the punctuation after it.
std::size_t word_size_of(std::string_view text) {
    if (text.starts_with('\''))
        return std::min(text.find('\'', 1), text.size() - 1) + 1;
    auto const is_in_word = [&](std::size_t place) {
        // As in 0.9 and 80%.
        bool const follows_digit = place != 0 && is_digit(text[place - 1]);
        bool const precedes_digit = place + 1 < text.size() && is_digit(text[place + 1]);
        return is_letter(text[place]) || is_digit(text[place]) || text[place] == '-' ||
               (follows_digit && (text[place] == '%' || (text[place] == '.' && precedes_digit)));
    };
    std::size_t size = 0;
    while (size < text.size() && is_in_word(size))
        ++size;
    return size;
}

bool is_spelled(Option const& option, std::string_view word) {
    return word.starts_with("--") ? word.substr(2) == option.name
                                  : word.size() == 2 && word[1] == option.letter;
}

/// A choice, a column, a number, a quotation, or a stand-in such as FILE.
bool is_value_of(Option const& option, std::string_view word) {
    if (option.value.empty() || word.empty() || word.front() == '-')
        return false;
    return option.index_of(word) || word.front() == '\'' ||
           std::none_of(word.begin(), word.end(), is_lower) ||
           (option.name == "with" && std::any_of(column::optional.begin(), column::optional.end(),
                                                 [&](Column const& each) { return each.word == word; }));
}

/// If `text` begins with an option, takes it off and returns it as a keyword.
std::optional<std::string> take_option(std::string_view& text) {
    std::string_view const word = text.substr(0, word_size_of(text));
    std::string_view const rest = text.substr(word.size());
    // It is the start of a path such as --best.fa.
    if (rest.size() > 1 && is_one_of(rest[0], "./_") && rest[1] != ' ')
        return std::nullopt;
    std::string_view const next = rest.starts_with(' ') ? rest.substr(1, word_size_of(rest.substr(1))) : "";
    Option const* found = nullptr;
    bool has_value = false;
    for (Option const* const option : options_of()) {
        if (is_spelled(*option, word)) {
            found = option;
            has_value = has_value || is_value_of(*option, next);
        }
    }
    if (found == nullptr)
        return std::nullopt;
    text = rest.substr(has_value ? next.size() + 1 : 0);
    return has_value ? fmt::format("`{}={}`", keyword_of(*found), next)
                     : fmt::format("`{}`", keyword_of(*found));
}

} // namespace

Command command_named(std::string_view name) {
    std::vector<std::string_view> names;
    for (CommandInfo const& each : commands()) {
        if (each.name == name)
            return each.command;
        names.push_back(each.name);
    }
    throw QueryError(
        fmt::format("{} is not a command; the commands are {}", quote(name), fmt::join(names, ", ")));
}

Option const* option_for_keyword(std::string_view keyword, Command command) {
    // Python needs this for every keyword of every search, so the names are compared in place.
    auto const is_alike = [](char one, char other) { return one == (other == '-' ? '_' : other); };
    if (keyword == "progress" || keyword == "verbose")
        return nullptr;
    std::string_view const name = keyword == "with_columns" ? "with" : keyword;
    for (OptionGroup const& group : option_groups())
        for (Option const& option : group.options)
            if (std::equal(name.begin(), name.end(), option.name.begin(), option.name.end(), is_alike) &&
                option.set != nullptr && option.is_for(command))
                return &option;
    return nullptr;
}

void KeywordCall::set(std::string_view keyword, std::string value) {
    Option const* const option = option_for_keyword(keyword, request.command);
    if (option == nullptr)
        throw QueryError(fmt::format("{} has no setting {}", info_of(request.command).name, quote(keyword)));
    GivenOption given{option, std::move(value)};
    if (option->value.empty() && !given.value.empty())
        given.refuse("no value", "; to switch it off, leave it out");
    given.check(given_);
    option->set(request, given);
    given_.push_back(std::move(given));
}

void KeywordCall::add_pattern(std::string text, std::string name) {
    // A report names the first few, and a million would only slow the rules down.
    constexpr std::size_t most_named = 3;
    if (request.patterns.size() <= most_named)
        given_.push_back(
            {&option_named("pattern", request.command), request.patterns.size() < most_named ? text : "..."});
    request.patterns.push_back({std::move(text), std::move(name)});
}

void KeywordCall::turn_into(Command command) {
    if (command == request.command)
        return;
    request.command = command;
    request.added_columns.clear();
    std::erase_if(given_, [](GivenOption const& each) {
        return each.option->name == "with" || each.option->name == "flank";
    });
    for (GivenOption const& each : given_)
        if (option_for_keyword(keyword_of(*each.option), command) == nullptr)
            throw QueryError(
                fmt::format("--{} cannot be used with {}", each.option->name, info_of(command).name));
}

void KeywordCall::finish(RowOutput& rows) {
    check();
    bool const is_filter = request.command == Command::filter;
    for (std::string_view const name : {"format", "no-header"})
        if (has(name) && !has("output"))
            throw QueryError(
                fmt::format("--{} is for a table that is written to a file, so it needs --output", name));
    if (is_filter && !has("output"))
        throw QueryError("filter writes records to a file, so it needs --output");
    if (is_filter || !has("output"))
        request.rows = &rows;
    request.view_style.has_colour = request.colour == When::always;
    if (!request.report)
        return;
    std::vector<std::string> settings;
    for (GivenOption const& each : given_)
        settings.push_back(keyword_of(*each.option) + (each.value.empty() ? "" : "=" + each.value));
    request.command_line =
        fmt::format("motifgrep {}({})", info_of(request.command).name, fmt::join(settings, ", "));
}

bool KeywordCall::has(std::string_view name) const {
    return std::any_of(given_.begin(), given_.end(),
                       [&](GivenOption const& each) { return each.option->name == name; });
}

std::string in_keywords(std::string_view message) {
    std::string result;
    while (!message.empty()) {
        bool const begins_word = result.empty() || is_one_of(result.back(), " (\n");
        std::size_t kept = 1;
        if (begins_word && message.front() == '\'') {
            kept = word_size_of(message);
        } else if (begins_word && message.front() == '-') {
            if (std::optional<std::string> const keyword = take_option(message)) {
                result += *keyword;
                continue;
            }
        }
        result += message.substr(0, kept);
        message.remove_prefix(kept);
    }
    return result;
}

} // namespace motifgrep
