#pragma once

#include "cli/options/settings.hpp"
#include "output/html/overview.hpp"
#include "output/output_file.hpp"
#include "output/table.hpp"
#include "results/name_tally.hpp"

namespace motifgrep::cli {

/// What all commands share: the inputs, the outputs, and what the user is told on the way.
class Run {
public:
    /// Opens the outputs, so that a wrong path fails before the work.
    Run(Arguments const& arguments, Console& console);

    [[nodiscard]] Inputs const& inputs() const { return inputs_; }
    [[nodiscard]] OutputFormat format() const { return arguments_.choice("format", OutputFormat::tsv); }

    /// It goes out with the first rows, so that a run that fails at once writes nothing.
    void write_header(std::string_view title);
    void write(std::string_view rows);
    void write_mates(std::string_view records) { mates_->write(records); }

    /// Writes the rows and clears them, once they are enough to be worth a system call.
    void write_if_full(Bytes& rows);

    void search(Query const& query, Collector& collector, Records records = Records::in_pieces);

    /// For a command that reads its inputs itself.
    [[nodiscard]] Observer observer(Query const& query);

    /// Reports a file as bad under `--keep-going`, and otherwise throws its error.
    void survive(std::exception_ptr const& error);

    /// Writes the report, makes all outputs appear, and returns the exit status.
    int finish(Query const& query, std::span<NameCount const> names = {});

private:
    void advance(std::uint64_t bytes);
    void describe(FileOutcome const& outcome, Query const& query);

    Arguments const& arguments_;
    Console& console_;
    Inputs inputs_;
    std::optional<OutputFile> output_;
    std::optional<OutputFile> mates_;
    std::optional<OutputFile> report_;
    std::optional<Overview> overview_;
    std::vector<FileOutcome> outcomes_;
    std::size_t failed_files_ = 0;
    bool has_rows_ = false;
    bool has_rows_of_this_file_ = false;
    std::chrono::steady_clock::time_point next_flush_;
};

/// So much output is gathered before it is passed on.
inline constexpr std::size_t rows_worth_writing = std::size_t{256} << 10U;

} // namespace motifgrep::cli
