#include "checks/check.hpp"
#include "match/algorithm.hpp"
#include "output/hit_view.hpp"
#include "output/row_format.hpp"
#include "request/filter_outputs.hpp"
#include "request/report_parts.hpp"
#include "request/steps.hpp"
#include "results/filter/record_filter.hpp"
#include "results/hit_rows.hpp"
#include "results/record_counter.hpp"
#include "support/fault.hpp"
#include "support/processors.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// One request at work: its outputs, the collectors that fill them, and what the listener is told on the way.
class Run {
public:
    /// Opens the outputs, so that a wrong path fails before the work. Directories are walked before that, so
    /// that no new output is found in them.
    Run(Request const& request, Query const& query, Listener& listener)
        : request_{request},
          query_{query},
          listener_{listener},
          scope_{scope_of(request, query)},
          found_{find_inputs(request, scope_, listener)},
          checked_{query, found_.inputs, [&listener](std::string const& text) { listener.warn(text); },
                   scope_},
          outputs_{[&listener] { listener.clear_progress_bar(); }, request.compression_level,
                   thread_count(query.options().threads)},
          splitter_{request.splits ? std::make_unique<Splitter>(query) : nullptr} {
        found_.inputs.make_transforms =
            std::bind_front(make_transforms, std::cref(request), std::cref(scope_));
        check_outputs(request, query, splitter_.get(), found_, listener);
        check_inputs(request, query, found_, listener);
        if (request.command == Command::filter)
            output_ = filter_outputs_.emplace(request, splitter_.get(), outputs_, listener).single();
        else if (request.rows == nullptr)
            output_ = &outputs_.open(request.output);
    }

    /// Searches, and puts the outputs in place. `comparison` is null except for `compare`.
    std::size_t search(Comparison* comparison) {
        comparison_ = comparison;
        collectors_.interval_spec = {request_.by == Grouping::region, request_.window};
        add_checks();
        if (request_.report)
            report_.emplace(request_, query_, collectors_);
        add_result();
        if (request_.totals) {
            OutputFile& file = outputs_.open(*request_.totals);
            auto const write = [&file](std::string_view text) { file.write(text); };
            totals_ = make_text_rows(OutputFormat::tsv, {write, write});
            add_counter({.command = Command::count, .by = Grouping::file}, *totals_);
        }
        OutputFile* const page = request_.report ? &outputs_.open(*request_.report) : nullptr;
        run_search();
        if (page != nullptr)
            page->write(
                report_->draw({.inputs = inputs().files, .files = outcomes_, .notes = listener_.notes()}));
        outputs_.commit();
        if (splitter_)
            write_split_table();
        return summarise();
    }

private:
    struct FileState {
        bool has_rows = false;
        bool has_failed = false;
    };

    [[nodiscard]] Inputs const& inputs() const { return found_.inputs; }

    template <typename Kind>
    Kind* add(std::unique_ptr<Kind> collector, std::vector<Collector*>& list) {
        Kind* const added = collector.get();
        if (added != nullptr) {
            list.push_back(added);
            owned_.push_back(std::move(collector));
        }
        return added;
    }

    template <typename Kind, typename... Arguments>
    Kind* add(Arguments&&... arguments) {
        return add(std::make_unique<Kind>(std::forward<Arguments>(arguments)...), collectors_.for_final_hits);
    }

    /// Adds a collector whose table the report shows too.
    template <typename Kind, typename... Arguments>
    void add_shown(Arguments&&... arguments) {
        Kind const& added = *add<Kind>(std::forward<Arguments>(arguments)...);
        if (report_)
            report_->show(added);
    }

    /// The checks are added in the order in which their warnings are to appear.
    void add_checks() {
        auto const add_check = [&](std::unique_ptr<Collector> check) {
            add(std::move(check), collectors_.for_raw_hits);
        };
        add_check(make_annotation_check(checked_));
        // The query of `compare` only decides how the input is read, so its hits tell nothing.
        if (request_.command == Command::compare)
            return add_check(make_letter_check(checked_));
        add_check(make_region_check(checked_, query_.scope().listed_regions()));
        for (auto const make : {make_tie_check, make_letter_check, make_origin_check, make_mixture_check,
                                make_no_hit_check, make_pcr_product_check, make_id_check})
            add_check(make(checked_));
        if (request_.command == Command::names)
            add_check(make_unread_gene_products_check(checked_));
        if (request_.command == Command::enrich)
            for (ListedRegions const* const regions : {scope_.listed_regions(), scope_.control_regions.get()})
                add_check(make_region_check(checked_, regions));
    }

