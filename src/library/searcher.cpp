#include <motifgrep/searcher.hpp>

#include "library/file_search.hpp"
#include "library/sources.hpp"
#include "library/string_search.hpp"
#include "results/callback_collector.hpp"
#include "scan/sequence_query.hpp"

// The folder `library` is the public interface of `include/motifgrep/`. It is thin, and its headers name no
// type of ours or of a dependency, so that all else is free to change.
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
    std::unique_ptr<Query> query;
    std::vector<std::string> warnings;
};

Searcher::Searcher(State& state) : state_{std::make_shared<State>(std::move(state))} {}

Searcher::Searcher(std::vector<std::string> const& patterns, Options const& options)
    : Searcher{from_patterns(unnamed(patterns), options)} {}

Searcher Searcher::from_patterns(PatternSources const& sources, Options const& options) {
    LoadedPatterns loaded = read_sources(sources, subject_of(options));
    State state{make_sequence_query(std::move(loaded.patterns), options), std::move(loaded.warnings)};
    return Searcher{state};
}

Searcher Searcher::from_matrices(MatrixSources const& sources, Options const& options) {
    LoadedMatrices loaded = read_sources(sources, options);
    State state{make_matrix_query(std::move(loaded.matrices), options), std::move(loaded.warnings)};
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
    FileSearch const pass{files, control};
    CallbackCollector collector{*state_->query,
                                [&](FullHit const& hit) { on_hit(hit, pass.path(hit.file)); }};
    pass.run(*state_->query, collector);
}

std::vector<std::string> Searcher::search_file(std::string const& path, Callback const& on_hit) const {
    std::vector<std::string> messages;
    search_files({.paths = {path}}, [&](Hit const& hit, std::string_view /*file*/) { on_hit(hit); },
                 {.on_warning = [&](std::string const& text) { messages.push_back(text); }});
    return messages;
}

void Searcher::search_record(std::string_view id, std::string_view sequence, Callback const& on_hit,
                             Control const& control) const {
    search_string(*state_->query, id, sequence, on_hit, control);
}

void Searcher::search(std::string_view sequence, Callback const& on_hit) const {
    search_record({}, sequence, on_hit);
}

void Searcher::count(InputFiles const& files, Grouping grouping, CountCallback const& on_row,
                     Control const& control) const {
    FileSearch{files, control}.count(*state_->query, grouping, on_row);
}

} // namespace motifgrep
