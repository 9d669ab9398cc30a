#pragma once

#include "input/batcher.hpp"
#include "input/compression/deflate.hpp"
#include "names/header.hpp"
#include "output/row_format.hpp"
#include "output/table.hpp"
#include "results/count_table.hpp"
#include "scan/amplicon/product_rules.hpp"

#include <motifgrep/searcher.hpp>

// The folder `request` is the common ground of the three front ends: the program, the library and Python.
// Each fills in a `Request`, mostly through the table of options in `options/`, and passes it to `run`, of
// run.hpp.
namespace motifgrep {

enum class Command : std::uint8_t { locate, amplicon, count, filter, names, enrich, compare };

/// The part of each record that `filter` searches: `--in`.
enum class SearchedField : std::uint8_t { sequence, header, id };

/// Where the mates of paired reads are.
enum class Mates : std::uint8_t { none, interleaved, in_second_file };

/// The value of `--color` and `--progress`.
enum class When : std::uint8_t { automatic, always, never };

struct PatternSource {
    std::string text; ///< A pattern, or the path of a pattern file.
    std::string name;
    bool is_file = false;
};

/// How a request was made. A few rules differ by it: a table needs an output file to have a format only if it
/// would otherwise go to a program, for example.
enum class Caller : std::uint8_t {
    command_line,
    keywords, ///< Python, or the library's `run_command`.
    structs   ///< The library's `Searcher` and its functions for names.
};

struct Option;

/// An option as the caller gave it.
struct GivenOption {
    Option const* option;
    std::string value;

    /// Throws a `QueryError` that says what the value should be.
    [[noreturn]] void refuse(std::string_view wanted, std::string_view hint = {}) const;

    /// Throws `QueryError` if the value contradicts one given earlier, or if it is not among the option's
    /// choices; in that case the message ends with `hint`.
    void check(std::span<GivenOption const> earlier, std::string_view hint = {}) const;
};

/// Everything that a user can ask for. Most members hold the value of the option with a similar name, so
/// option_rows.hpp explains them.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): there is only one, and it is ordered by topic.
struct Request {
    Command command = Command::locate;
    Caller caller = Caller::command_line;
    /// The options that the caller named, in order. A member alone cannot tell a default from a given value.
    std::vector<GivenOption> given;

    // What to search for.
    std::vector<PatternSource> patterns;
    std::string pattern_column;
    std::string name_column;
    MatrixSources matrices;
    std::vector<std::string> forward_primers;
    std::vector<std::string> reverse_primers;
    std::vector<std::string> primer_files;
    /// For `compare`: the lengths of the patterns to take from the input.
    std::vector<std::size_t> lengths;

    // How to search.
    /// The settings that the library's `Searcher` has too. The others are members here.
    Options options;
    /// For `amplicon`: how many bases at a primer's 3' end must match.
    std::size_t exact_end = 0;
    ProductRules product;
    SearchedField searched_field = SearchedField::sequence;
    NameRules name_rules;
    /// The part of each header that `names` counts.
    HeaderField field = HeaderField::name;
    std::vector<std::string> algorithms; ///< Those that `compare` is to time.

    // What to read.
    InputFiles files;
    std::vector<std::string> file_lists;
    /// Letters to search in place of files. `files.paths` then has one entry, which is no path but the
    /// sequence's id.
    std::optional<std::string_view> sequence;
    Format input_format = Format::automatic;
    Mates mates = Mates::none;
    bool keeps_going = false;
    std::stop_token stop;
    ReadSizes read_sizes; ///< Only tests change them.

    // What `enrich` tests against.
    std::vector<std::string> controls;
    std::string control_regions;
    std::uint64_t seed = 1;

    // What to report.
    std::optional<Grouping> by;
    std::size_t window = 0;
    bool has_genome_coordinates = false;
    bool is_wide = false;
    bool lists_zeros = false;
    bool is_inverted = false;
    bool splits = false;
    Columns added_columns;
    std::optional<std::uint64_t> max_hits;

    // Where to write it.
    /// If set, the table goes here instead of to `output`. The records of `filter` still go to `output`.
    RowOutput* rows = nullptr;
    std::string output = "-";
    std::optional<OutputFormat> format;
    bool omits_header = false;
    std::optional<std::string> mate_output;
    std::optional<std::string> totals;
    std::optional<std::string> report;
    CompressionLevel compression_level;
    std::string command_line; ///< The call in words, which the report shows.

    // What to show at a terminal.
    bool is_verbose = false;
    When progress = When::automatic;
    When colour = When::automatic;
    ViewStyle view_style;

    /// The first given option with that long name, or null.
    [[nodiscard]] GivenOption const* find(std::string_view name) const;
    [[nodiscard]] bool has(std::string_view name) const { return find(name) != nullptr; }

    [[nodiscard]] bool lists_hits() const {
        return command == Command::locate || command == Command::amplicon;
    }
    /// Whether it is `names` with no patterns, which counts every distinct name.
    [[nodiscard]] bool is_tally() const { return command == Command::names && patterns.empty(); }

    [[nodiscard]] bool has_given_controls() const { return !controls.empty() || !control_regions.empty(); }

    /// What each row of counts covers. `Grouping` has no value for windows, so `--window` gives `record`.
    [[nodiscard]] Grouping grouping() const {
        if (is_wide && window == 0 && !by)
            return Grouping::file;
        return by.value_or(command == Command::names || command == Command::enrich ? Grouping::total
                                                                                   : Grouping::record);
    }

    [[nodiscard]] bool has_rows_by_record_or_region() const {
        return grouping() == Grouping::record || grouping() == Grouping::region;
    }

    /// bedGraph counts as wide, as it has one row for each window, with the sum over all patterns.
    [[nodiscard]] Pivot pivot() const {
        if (!is_wide && format != OutputFormat::bedgraph)
            return Pivot::none;
        return has_rows_by_record_or_region() ? Pivot::patterns : Pivot::files;
    }
};

/// An option that names an output file besides `--output`. All are checked against the inputs and each other.
struct SideOutput {
    std::string_view option;
    std::optional<std::string> Request::*path;
    std::string_view format; ///< Empty for the records of `filter`.
};

inline constexpr std::array side_outputs{SideOutput{"mate-output", &Request::mate_output, ""},
                                         SideOutput{"totals", &Request::totals, "tsv"},
                                         SideOutput{"report", &Request::report, "html"}};

} // namespace motifgrep
