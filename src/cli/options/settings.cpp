#include "cli/options/settings.hpp"

#include "cli/options/matrix_settings.hpp"
#include "input/text_file.hpp"
#include "scan/sequence_query.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <limits>
#include <utility>

namespace motifgrep::cli {
namespace {

void read_paths(std::string const& list, std::vector<std::string>& paths) {
    with_path(list, [&] {
        TextFile file{list};
        while (std::optional<std::string_view> const line = file.next_line()) {
            if (is_one_of('\0', *line))
                throw Fault(file.line_number(), "a path with a zero byte; give one path a line");
            // Blanks round a path are a slip, unless a file's name has them.
            if (std::string const whole{*line}; !trim(whole).empty())
                paths.emplace_back(::access(whole.c_str(), F_OK) == 0 ? whole : trim(whole));
        }
    });
}

bool names_standard_input(Arguments::Given const& given) {
    return given.value == "-" && given.option.value == "FILE" && !given.option.is_output();
}

/// In the order of the command line.
PatternList patterns_from(Arguments const& arguments, Subject subject, Console& console) {
    PatternList patterns;
    for (Arguments::Given const& given : arguments.given())
        add_patterns(arguments, given, subject, patterns, console);
    for (std::string const& warning : patterns.name_warnings())
        console.warn(warning);
    return patterns;
}

} // namespace

Options options_from(Arguments const& arguments) {
    constexpr unsigned most_threads = 1024;
    constexpr unsigned any = std::numeric_limits<unsigned>::max() - 1;
    Options options;
    options.syntax = arguments.choice("syntax", arguments.has("regex") ? Syntax::regex : Syntax::motif);
    if (options.syntax == Syntax::motif)
        arguments.forbid("regex", "contradicts --syntax motif");
    Alphabet const implied = arguments.value("input-format") == "raw" ? Alphabet::text : Alphabet::automatic;
    options.alphabet =
        arguments.value("alphabet") == "rna" ? Alphabet::dna : arguments.choice("alphabet", implied);
    if (implied == Alphabet::text && std::exchange(options.alphabet, implied) != implied &&
        arguments.value("alphabet") != "auto")
        throw QueryError("--input-format raw implies --alphabet text");
    if (options.alphabet == Alphabet::text && arguments.value("in").value_or("sequence") == "sequence")
        arguments.forbid("ignore-case",
                         "does not go with text, whose case counts; write -E with (?i) before the pattern");
    options.strand = arguments.choice("strand", options.strand);
    options.ambiguous = arguments.choice("ambiguous", options.ambiguous);
    options.mismatches = arguments.number("mismatches", 0U, any, "a whole number").value_or(0);
    options.edits = arguments.number("edits", 0U, any, "a whole number");
    if (options.edits)
        arguments.forbid("mismatches", "does not go with -k, whose edits include substitutions");
    options.prefix = arguments.value("prefix").value_or("");
    options.suffix = arguments.value("suffix").value_or("");
    for (std::string_view const name : {"prefix", "suffix", "regions"})
        if (arguments.value(name) == "")
            arguments.refuse_value(name, "a value");
    options.regions = arguments.value("regions").value_or("");
    options.best = arguments.has("best");
    options.max_ambiguous = arguments.number("max-ambiguous", 0U, any, "a whole number");
    options.merge_strands = arguments.has("merge-strands");
    options.skip_masked = arguments.has("skip-masked");
    options.degap = arguments.has("degap");
    options.circular = arguments.has("circular");
    options.translate = arguments.has("translate");
    if (!options.translate)
        arguments.forbid("genetic-code", "needs --translate");
    options.genetic_code =
        arguments.number("genetic-code", 0U, any, "the number of an NCBI table").value_or(1);
    options.algorithm = arguments.value("algorithm").value_or(options.algorithm);
    options.threads = arguments.number("threads", 1U, most_threads, "a number from 1 to 1024").value_or(0);
    return options;
}

Inputs inputs_from(Arguments const& arguments) {
    Inputs inputs{arguments.files(), arguments.choice("input-format", Format::automatic)};
    inputs.sizes.ahead = arguments.has("paired") ? std::size_t{16} << 20U : 0;
    if (inputs.paths.empty() && !arguments.has("files-from")) {
        if (::isatty(STDIN_FILENO) != 0)
            throw QueryError("there is no input: name a file, or pipe one in; see 'motifgrep --help'");
        inputs.paths.emplace_back("-");
    }
    for (std::string const& list : arguments.values("files-from"))
        read_paths(list, inputs.paths);
    if (std::count(inputs.paths.begin(), inputs.paths.end(), "-") +
            std::count_if(arguments.given().begin(), arguments.given().end(), names_standard_input) >
        1)
        throw QueryError("standard input can be read only once");
    return inputs;
}

PatternFileOptions sheet_options(Arguments const& arguments, Subject subject) {
    return {subject, arguments.value("pattern-column").value_or(""),
            arguments.value("name-column").value_or("")};
}

void tell(FileNotes const& notes, Arguments const& arguments, Console& console) {
    if (arguments.has("verbose") && !notes.columns.empty())
        console.say(notes.columns);
    for (std::string const& warning : notes.warnings)
        console.warn(warning);
}

void add_patterns(Arguments const& arguments, Arguments::Given const& given, Subject subject,
                  PatternList& patterns, Console& console) {
    if (!arguments.has("pattern-file"))
        arguments.forbid("pattern-column name-column", "needs -f");
    if (given.option.name == "pattern")
        patterns.add(given.value);
    else if (given.option.name == "pattern-file")
        tell(read_pattern_file(given.value, sheet_options(arguments, subject), patterns), arguments, console);
}

std::unique_ptr<Query> sequence_query_from(Arguments const& arguments, Options const& options,
                                           Console& console) {
    if (arguments.has("matrix")) {
        arguments.forbid("pattern pattern-file", "does not go with --matrix");
        return make_matrix_query(matrices_from(arguments, options.threads, console), options);
    }
    arguments.forbid("matrix-id p-value min-score background", "needs --matrix");
    PatternList patterns = patterns_from(arguments, subject_of(options), console);
    if (patterns.size() == 0)
        throw QueryError("there is nothing to search for: give -p PATTERN, -f FILE or --matrix FILE");
    return make_sequence_query(std::move(patterns), options);
}

std::unique_ptr<Query> header_query_from(Arguments const& arguments, Console& console) {
    if (arguments.value("input-format") == "raw")
        throw QueryError("raw input has no headers");
    return make_header_query(patterns_from(arguments, Subject::name, console), options_from(arguments),
                             {arguments.choice("match", NameExtent::word), arguments.has("ignore-case")});
}

} // namespace motifgrep::cli
