// A tool of the build: writes the man page or a shell's completions, from the option table.

#include "output/escape.hpp"
#include "request/options/option_table.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>

namespace motifgrep::cli {
namespace {

std::string escaped(std::string_view text, std::string_view special) {
    std::string result;
    for (char const letter : text)
        result += is_one_of(letter, special) ? std::string{'\\', letter} : std::string{letter};
    return result;
}

std::string for_roff(std::string_view text) {
    std::string result;
    for (char const letter : escaped(text, "-"))
        result += letter == '\'' ? std::string{"\\(aq"} : std::string{letter};
    return result;
}

std::string man_page() {
    std::string page =
        ".TH MOTIFGREP 1 \"\" \"motifgrep " MOTIFGREP_VERSION "\"\n.ad l\n.nh\n"
        ".SH NAME\nmotifgrep \\- find motifs in FASTA, FASTQ, SAM, BAM, GenBank and EMBL files\n"
        ".SH SYNOPSIS\n.B motifgrep\n.I PATTERN\n[options] [\\fIFILE\\fR...]\n.br\n"
        ".B motifgrep\n.I COMMAND\n[options] [\\fIFILE\\fR...]\n"
        ".SH DESCRIPTION\nThe first form is locate, and at a terminal it shows the hits in colour. "
        "Format and compression are detected from the content. With no file, or with \\-, "
        "standard input is read. Coordinates are 1-based, inclusive and on the plus strand.\n.SH COMMANDS\n";
    for (CommandInfo const& command : commands())
        page += fmt::format(".TP\n.B {}\n{}.\n", command.name, command.summary);
    page += ".SH OPTIONS\n";
    for (OptionGroup const& group : option_groups()) {
        page += fmt::format(".SS {}\n", group.heading);
        for (Option const& option : group.options)
            page += fmt::format(".TP\n\\fB{}\\fR\n{}.\n.br\nFor: {}.\n", for_roff(option.synopsis()),
                                for_roff(option.help), fmt::join(split(option.commands), ", "));
    }
    page += ".SH MOTIFS\nIUPAC codes in the syntax of PROSITE, with or without dashes: x is any residue, "
            "[ST] one of some, "
            "{P} any but some, x(2,4) a repeat, and < and > the start and the end.\n.SH EXAMPLES\n.nf\n";
    for (CommandInfo const& command : commands())
        page += for_roff(command.examples) + '\n';
    return page +
           ".fi\n.SH ENVIRONMENT\n.TP\n.B MOTIFGREP_SIMD\nForces the instruction set: scalar, sse4, "
           "avx2, avx512 or neon.\n"
           ".TP\n.B MOTIFGREP_INFLATE\nChooses what reads gzip: builtin, isal or zlib.\n"
           ".SH EXIT STATUS\n0 when done, with or without hits; 1 if an input or output failed; "
           "2 for a usage error or a bad pattern.\n.SH SEE ALSO\nThe cookbook and the rest of the manual, in "
           "share/doc/motifgrep/docs.\n";
}

std::string bash_completions() {
    std::string values;
    std::string names;
    std::string command_names;
    for (CommandInfo const& command : commands()) {
        command_names += fmt::format("{} ", command.name);
        names += fmt::format("    {}) words='", command.name);
        for (Option const* const each : options_of(command.command)) {
            Option const& option = *each;
            names += fmt::format("--{} ", option.name);
            if (!option.value.empty() && option.value != "FILE")
                values += fmt::format(
                    "    {0}:--{1}{2}) words='{3}' ;;\n", command.name, option.name,
                    option.letter == 0 ? "" : fmt::format(" | {}:-{}", command.name, option.letter),
                    fmt::join(option.choices(), " "));
        }
        names += "' ;;\n";
    }
    return fmt::format(R"script(# shellcheck shell=bash
_motifgrep_options() {{
    case $1 in
{}    esac
}}

_motifgrep() {{
    local words='' option=$3 command=${{COMP_WORDS[1]}}
    [[ " {}" == *" $command "* ]] || command=locate
    [[ $option == = ]] && option=${{COMP_WORDS[COMP_CWORD - 2]}}
    case $command:$option in
{}    *)
        if ((COMP_CWORD == 1)); then
            words='{}--help --version'
        elif [[ $2 == -* ]]; then
            _motifgrep_options "$command"
        else
            compopt -o default
        fi ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -F _motifgrep motifgrep
)script",
                       names, command_names, values, command_names);
}

std::string zsh_specification(Option const& option) {
    std::string action;
    if (option.value == "FILE")
        action = ":file:_files";
    else if (!option.value.empty())
        action = fmt::format(":{}:({})", option.name, fmt::join(option.choices(), " "));
    std::string const rest = fmt::format("[{}]{}", escaped(option.help, "[]:"), action);
    std::string_view const repeat = option.is_repeatable ? "*" : "";
    auto const line = [&](std::string const& spelling) {
        return " \\\n        " + for_shell(fmt::format("{}{}{}", repeat, spelling, rest));
    };
    std::string const by_name = line(fmt::format("--{}{}", option.name, option.value.empty() ? "" : "="));
    return option.letter == 0 ? by_name : by_name + line({'-', option.letter});
}

std::string zsh_completions() {
    std::string script = "#compdef motifgrep\n\nif ((CURRENT == 2)); then\n    local -a subcommands=(\n";
    for (CommandInfo const& command : commands())
        script += fmt::format("        {}\n", for_shell(fmt::format("{}:{}", command.name, command.summary)));
    script += "    )\n    _describe command subcommands\n    return\nfi\nshift words\n((CURRENT--))\ncase "
              "$words[1] in\n";
    // locate comes last, as it also serves any word that is a pattern.
    for (CommandInfo const& command : std::vector<CommandInfo>{commands().rbegin(), commands().rend()}) {
        script += fmt::format("{})\n    _arguments -S '*:file:_files'",
                              command.name == "locate" ? "*" : command.name);
        for (Option const* const option : options_of(command.command))
            script += zsh_specification(*option);
        script += " ;;\n";
    }
    return script + "esac\n";
}

} // namespace
} // namespace motifgrep::cli

int main(int count, char** words) try {
    using namespace motifgrep::cli;
    std::string_view const what = count == 2 ? words[1] : "";
    if (what == "man")
        std::cout << man_page();
    else if (what == "bash")
        std::cout << bash_completions();
    else if (what == "zsh")
        std::cout << zsh_completions();
    else
        throw std::invalid_argument("name one of: man, bash, zsh");
    return std::cout.flush() ? 0 : 1;
} catch (std::exception const& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
