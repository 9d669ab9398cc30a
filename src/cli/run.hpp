#pragma once

#include "cli/options/settings.hpp"
#include "output/html/page.hpp"
#include "output/output_file.hpp"
#include "output/row_output.hpp"
#include "pipeline/search.hpp"
#include "results/name_tally.hpp"

// The folder `cli` is the program: the only code that prints or exits. `options/` reads the command line from
// one table, and `commands/` has a file for each command.
namespace motifgrep::cli {

/// What all commands share: the inputs, the outputs, and what the user is told on the way.
class Run {
public:
    /// Opens the outputs, so that a wrong path fails before the work. Directories are walked before that, so
    /// that no new output is found in them.
    Run(Arguments const& arguments, Console& console);

    [[nodiscard]] Inputs const& inputs() const { return inputs_; }

    /// The header goes out with the first rows, so that a run that fails at once writes nothing.
    [[nodiscard]] RowOutput rows();
    /// Those of `--totals`, as TSV.
    [[nodiscard]] RowOutput totals();
    void write(std::string_view rows);
    /// What `filter` keeps.
    void write_records(std::string_view records, std::string_view mates = {});

    void search(Query const& query, Collector& collector, Collector* second = nullptr);

    /// Reports the current file as bad under `--keep-going`, once, and otherwise throws its error.
    void survive(std::exception_ptr const& error);

    /// Writes the report, makes all outputs appear, and returns the exit status.
    int finish(Query const& query, std::span<NameCount const> names = {});

private:
    struct FileState {
        bool has_rows = false;
        bool has_failed = false;
    };

    [[nodiscard]] Observer observer(Query const& query);
    void advance(std::uint64_t bytes);
    void describe(FileOutcome const& outcome, Query const& query);

    Arguments const& arguments_;
    Console& console_;
    Inputs inputs_;
    std::optional<OutputFile> output_;
    std::optional<OutputFile> mates_;
    std::optional<OutputFile> totals_;
    std::optional<OutputFile> report_;
    std::unique_ptr<report::Overview> page_;
    std::vector<FileOutcome> outcomes_;
    std::size_t failed_files_ = 0;
    std::size_t failed_directories_ = 0;
    bool has_rows_ = false;
    FileState this_file_;
    std::chrono::steady_clock::time_point next_flush_;
};

} // namespace motifgrep::cli
