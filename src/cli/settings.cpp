#include "cli/settings.hpp"

#include "io/text_file.hpp"
#include "search/sequence_query.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace motifgrep::cli {
namespace {

void read_paths(std::string const& list, std::vector<std::string>& paths) {
    blaming(list, [&] {
        TextFile file{list};
        while (std::optional<std::string_view> const line = file.next_line()) {
            if (is_one_of('\0', *line))
                throw Fault(file.line_number(), "a path with a zero byte; give one path a line");
            if (!trim(*line).empty())
                paths.emplace_back(*line);
        }
    });
}

bool names_standard_input(Arguments::Given const& given) {
    return given.value == "-" && (given.option.name == "pattern-file" || given.option.name == "matrix" ||
                                  given.option.name == "files-from");
}

BaseValues background_from(Arguments const& arguments) {
    std::string const text = arguments.value("background").value_or("1,1,1,1");
    std::vector<std::string_view> const parts = split(text, ", ");
    BaseValues shares{};
    for (std::size_t base = 0; base < 4 && parts.size() == 4; ++base)
        shares[base] = parse_number<double>(parts[base]).value_or(0);
    double const sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    constexpr double least_share = 1e-6;
    for (double& share : shares) {
        if (!(share > 0 && share / sum >= least_share))
            arguments.refuse_value("background", "four frequencies above 0, as in 0.3,0.2,0.2,0.3");
        share /= sum;
    }
    return shares;
}

std::vector<WeightMatrix> matrices_from(Arguments const& arguments) {
    using Limits = std::numeric_limits<double>;
    MatrixOptions options{.background = background_from(arguments)};
    options.p_value = arguments.number("p-value", Limits::min(), 1.0, "a number above 0 and at most 1")
                          .value_or(options.p_value);
    options.min_score = arguments.number("min-score", Limits::lowest(), Limits::max(), "a number");

    std::vector<CountMatrix> library;
    for (std::string const& path : arguments.values("matrix"))
        for (CountMatrix& matrix : read_matrix_file(path))
            library.push_back(std::move(matrix));
    std::vector<std::string> const wanted = arguments.values("matrix-id");
    std::vector<WeightMatrix> matrices;
    std::vector<bool> is_taken(library.size());
    for (std::string const& id : wanted.empty() ? std::vector<std::string>{""} : wanted) {
        bool is_found = false;
        for (std::size_t index = 0; index < library.size(); ++index) {
            if (!wanted.empty() && library[index].id != id && library[index].name != id)
                continue;
            if (!is_taken[index])
                matrices.emplace_back(library[index], options);
            is_taken[index] = is_found = true;
        }
        if (!is_found)
            throw QueryError(fmt::format("no matrix has the id or name {}", quote(id)));
    }
    return matrices;
}

void warn_of_barren(std::vector<WeightMatrix> const& matrices, Console& console) {
    auto const is_barren = [](WeightMatrix const& matrix) { return matrix.deficit_bound() == 0; };
    if (auto const count = std::count_if(matrices.begin(), matrices.end(), is_barren); count != 0)
        console.warn(fmt::format(
            "{} of the {} matrices cannot reach the threshold with any window; the first is {}", count,
            matrices.size(), quote(std::find_if(matrices.begin(), matrices.end(), is_barren)->id())));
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
    options.strand = arguments.choice("strand", options.strand);
    options.ambiguous = arguments.choice("ambiguous", options.ambiguous);
    options.mismatches = arguments.number("mismatches", 0U, any, "a whole number").value_or(0);
    options.merge_strands = arguments.has("merge-strands");
    options.skip_masked = arguments.has("skip-masked");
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

PatternList patterns_from(Arguments const& arguments, Subject subject, Console& console) {
    PatternList patterns;
    for (auto const& [option, value] : arguments.given()) {
        if (option.name == "pattern")
            patterns.add(value);
        else if (option.name == "pattern-file")
            for (std::string const& warning : read_pattern_file(value, subject, patterns))
                console.warn(warning);
    }
    return patterns;
}

Subject subject_of(Options const& options) {
    return options.alphabet == Alphabet::text ? Subject::free_text : Subject::sequence;
}

std::unique_ptr<Query> sequence_query_from(Arguments const& arguments, Console& console) {
    Options const options = options_from(arguments);
    if (arguments.has("matrix")) {
        arguments.forbid("pattern pattern-file", "does not go with --matrix");
        std::vector<WeightMatrix> matrices = matrices_from(arguments);
        warn_of_barren(matrices, console);
        return make_matrix_query(std::move(matrices), options);
    }
    arguments.forbid("matrix-id p-value min-score background", "needs --matrix");
    PatternList patterns = patterns_from(arguments, subject_of(options), console);
    if (patterns.size() == 0)
        throw QueryError("there is nothing to search for: give -p, -f or --matrix");
    return make_sequence_query(std::move(patterns), options);
}

std::unique_ptr<Query> header_query_from(Arguments const& arguments, Console& console) {
    if (arguments.value("input-format") == "raw")
        throw QueryError("raw input has no headers");
    return make_header_query(patterns_from(arguments, Subject::free_text, console), options_from(arguments),
                             {arguments.choice("match", NameMatch::word), arguments.has("ignore-case")});
}

} // namespace motifgrep::cli
