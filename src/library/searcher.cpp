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

struct Searcher::State {
    explicit State(Request const& request) {
        Listener listener;
        query = with_keyword_errors([&] { return make_query(request, listener); });
        for (std::string const& note : listener.notes())
            warnings.push_back(spell_as_keywords(note));
    }

    std::unique_ptr<Query> query;
    std::vector<std::string> warnings;
};

Searcher::Searcher(State& state) : state_{std::make_shared<State>(std::move(state))} {}

Searcher::Searcher(std::vector<std::string> const& patterns, Options const& options)
    : Searcher{from_patterns(unnamed(patterns), options)} {}

Searcher Searcher::from_patterns(PatternSources const& sources, Options const& options) {
    Request request{.options = options};
    set_patterns(request, sources);
    State state{request};
    return Searcher{state};
}

Searcher Searcher::from_matrices(MatrixSources const& sources, Options const& options) {
    if (sources.files.empty())
        throw QueryError("there is no matrix to search for");
    State state{{.matrices = sources, .options = options}};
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
    run_for_caller({.files = files, .rows = &rows}, control, state_->query.get());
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
    run_for_caller({.files = {{std::string{id}}}, .sequence = sequence, .rows = &rows}, control,
                   state_->query.get());
}

void Searcher::search(std::string_view sequence, Callback const& on_hit) const {
    search_record({}, sequence, on_hit);
}

void Searcher::count(InputFiles const& files, Grouping grouping, CountCallback const& on_row,
                     Control const& control) const {
    RowCallback rows = as_count_rows(on_row);
    run_for_caller({.command = Command::count, .files = files, .by = grouping, .rows = &rows}, control,
                   state_->query.get());
}

} // namespace motifgrep