    RowOutput& open_rows() {
        if (request_.rows != nullptr)
            return *request_.rows;
        auto const write = std::bind_front(&Run::write, this);
        if (request_.format == OutputFormat::view)
            rows_ = std::make_unique<HitView>(query_, inputs().files, request_.view_style, write);
        else // The header goes out with the first rows, so that a run that fails at once writes nothing.
            rows_ = make_text_rows(
                request_.format.value_or(OutputFormat::tsv),
                {[this](std::string_view header) { output_->write(request_.omits_header ? "" : header); },
                 write});
        return *rows_;
    }

    void add_result() {
        if (request_.command == Command::filter)
            return add_filter();
        RowOutput& rows = open_rows();
        if (comparison_ != nullptr) {
            comparison_->begin(table_for(request_, rows), inputs().files.size());
            collectors_.for_raw_hits.push_back(comparison_);
        } else if (request_.lists_hits()) {
            add<HitRows>(query_, table_for(request_, rows), request_.max_hits,
                         request_.has_genome_coordinates ? Coordinates::of_genome : Coordinates::of_record);
        } else if (request_.command == Command::enrich) {
            add_enrichment(rows);
        } else {
            add_counter(request_, rows);
        }
    }

    [[nodiscard]] TableSpec table_for(Request const& request, RowOutput& rows) const {
        return {columns_of(request, query_), rows};
    }

    void add_counter(Request const& request, RowOutput& rows) {
        CountTable table{table_for(request, rows), request.grouping(), request.pivot()};
        if (request.command == Command::names && query_.size() == 0)
            add_shown<NameTally>(request.field, std::move(table), checked_.warn);
        else if (request.by == Grouping::match)
            add_shown<MatchTally>(query_, std::move(table));
        else
            add<RecordCounter>(query_, std::move(table), request.lists_zeros || request.window != 0);
    }

    void add_enrichment(RowOutput& rows) {
        bool const shuffles = !request_.has_given_controls() && request_.options.genes.empty();
        add_shown<Enrichment>(checked_, shuffles ? std::optional{request_.seed} : std::nullopt,
                              table_for(request_, rows), report_ ? report_->profiles() : nullptr);
    }

    void add_filter() {
        auto const keep = [this](std::size_t name, std::string_view records, std::string_view mates,
                                 Input const& input) {
            if (filter_outputs_->write(name, records, mates))
                has_rows_ = this_file_.has_rows = true;
            else
                handle_file_error(std::make_exception_ptr(InputError(
                    input.shown() +
                    ": one output cannot hold both FASTA and FASTQ; filter the two kinds separately")));
        };
        add<RecordFilter>(request_.is_inverted, request_.max_hits, splitter_.get(), keep,
                          std::bind_front(&Run::handle_file_error, this));
    }

    /// Called after the files of `--split` are in place, as the table names them.
    void write_split_table() {
        if (request_.rows != nullptr)
            return filter_outputs_->write_table(columns_of(request_, query_), *request_.rows);
        OutputFile standard{"-", {[this] { listener_.clear_progress_bar(); }}};
        auto const write = [&standard](std::string_view text) { standard.write(text); };
        filter_outputs_->write_table(columns_of(request_, query_),
                                     *make_text_rows(OutputFormat::tsv, {write, write}));
        standard.close();
    }

