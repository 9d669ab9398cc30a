#include "cli/arguments.hpp"

#include "input/input_file.hpp"
#include "output/escape.hpp"
#include "support/text.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace motifgrep::cli {
namespace {

/// The edit distance, with two swapped letters as one mistake.
std::size_t edit_distance(std::string_view one, std::string_view other) {
    std::vector<std::vector<std::size_t>> table(one.size() + 1, std::vector<std::size_t>(other.size() + 1));
    for (std::size_t row = 0; row <= one.size(); ++row) {
        for (std::size_t column = 0; column <= other.size(); ++column) {
            std::size_t& edits = table[row][column] = std::max(row, column);
            if (row > 0 && column > 0)
                edits = std::min({table[row - 1][column] + 1, table[row][column - 1] + 1,
                                  table[row - 1][column - 1] + (one[row - 1] == other[column - 1] ? 0 : 1)});
            if (row > 1 && column > 1 && one[row - 1] == other[column - 2] &&
                one[row - 2] == other[column - 1])
                edits = std::min(edits, table[row - 2][column - 2] + 1);
        }
    }
    return table.back().back();
}

struct ForeignOption {
    std::string_view words; ///< Separated by spaces.
    std::string_view advice;
};

constexpr std::array foreign_options{
    ForeignOption{"--bed", "write --format bed"},
    ForeignOption{"--gtf --gff", "write --format gff3"},
    ForeignOption{"--json", "write --format jsonl"},
    ForeignOption{"-rformat", "write --format"},
    ForeignOption{"-j --cores --jobs", "write -t, or --threads"},
    ForeignOption{"-d --degenerate", "leave it out: IUPAC codes in a pattern are always codes"},
    ForeignOption{"-P --only-positive-strand", "write --strand plus"},
    ForeignOption{"-complement --revcomp --rc",
                  "leave it out: both strands are searched unless you give --strand"},
    ForeignOption{"--pam --PAM",
                  "write --suffix NGG for a PAM after the guide, or --prefix TTTV for one before it"},
    ForeignOption{"--max-mismatch -pmismatch -mismatch --no-indels", "write -m K for up to K mismatches"},
    ForeignOption{"-e --error-rate --errors", "write -k K for up to K edits, or -p for a pattern"},
    ForeignOption{"-r --use-regexp --extended-regexp",
                  "write -E for a regular expression; a directory needs no option"},
    ForeignOption{"-c", "write --circular, or use the command count"},
    ForeignOption{"-g -b --adapter --front --anywhere", "write -p ADAPTER"},
    ForeignOption{"-s --by-seq --use-fmi -G --non-greedy -auto -stdout",
                  "leave it out: motifgrep needs no such option"},
    ForeignOption{"-n --by-name", "write filter --in header"},
    ForeignOption{"--invert-match --discard-trimmed --discard", "write filter -v"},
    ForeignOption{"--discard-untrimmed", "use the command filter"},
    ForeignOption{"--out-file -outfile", "write -o FILE"},
    ForeignOption{"-sequence -seqall", "leave it out, and give the files last"},
    ForeignOption{"-X --infile-list", "write --files-from FILE"},
    ForeignOption{"--colour", "write --color"},
};

/// The entry of `known` that `word` is a misspelling or a prefix of, if any is close enough.
std::optional<std::string_view> nearest(std::string_view word, std::vector<std::string_view> const& known) {
    constexpr std::size_t longer_than_any = 40;
    constexpr std::size_t shortest_start = 3;
    std::string const typed = to_upper(word.substr(0, longer_than_any));
    std::optional<std::string_view> best;
    // Distances are doubled, so that a prefix, which costs 1, beats a single edit.
    std::size_t limit = typed.size() <= 4 ? 3 : 5;
    for (std::string_view const each : known) {
        std::string const right = to_upper(each);
        std::size_t const distance =
            typed.size() >= shortest_start && right.starts_with(typed) && right != typed
                ? 1
                : 2 * edit_distance(typed, right);
        if (distance < limit) {
            limit = distance;
            best = each;
        }
    }
    return best;
}

/// Returns "; did you mean 'X'?" with the nearest entry, or an empty string. `prefix` goes before the entry.
std::string did_you_mean(std::string_view word, std::vector<std::string_view> const& known,
                         std::string_view prefix = {}) {
    std::optional<std::string_view> const meant = nearest(word, known);
    return meant ? fmt::format("; did you mean '{}{}'?", prefix, *meant) : "";
}

/// What to write in place of an option of seqkit, EMBOSS, cutadapt or grep.
std::optional<std::string_view> advice_for_foreign_option(std::string_view word) {
    for (ForeignOption const& foreign : foreign_options)
        if (contains(fmt::format(" {} ", foreign.words), fmt::format(" {} ", word)))
            return foreign.advice;
    return std::nullopt;
}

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

/// Turns `--strand +` and `--strand -` into `plus` and `minus`.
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

/// Refuses a first word that is probably a mistyped command or a file. Any word could be a peptide, but
/// nobody writes one in lower case that is so close to a command.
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
