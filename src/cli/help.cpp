#include "cli/help.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep::cli {
namespace {

constexpr std::size_t page_width = 80;
constexpr std::size_t help_column = 28;

std::string option_lines(Option const& option) {
    std::string lines;
    std::string line = (option.letter == 0 ? "      " : "  ") + option.synopsis();
    if (line.size() >= help_column)
        lines = std::exchange(line, {}) + '\n';
    line.resize(help_column, ' ');
    for (std::string_view const word : split(option.help)) {
        if (line.size() + word.size() >= page_width)
            lines += std::exchange(line, std::string(help_column, ' ')) + '\n';
        line.append(" ").append(word);
    }
    return lines + line + '\n';
}

} // namespace

std::string version_text() {
    return "motifgrep " MOTIFGREP_VERSION "\n";
}

std::string general_help() {
    std::string help =
        "motifgrep finds motifs in FASTA, FASTQ, SAM, BAM, GenBank and EMBL files, plain or compressed.\n\n"
        "Usage: motifgrep PATTERN [options] [FILE...]    (locate, as a view at a terminal)\n"
        "       motifgrep COMMAND [options] [FILE...]\n\nCommands:\n";
    for (CommandInfo const& command : commands())
        help += fmt::format("  {:10}{}\n", command.name, command.summary);
    help += "\nExamples:\n  motifgrep GAATTC genome.fa.gz\n";
    for (CommandInfo const& command : commands())
        help += fmt::format("  {}\n", split(command.examples, "\n").front());
    return help +
           "\n'motifgrep COMMAND --help' lists the options, and 'motifgrep --version' the version.\n"
           "Exit status: 0 done, with or without hits; 1 an input or output failed; 2 a usage error.\n";
}

std::string help_of(CommandInfo const& command) {
    std::string help = fmt::format("{}.\n\nUsage: motifgrep {} [options] [FILE...]\n"
                                   "With no FILE, or with -, standard input is read.\n"
                                   "A directory stands for the sequence files below it.\n",
                                   command.summary, command.name);
    for (OptionGroup const& group : option_groups()) {
        std::string lines;
        for (Option const& option : group.options)
            lines += option.is_for(command.command) ? option_lines(option) : "";
        help += lines.empty() ? "" : fmt::format("\n{}:\n{}", group.heading, lines);
    }
    help += "\nExamples:\n";
    for (std::string_view const example : split(command.examples, "\n"))
        help += fmt::format("  {}\n", example);
    return help;
}

} // namespace motifgrep::cli
