#include "request/options/keywords.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep {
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
    given.check(request.given);
    option->set(request, given);
    request.given.push_back(std::move(given));
}

void KeywordCall::add_pattern(std::string text, std::string name) {
    // A report names the first few, and a million would only slow the rules down.
    constexpr std::size_t most_named = 3;
    if (request.patterns.size() <= most_named)
        request.given.push_back(
            {&option_named("pattern", request.command), request.patterns.size() < most_named ? text : "..."});
    request.patterns.push_back({std::move(text), std::move(name)});
}

void KeywordCall::turn_into(Command command) {
    if (command == request.command)
        return;
    request.command = command;
    request.added_columns.clear();
    std::erase_if(request.given, [](GivenOption const& each) {
        return each.option->name == "with" || each.option->name == "flank";
    });
    for (GivenOption const& each : request.given)
        if (option_for_keyword(each.option->keyword(), command) == nullptr)
            throw QueryError(fmt::format("`--{}` cannot be used with {}"_marked, each.option->name,
                                         info_of(command).name));
}

void KeywordCall::finish(RowOutput& rows) {
    if (request.command == Command::filter || !request.has("output"))
        request.rows = &rows;
    request.view_style.has_colour = request.colour == When::always;
    if (!request.report)
        return;
    std::vector<std::string> settings;
    for (GivenOption const& each : request.given)
        settings.push_back(each.option->keyword() + (each.value.empty() ? "" : "=" + each.value));
    request.command_line =
        fmt::format("motifgrep {}({})", info_of(request.command).name, fmt::join(settings, ", "));
}

} // namespace motifgrep
