#include "library/calls.hpp"
#include "scan/query.hpp"

namespace motifgrep {
namespace {

PatternSources unnamed(std::vector<std::string> const& patterns) {
    PatternSources sources;
    for (std::string const& pattern : patterns)
        sources.patterns.push_back({pattern});
    return sources;
}

std::size_t checked_index(std::size_t pattern, Query const& query) {
    if (pattern >= query.size())
        throw std::out_of_range("there is no pattern " + std::to_string(pattern));
    return pattern;
}

} // namespace

Request request_for(Command command, Options const& options, PatternSources const& patterns,
                    MatrixSources const& matrices) {
    Request request{.command = command,
                    .caller = Caller::structs,
                    .pattern_column = patterns.column,
                    .matrices = matrices,
                    .options = options};
    for (NamedPattern const& pattern : patterns.patterns)
        request.patterns.push_back({pattern.text, pattern.name});
    for (std::string const& path : patterns.files)
        request.patterns.push_back({path, "", true});
    // The rules read the other members by their values.
    for (auto const& [name, is_given] :
         {std::pair{"pattern", !patterns.patterns.empty()},
          {"pattern-file", !patterns.files.empty()},
          {"pattern-column", !patterns.column.empty()},
          {"matrix", !matrices.files.empty()},
          {"p-value", matrices.p_value != MatrixSources{}.p_value},
          {"min-score", matrices.min_score || matrices.min_score_percent},
          {"mismatches", options.mismatches != 0},
          {"edits", options.edits.has_value()},
          {"strand", options.strand != Strand::both || options.orientation != Orientation::any},
          {"translate", options.translate},
          {"genetic-code", options.genetic_code != Options{}.genetic_code},
          {"proteins", options.proteins}})
        if (is_given)
            request.given.push_back({&option_named(name, command)});
    return request;
}

struct Searcher::State {
    explicit State(Request made) : request{std::move(made)} {
        Listener listener;
        query = with_keyword_errors([&] { return make_query(request, listener); });
        for (std::string const& note : listener.notes())
            warnings.push_back(spell_as_keywords(note));
        request.patterns = std::vector<PatternSource>{};
    }

    void search_files(Command command, InputFiles const& files, Grouping grouping, RowOutput& rows,
                      Control const& control) const {
        Request search = request;
        search.command = command;
        search.files = files;
        search.by = grouping;
        search.rows = &rows;
        run_for_caller(std::move(search), control, query.get());
    }

    Request request; ///< Without its patterns, which the query has and each search would copy.
    std::unique_ptr<Query> query;
    std::vector<std::string> warnings;
};

Searcher::Searcher(State& state) : state_{std::make_shared<State>(std::move(state))} {}

Searcher::Searcher(std::vector<std::string> const& patterns, Options const& options)
    : Searcher{from_patterns(unnamed(patterns), options)} {}

Searcher Searcher::from_patterns(PatternSources const& sources, Options const& options) {
    State state{request_for(Command::locate, options, sources)};
    return Searcher{state};
}

Searcher Searcher::from_matrices(MatrixSources const& sources, Options const& options) {
    if (sources.files.empty())
        throw QueryError("there is no matrix to search for");
    State state{request_for(Command::locate, options, {}, sources)};
    return Searcher{state};
}

std::size_t Searcher::size() const {
    return state_->query->size();
}

std::string_view Searcher::name(std::size_t pattern) const {
    return state_->query->name(checked_index(pattern, *state_->query));
}

std::string_view Searcher::label(std::size_t pattern) const {
    return state_->query->label(checked_index(pattern, *state_->query));
}

std::vector<std::string> const& Searcher::warnings() const {
    return state_->warnings;
}

void Searcher::search_files(InputFiles const& files, FileCallback const& on_hit,
                            Control const& control) const {
    RowCallback rows{[&](Row const& hit) { on_hit(hit, hit.file); }};
    state_->search_files(Command::locate, files, Grouping::record, rows, control);
}

std::vector<std::string> Searcher::search_file(std::string const& path, Callback const& on_hit) const {
    std::vector<std::string> messages;
    search_files({.paths = {path}}, [&](Hit const& hit, std::string_view /*file*/) { on_hit(hit); },
                 {.on_warning = [&](std::string const& text) { messages.push_back(text); }});
    return messages;
}

void Searcher::search_record(std::string_view id, std::string_view sequence, Callback const& on_hit,
                             Control const& control) const {
    RowCallback rows{std::cref(on_hit)};
    run_for_caller(
        {.caller = Caller::structs, .files = {{std::string{id}}}, .sequence = sequence, .rows = &rows},
        control, state_->query.get());
}

void Searcher::search(std::string_view sequence, Callback const& on_hit) const {
    search_record({}, sequence, on_hit);
}

void Searcher::count(InputFiles const& files, Grouping grouping, CountCallback const& on_row,
                     Control const& control) const {
    RowCallback rows = as_count_rows(on_row);
    state_->search_files(Command::count, files, grouping, rows, control);
}

} // namespace motifgrep
