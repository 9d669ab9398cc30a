#include "cli/run.hpp"

#include "checks/checked_search.hpp"
#include "cli/options/paths.hpp"
#include "input/compression/deflate.hpp"
#include "match/algorithm.hpp"
#include "output/file_names.hpp"
#include "results/filter/record_filter.hpp"
#include "support/instruction_set.hpp"
#include "support/processors.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep::cli {
namespace {

std::optional<std::uint64_t> total_size(std::vector<std::string> const& paths) {
    std::uint64_t total = 0;
    for (std::string const& path : paths) {
        std::optional<std::uint64_t> const size = regular_file_size(path);
        if (!size)
            return std::nullopt;
        total += *size;
    }
    return total;
}

CompressionLevel compression_level(Arguments const& arguments) {
    auto const is_compressed = [&](std::string_view option) {
        return is_compressed_name(arguments.value(option).value_or("-"));
    };
    CompressionLevel const level = arguments.number("compression-level", 1, 9, "a number from 1 to 9");
    if (level && !is_compressed("output") && !is_compressed("mate-output") && !is_compressed("totals") &&
        !is_compressed("report"))
        throw QueryError("--compression-level needs an output whose name ends in .gz, such as -o out.gz");
    return level;
}

} // namespace

Run::Run(Arguments const& arguments, Console& console)
    : arguments_{arguments}, console_{console}, inputs_{inputs_from(arguments)} {
    FoundFiles found = find_files(arguments, inputs_.paths, console);
    inputs_.paths = std::move(found.paths);
    failed_directories_ = found.errors.size();
    check_paths(arguments, inputs_.paths, console);
    for (std::string const& error : found.errors) {
        if (!arguments.has("keep-going"))
            throw InputError(error);
        console.complain(error);
    }
    // A wrong MOTIFGREP_INFLATE is a usage error, not the fault of the first gzip file.
    active_inflater();
    CompressionLevel const level = compression_level(arguments);
    auto const make_way = [&console] { console.clear_bar(); };
    output_.emplace(arguments.value("output").value_or("-"), make_way, level);
    if (std::optional<std::string> const path = arguments.value("mate-output"))
        mates_.emplace(*path, make_way, level);
    if (std::optional<std::string> const path = arguments.value("totals"))
        totals_.emplace(*path, make_way, level);
    if (std::optional<std::string> const path = arguments.value("report"))
        report_.emplace(*path, make_way, level);
}

RowOutput Run::rows() {
    return {arguments_.choice("format", OutputFormat::tsv), inputs_.paths,
            [this](std::string_view header) { output_->write(arguments_.has("no-header") ? "" : header); },
            [this](std::string_view text) { write(text); }};
}

RowOutput Run::totals() {
    auto const write = [this](std::string_view text) { totals_->write(text); };
    return {OutputFormat::tsv, inputs_.paths, write, write};
}

void Run::write(std::string_view rows) {
    if (rows.empty())
        return;
    has_rows_ = this_file_.has_rows = true;
    output_->write(rows);
}

void Run::write_records(std::string_view records, std::string_view mates) {
    if (!has_rows_ && !records.empty()) {
        bool const is_fastq = records.starts_with('@');
        for (auto const& [option, path] : arguments_.given())
            if (option.is_output() && format_promised_by(path) == (is_fastq ? "fasta" : "fastq"))
                console_.warn(fmt::format("{} is written as {}, like the input, whatever its name", path,
                                          is_fastq ? "FASTQ" : "FASTA"));
    }
    write(records);
    if (mates_)
        mates_->write(mates);
}

/// A write for each batch would cost more than sparse hits do, but no row should wait long.
void Run::advance(std::uint64_t bytes) {
    using namespace std::chrono_literals;
    if (auto const now = std::chrono::steady_clock::now(); has_rows_ && now >= next_flush_) {
        output_->flush();
        next_flush_ = now + 100ms;
    }
    console_.advance(bytes);
}

