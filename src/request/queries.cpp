// From a request to what is searched for.

#include "annotation/rules.hpp"
#include "pattern/files/pattern_file.hpp"
#include "pattern/matrix/load_matrices.hpp"
#include "regions/listed_regions.hpp"
#include "request/steps.hpp"
#include "scan/amplicon/amplicon_query.hpp"
#include "scan/headers/header_query.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// `enrich` cuts its regions out, each read along its own strand.
Options for_cut_regions(Options options) {
    if (options.orientation != Orientation::any)
        options.strand = options.orientation == Orientation::sense ? Strand::plus : Strand::minus;
    return without_scope(std::move(options));
}

void pass_on_notes(FileNotes const& notes, Request const& request, Listener& listener) {
    if (request.is_verbose && !notes.columns.empty())
        listener.say(Listener::Kind::detail, notes.columns);
    listener.warn_all(notes.warnings);
}

void add_patterns(PatternSource const& source, Subject subject, Request const& request, Listener& listener,
                  PatternList& patterns) {
    if (source.is_file)
        pass_on_notes(
            read_pattern_file(source.text, {subject, request.pattern_column, request.name_column}, patterns),
            request, listener);
    else
        patterns.add(source.text, source.name);
}

PatternList patterns_of(Request const& request, Subject subject, Listener& listener) {
    PatternList patterns;
    for (PatternSource const& source : request.patterns)
        add_patterns(source, subject, request, listener, patterns);
    listener.warn_all(patterns.name_warnings(request.splits));
    return patterns;
}

PatternList ids_of(Request const& request, Listener& listener) {
    PatternList ids;
    for (PatternSource const& source : request.patterns) {
        if (source.is_file)
            listener.warn_all(read_id_file(source.text, request.pattern_column, ids));
        else
            ids.add(id_in(source.text));
    }
    return ids;
}

PrimerPairs primers_of(Request const& request, Listener& listener) {
    PrimerList primers;
    for (std::size_t index = 0; index < request.forward_primers.size(); ++index)
        primers.add_pair(
            {.text = request.forward_primers[index], .reverse = request.reverse_primers.at(index)});
    for (std::string const& path : request.primer_files)
        pass_on_notes(
            primers.add_file(path, {Subject::sequence, request.pattern_column, request.name_column}), request,
            listener);
    PrimerPairs pairs = std::move(primers).into_pairs();
    listener.warn_all(pairs.warnings);
    return pairs;
}

std::vector<WeightMatrix> matrices_of(Request const& request, Listener& listener) {
    MatrixSources const& sources = request.matrices;
    BaseValues const background = sources.background_file.empty()
                                      ? shares_of(sources.background.value_or(BaseValues{1, 1, 1, 1})).value()
                                      : read_background(sources.background_file);
    if (request.is_verbose)
        listener.say(Listener::Kind::detail,
                     fmt::format("background: A {:.4f}; C {:.4f}; G {:.4f}; T {:.4f}", background[0],
                                 background[1], background[2], background[3]));
    std::optional<double> const min_share =
        sources.min_score_percent ? std::optional{*sources.min_score_percent / 100} : std::nullopt;
    LoadedMatrices loaded = load_matrices(
        {.paths = sources.files,
         .ids = sources.ids,
         .options = {background, sources.p_value, sources.min_score, min_share, sources.pseudocount},
         .is_background_given = sources.background || !sources.background_file.empty(),
         .is_strand_given = request.has("strand"),
         .threads = request.options.threads});
    listener.warn_all(loaded.warnings);
    return std::move(loaded.matrices);
}

} // namespace

Options effective_options(Request const& request) {
    Options options = request.options;
    if (request.input_format == Format::raw)
        options.alphabet = Alphabet::text;
    if (options.proteins && options.alphabet == Alphabet::automatic)
        options.alphabet = Alphabet::protein;
    options.with_cigar = options.with_cigar || is_among(request.added_columns, column::cigar);
    bool const is_for_eye = request.format == OutputFormat::view || request.report;
    options.with_gene = options.with_gene || is_among(request.added_columns, column::gene) ||
                        (is_for_eye && !options.proteins && request.command != Command::names &&
                         request.command != Command::enrich &&
                         (!options.annotation.empty() || has_annotated_regions(options)));
    if (request.format == OutputFormat::view) {
        bool const can_align = request.command == Command::locate && request.matrices.files.empty() &&
                               options.syntax == Syntax::motif;
        options.flank = options.flank.value_or(ViewStyle::most_context);
        options.with_cigar = options.with_cigar || (can_align && errors_allowed(options) != 0);
    }
    return options;
}

std::unique_ptr<Query> make_query(Request const& request, Listener& listener) {
    check_request(request);
    give_usage_warnings(request, listener);
    Options options = effective_options(request);
    if (request.command == Command::enrich)
        options = for_cut_regions(options);
    if (request.command == Command::amplicon)
        return std::make_unique<AmpliconQuery>(primers_of(request, listener),
                                               MotifOptions{options, request.exact_end}, request.product);
    if (request.command == Command::names || request.searched_field == SearchedField::header)
        return make_header_query(patterns_of(request, Subject::name, listener), options, request.name_rules);
    if (request.searched_field == SearchedField::id)
        return make_id_query(ids_of(request, listener), options,
                             {request.name_rules.ignores_case, request.mates != Mates::none});
    if (!request.matrices.files.empty())
        return make_matrix_query(matrices_of(request, listener), options);
    try {
        return make_sequence_query(patterns_of(request, subject_of(options), listener), options);
    } catch (QueryError const&) {
        refuse_matrices_as_patterns(request);
        throw;
    }
}

bool can_reuse_query(Request const& request, Request const& earlier) {
    Options const made = effective_options(earlier);
    Options needed = effective_options(request);
    needed.with_cigar = needed.with_cigar || made.with_cigar;
    return (request.command == Command::enrich ? for_cut_regions(needed) : needed) == made &&
           request.searched_field == earlier.searched_field;
}

Scope scope_of(Request const& request, Query const& query) {
    if (request.command != Command::enrich)
        return query.scope();
    Scope scope{effective_options(request),
                request.has_given_controls() ? OtherGenes::dropped : OtherGenes::kept};
    if (!request.control_regions.empty())
        scope.control_regions =
            std::make_shared<ListedRegions>(request.control_regions, request.options.orientation);
    return scope;
}

std::unique_ptr<Comparison> make_comparison(Request const& request, Listener& listener) {
    check_request(request);
    Options const options = effective_options(request);
    auto comparison = std::make_unique<Comparison>(options, request.algorithms);
    if (!request.lengths.empty())
        comparison->sample(request.lengths);
    for (PatternSource const& source : request.patterns) {
        PatternList patterns;
        add_patterns(source, subject_of(options), request, listener, patterns);
        comparison->add_case(source.text, patterns);
    }
    return comparison;
}

} // namespace motifgrep
