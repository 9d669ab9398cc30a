#pragma once

#include <motifgrep/error.hpp>
#include <motifgrep/hit.hpp>
#include <motifgrep/options.hpp>

#include <array>
#include <functional>
#include <memory>
#include <stop_token>
#include <string>
#include <vector>

// Callbacks are called one at a time, in the order of the program's rows, though not always on the calling
// thread. What one throws ends the search and comes out of it.
namespace motifgrep {

struct NamedPattern {
    std::string text;
    std::string name; ///< Empty to go by the text.
};

/// Patterns, and after them those of pattern files.
struct PatternSources {
    std::vector<NamedPattern> patterns;
    std::vector<std::string> files;
    std::string column; ///< The title or number of a sheet's column of patterns; empty to find it.
};

struct MatrixSources {
    std::vector<std::string> files;
    std::vector<std::string> ids; ///< Ids or names. None stands for all.
    double p_value = 1e-4;
    std::optional<double> min_score;                 ///< If given, it decides in place of the p-value.
    std::optional<std::array<double, 4>> background; ///< Of A, C, G and T, in any unit.
    /// In place of `min_score`: so many percent of the way from each matrix's lowest score to its highest.
    std::optional<double> min_score_percent;
    double pseudocount = 0.1;
    std::string background_file; ///< In place of `background`: sequences, or a MEME background file.
};

struct InputFiles {
    std::vector<std::string> paths; ///< Files, directories, or `-` for standard input.
    std::vector<std::string> globs; ///< Which files below a directory; by default, sequence files.
};

/// The caller's side of one search.
struct Control {
    std::function<void(std::string const&)> on_warning = [](std::string const& /*text*/) {};
    std::stop_token stop; ///< A request from any thread makes the search throw `Cancelled`.
};

/// Thrown by a search that was stopped through `Control::stop`.
class MOTIFGREP_EXPORT Cancelled : public Error {
public:
    Cancelled() : Error{"the search was cancelled"} {}
};

/// What a row of counts covers: all inputs, one file, one record, one region, or the hits with the same
/// letters.
enum class Grouping : std::uint8_t { total, file, record, region, match };

/// One row of `motifgrep count` or `motifgrep names`. The views are valid only during the callback.
struct CountRow {
    std::string_view name;   ///< Of the pattern, or the name that was tallied.
    std::size_t pattern = 0; ///< Its index. Not in a tally.
    std::uint64_t hits = 0;
    std::uint64_t records = 0; ///< That have a hit. Not in a tally.
    std::string_view file;     ///< Empty for a total.
    std::string_view record;   ///< By record or region, like its length.
    std::uint64_t length = 0;
    std::string_view region; ///< Its name. Its coordinates are 1-based and inclusive.
    std::uint64_t start = 0;
    std::uint64_t end = 0;
    std::string_view match; ///< Only by match.
};

using CountCallback = std::function<void(CountRow const&)>;

/// Compiled patterns. Copies share them, and several threads may search with them at once.
class MOTIFGREP_EXPORT Searcher {
public:
    using Callback = std::function<void(Hit const&)>;
    using FileCallback = std::function<void(Hit const&, std::string_view file)>;

    /// Throws `QueryError`. If the alphabet is left to the input, a search throws it when a pattern does not
    /// fit.
    explicit Searcher(std::vector<std::string> const& patterns, Options const& options = {});

    /// These two also throw `InputError`, for a file that cannot be read.
    static Searcher from_patterns(PatternSources const& sources, Options const& options = {});
    static Searcher from_matrices(MatrixSources const& sources, Options const& options = {});

    [[nodiscard]] std::size_t size() const;
    /// A pattern's name or else its text; a matrix's id. Throws `std::out_of_range`, as `label` does.
    [[nodiscard]] std::string_view name(std::size_t pattern) const;
    /// What its file says beside the name, such as its gene; a matrix's name. May be empty.
    [[nodiscard]] std::string_view label(std::size_t pattern) const;
    /// From reading the patterns. What depends on the alphabet of a sequence comes with each search.
    [[nodiscard]] std::vector<std::string> const& warnings() const;

    /// Searches files of any supported format and compression. Throws `InputError`, maybe after some hits.
    void search_files(InputFiles const& files, FileCallback const& on_hit, Control const& control = {}) const;

    /// Likewise for one path. Returns the warnings.
    std::vector<std::string> search_file(std::string const& path, Callback const& on_hit) const;

    /// Searches the bare letters of one sequence. `id` is the `record` of its hits, and chooses its regions.
    void search_record(std::string_view id, std::string_view sequence, Callback const& on_hit,
                       Control const& control = {}) const;

    /// Likewise, with no id and no warnings.
    void search(std::string_view sequence, Callback const& on_hit) const;

    /// Gives a row for each pattern, zeros too; by record, region or match, only for those with hits.
    void count(InputFiles const& files, Grouping grouping, CountCallback const& on_row,
               Control const& control = {}) const;

private:
    struct State;
    explicit Searcher(State& state);

    std::shared_ptr<State const> state_;
};

} // namespace motifgrep
