#pragma once

#include <motifgrep/error.hpp>
#include <motifgrep/hit.hpp>
#include <motifgrep/options.hpp>

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace motifgrep {

/// Compiled patterns. Copies share them, and several threads may search with them at once.
class [[gnu::visibility("default")]] Searcher {
public:
    /// Gets the hits one at a time, in the order of `motifgrep locate`, though not always on the calling
    /// thread. What it throws ends the search and comes out of it.
    using Callback = std::function<void(Hit const&)>;

    /// Throws `QueryError`. If the alphabet is left to the input, a search throws it when a pattern does not
    /// fit.
    explicit Searcher(std::vector<std::string> const& patterns, Options const& options = {});

    /// Searches a file of any supported format and compression, or standard input for `-`. Returns the
    /// warnings. Throws `InputError`, maybe after some hits.
    std::vector<std::string> search_file(std::string const& path, Callback const& on_hit) const;

    /// Searches the bare letters of one sequence.
    void search(std::string_view sequence, Callback const& on_hit) const;

private:
    struct State;
    std::shared_ptr<State const> state_;
};

} // namespace motifgrep
