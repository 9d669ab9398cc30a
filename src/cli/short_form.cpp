#include "cli/short_form.hpp"

#include "cli/suggestions.hpp"
#include "input/input_file.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep::cli {
namespace {

/// Any word could be a peptide, but nobody writes one in lower case that is so near a command.
void refuse_mistaken_pattern(std::string const& word) {
    std::vector<std::string_view> names;
    for (CommandInfo const& command : commands())
        names.push_back(command.name);
    std::string const all = fmt::format("{}", fmt::join(names, ", "));
    bool const is_word =
        std::any_of(word.begin(), word.end(), is_lower) && !consists_of("ACGTURYSWKMBDHVNX", to_upper(word));
    if (is_word && (nearest(word, names) || contains(" grep search find scan version ", ' ' + word + ' ')))
        throw QueryError(fmt::format(
            "{} is not a command{}\n    The commands are {}. To search for it, write locate -p {}",
            quote(word), did_you_mean(word, names), all, word));
    if (word.find_first_of("./") != std::string::npos && regular_file_size(word))
        throw QueryError(fmt::format("{} is a file, but the pattern comes first: motifgrep PATTERN {}",
                                     quote(word), word));
}

} // namespace

Arguments short_form(std::vector<std::string> const& words) {
    if (!words.front().starts_with('-'))
        refuse_mistaken_pattern(words.front());
    Arguments arguments = split_arguments(Command::locate, words);
    Request const asked = arguments.help_or_version() == nullptr ? request_from(arguments) : Request{};
    // As for grep, options may come before the pattern.
    if (!arguments.files.empty() &&
        ((asked.patterns.empty() && asked.matrices.files.empty()) || !words.front().starts_with('-'))) {
        refuse_mistaken_pattern(arguments.files.front());
        arguments.given.insert(arguments.given.begin(),
                               {&option_named("pattern", Command::locate), arguments.files.front()});
        arguments.files.erase(arguments.files.begin());
    }
    return arguments;
}

} // namespace motifgrep::cli