void Run::search(Query const& query, Collector& collector, Collector* second) {
    if (report_)
        page_ = std::make_unique<report::Overview>(query);
    SearchWithChecks checked{{query, inputs_, [this](std::string const& text) { console_.warn(text); }},
                             {&collector, second, page_.get()},
                             observer(query)};
    if (arguments_.has("paired"))
        dynamic_cast<RecordFilter&>(collector).run_in_step(*checked.search,
                                                           thread_count(query.options().threads));
    else
        checked.search->run();
}

Observer Run::observer(Query const& query) {
    if (arguments_.has("verbose"))
        console_.say(fmt::format("patterns: {}; threads: {}; instruction set: {}; inflate: {}", query.size(),
                                 thread_count(query.options().threads), active_instruction_set(),
                                 active_inflater()));
    console_.begin_progress(arguments_.choice("progress", Progress::automatic), total_size(inputs_.paths));
    return {[this, &query](FileOutcome const& outcome) { describe(outcome, query); },
            [this](std::exception_ptr const& error) {
                survive(error);
                this_file_ = {};
            },
            [this](std::uint64_t bytes) { advance(bytes); }, report_ || arguments_.has("verbose")};
}

void Run::describe(FileOutcome const& outcome, Query const& query) {
    this_file_ = {};
    if (report_ || arguments_.has("verbose"))
        outcomes_.push_back(outcome);
    if (!arguments_.has("verbose"))
        return;
    std::string method;
    if (outcome.alphabet)
        method = fmt::format("alphabet: {}; ", name_of(*outcome.alphabet));
    if (query.size() != 0 && (outcome.alphabet || !query.shape().keeps_letters))
        method += fmt::format("algorithm: {}; ",
                              query.prepare(outcome.alphabet.value_or(Alphabet::text)).algorithms);
    FileSummary const& summary = outcome.summary;
    console_.say(fmt::format("{}: format: {}; compression: {}; {}records: {}; residues: {}; hits: {}",
                             shown_path(inputs_.paths[outcome.file]), name_of(summary.format),
                             name_of(summary.compression), method, summary.records, summary.residues,
                             outcome.hits));
}

void Run::survive(std::exception_ptr const& error) {
    if (has_rows_)
        output_->flush();
    try {
        std::rethrow_exception(error);
    } catch (Error const& caught) {
        if (!arguments_.has("keep-going") || dynamic_cast<Unserved const*>(&caught) != nullptr)
            throw;
        if (std::exchange(this_file_.has_failed, true))
            return;
        ++failed_files_;
        console_.complain(fmt::format("{}\n    {}", caught.what(),
                                      this_file_.has_rows
                                          ? "some rows of this file were written before the error"
                                          : "no rows of this file were written"));
    }
}

int Run::finish(Query const& query, std::span<NameCount const> names) {
    console_.end_progress();
    if (report_)
        report_->write(report::draw_page(
            query, *page_, {arguments_.command_line(), inputs_.paths, outcomes_, names, console_.notes()}));
    for (std::optional<OutputFile>* const file : {&output_, &mates_, &totals_, &report_})
        if (*file)
            (*file)->close();
    for (std::optional<OutputFile>* const file : {&output_, &mates_, &totals_, &report_})
        if (*file)
            (*file)->commit();
    if (arguments_.has("verbose") && outcomes_.size() > 1) {
        FileOutcome const sum = sum_of(outcomes_);
        console_.say(fmt::format("files: {}; records: {}; residues: {}; hits: {}", outcomes_.size(),
                                 sum.summary.records, sum.summary.residues, sum.hits));
    }
    std::size_t const failed = failed_files_ + failed_directories_;
    if (failed != 0)
        console_.complain(
            fmt::format("{} of {} files failed", failed, inputs_.paths.size() + failed_directories_));
    return failed == 0 ? 0 : 1;
}

} // namespace motifgrep::cli
