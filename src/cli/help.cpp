#include "cli/arguments.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep::cli {
namespace {

constexpr std::size_t page_width = 80;
constexpr std::size_t help_column = 29;

std::string option_lines(Option const& option, std::string_view synopsis, std::string_view help) {
    std::string lines;
    std::string line = fmt::format("{}{}", option.letter == 0 ? "      " : "  ", synopsis);
    if (line.size() > help_column)
        lines = std::exchange(line, {}) + '\n';
    line.resize(help_column, ' ');
    for (std::string_view const word : split(help)) {
        if (line.size() + word.size() >= page_width)
            lines += std::exchange(line, std::string(help_column, ' ')) + '\n';
        line.append(" ").append(word);
    }
    return lines + line + '\n';
}

/// An option's synopsis, with only as many of its choices as fit left of the help text.
std::string short_synopsis(Option const& option) {
    std::size_t const room = help_column - (option.letter == 0 ? 6 : 2);
    std::string whole = option.synopsis();
    if (whole.size() <= room)
        return whole;
    constexpr std::string_view more = "|...";
    return whole.substr(0, whole.rfind('|', room - more.size())).append(more);
}

std::string example_lines(CommandInfo const& command, std::size_t most) {
    std::string lines = "\nExamples:\n";
    std::vector<std::string_view> const examples = split(command.examples, "\n");
    for (std::size_t index = 0; index < std::min(most, examples.size()); ++index)
        lines += fmt::format("  {}\n", examples[index]);
    return lines;
}

} // namespace

std::string version_text() {
    return "motifgrep " MOTIFGREP_VERSION "\n";
}

std::string general_help() {
    std::string help = "motifgrep finds motifs in FASTA, FASTQ, SAM, BAM, GenBank and EMBL files.\n\n"
                       "Usage: motifgrep PATTERN [options] [FILE...]    (show the hits)\n"
                       "       motifgrep COMMAND [options] [FILE...]\n\n";
    for (CommandInfo const& command : commands())
        help += fmt::format("  {:10}{}\n", command.name, command.summary);
    help += "\nExamples:\n  motifgrep GAATTC genome.fa.gz\n";
    for (Command const command : {Command::amplicon, Command::count, Command::filter, Command::enrich})
        help += fmt::format("  {}\n", split(info_of(command).examples, "\n").front());
    return help + "\n'motifgrep COMMAND -h' shows the common options, and --help all of them.\n"
                  "Exit status: 0 done, with or without hits; 1 a file failed; 2 a usage error.\n";
}

std::string short_help_of(CommandInfo const& command) {
    constexpr std::size_t most_examples = 3;
    std::string help =
        fmt::format("{}.\nUsage: motifgrep {} [options] [FILE...]\n\n", command.summary, command.name);
    for (std::string_view const name : split(command.common_options)) {
        Option const& option = option_named(name, command.command);
        help += option_lines(option, short_synopsis(option), option.help.substr(0, option.help.find(". ")));
    }
    return fmt::format("{}{}\n'motifgrep {} --help' shows all options.\n", help,
                       example_lines(command, most_examples), command.name);
}

std::string help_of(CommandInfo const& command) {
    std::string help =
        fmt::format("{}.\n\nUsage: motifgrep {} [options] [FILE...]\n"
                    "Files may be compressed. With no FILE, or with -, standard input is read.\n"
                    "For a directory, all the sequence files below it are read.\n",
                    command.summary, command.name);
    for (OptionGroup const& group : option_groups()) {
        std::string lines;
        for (Option const& option : group.options)
            lines +=
                option.is_for(command.command) ? option_lines(option, option.synopsis(), option.help) : "";
        help += lines.empty() ? "" : fmt::format("\n{}:\n{}", group.heading, lines);
    }
    return help + example_lines(command, SIZE_MAX);
}

} // namespace motifgrep::cli
