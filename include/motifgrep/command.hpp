#pragma once

#include <motifgrep/searcher.hpp>

#include <span>
#include <variant>

// Every command of the program, with every option, as one call.
namespace motifgrep {

/// An option by its long name, with underscores: `{"max_length", "800"}`. A flag has no value: `{"trim"}`.
/// `--with` is `with_columns`. Repeat a setting as the option would be repeated.
struct Setting {
    std::string name;
    std::string value;
};

/// Text, a whole number, a number with a fraction, or nothing. Text is valid only during the callback.
using Cell = std::variant<std::string_view, std::int64_t, double, std::monostate>;

/// Takes the table that the program would print.
struct TableCallbacks {
    std::function<void(std::span<std::string_view const> titles)> on_columns; ///< Once, before any row.
    std::function<void(std::span<Cell const> cells)> on_row;
};

/// Runs `locate`, `amplicon`, `count`, `filter`, `names`, `enrich` or `compare` on files and directories.
/// With the setting `output` the table goes to that file. `filter` needs it for its records, and has a table
/// only under `split`. Returns how many inputs failed under `keep_going`, each with a warning. Throws
/// `QueryError`, `InputError`, and `Error` if an output cannot be written.
MOTIFGREP_EXPORT std::size_t run_command(std::string_view command, std::vector<Setting> const& settings,
                                         std::vector<std::string> const& paths, TableCallbacks const& table,
                                         Control const& control = {});

} // namespace motifgrep