    void run_search() {
        Search search{query_,
                      inputs(),
                      collectors_,
                      {std::bind_front(&Run::end_file, this),
                       [this](std::exception_ptr const& error) {
                           handle_file_error(error);
                           this_file_ = {};
                       },
                       std::bind_front(&Run::advance, this), request_.report || request_.is_verbose,
                       [this] { outputs_.help_to_compress(); }}};
        if (request_.max_hits == 0U)
            return search.end();
        if (request_.is_verbose)
            say_detail(describe_search(query_));
        listener_.begin_progress(total_size(inputs()));
        search.run();
        listener_.end_progress();
        if (request_.stop.stop_requested())
            throw Cancelled{};
    }

    void write(std::string_view rows) {
        if (rows.empty())
            return;
        has_rows_ = this_file_.has_rows = true;
        output_->write(rows);
    }

    /// Called after each chunk. It flushes the rows ten times a second: a write for each batch would cost
    /// more than the search for rare hits does, but no row should wait long.
    void advance(std::uint64_t bytes) {
        using namespace std::chrono_literals;
        if (auto const now = std::chrono::steady_clock::now();
            has_rows_ && output_ != nullptr && now >= next_flush_) {
            output_->flush();
            next_flush_ = now + 100ms;
        }
        listener_.advance(bytes);
    }

    void end_file(FileOutcome outcome) {
        this_file_ = {};
        if (comparison_ != nullptr)
            outcome.hits = comparison_->take_hits();
        if (request_.report || request_.is_verbose)
            outcomes_.push_back(outcome);
        if (request_.is_verbose)
            say_detail(describe_file(query_, outcome));
    }

    /// Under `--keep-going`, reports the current file as bad, once. Otherwise it throws the error.
    void handle_file_error(std::exception_ptr const& error) {
        if (has_rows_ && output_ != nullptr)
            output_->flush();
        try {
            std::rethrow_exception(error);
        } catch (Error const& caught) {
            if (!request_.keeps_going || dynamic_cast<UnsupportedAlgorithm const*>(&caught) != nullptr)
                throw;
            if (std::exchange(this_file_.has_failed, true))
                return;
            ++failed_files_;
            std::string_view const rows =
                this_file_.has_rows ? "some rows of this file were written before the error"
                : request_.rows != nullptr && !filter_outputs_ ? "any rows of this file so far are incomplete"
                                                               : "no rows of this file were written";
            listener_.report_error(fmt::format("{}\n    {}", caught.what(), rows));
        }
    }

    std::size_t summarise() {
        if (request_.is_verbose && outcomes_.size() > 1)
            say_detail(describe_sum(outcomes_));
        std::size_t const failed = failed_files_ + found_.errors.size();
        if (failed != 0)
            listener_.report_error(
                fmt::format("{} of {} files failed", failed, inputs().files.size() + found_.errors.size()));
        return failed;
    }

    void say_detail(std::string const& text) { listener_.say(Listener::Kind::detail, text); }

    Request const& request_;
    Query const& query_;
    Listener& listener_;
    Scope scope_;
    FoundInputs found_;
    CheckedSearch checked_;
    OutputSet outputs_;
    std::unique_ptr<Splitter> splitter_;
    std::optional<FilterOutputs> filter_outputs_;
    OutputFile* output_ = nullptr; ///< The main output file. Null if there is none, or several.
    std::unique_ptr<RowOutput> rows_;
    std::unique_ptr<RowOutput> totals_;
    std::optional<ReportParts> report_;
    std::vector<std::unique_ptr<Collector>> owned_;
    Collectors collectors_;
    Comparison* comparison_ = nullptr;
    std::vector<FileOutcome> outcomes_;
    std::size_t failed_files_ = 0;
    bool has_rows_ = false;
    FileState this_file_;
    std::chrono::steady_clock::time_point next_flush_;
};

} // namespace

std::size_t run(Request const& request, Listener& listener, Query const* query) {
    if (request.command == Command::compare) {
        std::unique_ptr<Comparison> const comparison = make_comparison(request, listener);
        return Run{request, comparison->query(), listener}.search(comparison.get());
    }
    if (query == nullptr)
        return Run{request, *make_query(request, listener), listener}.search(nullptr);
    // The search of a string adds no option to those of its query, and may be one of millions.
    if (!request.sequence)
        check_request(request);
    return Run{request, *query, listener}.search(nullptr);
}

} // namespace motifgrep
