#include "cli/commands/commands.hpp"
#include "results/has_hit_sink.hpp"
#include "results/record_format.hpp"

#include <fmt/core.h>

#include <utility>

namespace motifgrep::cli {
namespace {

class Filter final : public Collector {
public:
    Filter(Run& run, bool is_inverted) : run_{run}, is_inverted_{is_inverted} {}

    std::unique_ptr<HitSink> make_sink() override { return std::make_unique<Selecting>(*this); }

private:
    class Selecting final : public HasHitSink {
    public:
        explicit Selecting(Filter& owner) : owner_{owner} {}

        void end_batch(Batch const& batch, Outbox& outbox) override {
            Bytes records;
            for (std::size_t index = 0; index < batch.pieces.size(); ++index)
                if (has_hit(index) != owner_.is_inverted_)
                    append_record(records, batch, batch.pieces[index]);
            if (std::size_t const weight = records.capacity(); weight != 0)
                outbox.post(weight, [&owner = owner_, text = std::move(records), file = batch.file_index,
                                     format = batch.format] {
                    owner.write(view(text), file, format == Format::fastq);
                });
        }

    private:
        Filter& owner_;
    };

    void write(std::string_view records, std::size_t file, bool is_fastq) {
        if (is_fastq_.value_or(is_fastq) != is_fastq) {
            if (std::exchange(refused_file_, file) != file)
                run_.survive(std::make_exception_ptr(InputError(
                    fmt::format("{}: one output cannot hold both FASTA and FASTQ; filter the two kinds apart",
                                shown_path(run_.inputs().paths[file])))));
            return;
        }
        is_fastq_ = is_fastq;
        run_.write(records);
    }

    Run& run_;
    bool is_inverted_;
    std::optional<bool> is_fastq_;
    std::optional<std::size_t> refused_file_;
};

std::unique_ptr<Query> query_from(Arguments const& arguments, Console& console) {
    if (arguments.value("in") != "header") {
        arguments.forbid("match ignore-case", "needs --in header; in sequences, case is always ignored");
        return sequence_query_from(arguments, console);
    }
    arguments.forbid("mismatches alphabet strand merge-strands ambiguous skip-masked circular translate "
                     "matrix matrix-id p-value min-score background",
                     "does not go with --in header");
    std::unique_ptr<Query> query = header_query_from(arguments, console);
    if (query->size() == 0)
        throw QueryError("there is nothing to search for: give -p or -f");
    return query;
}

} // namespace

int filter(Arguments const& arguments, Console& console) {
    if (arguments.value("input-format") == "raw")
        throw QueryError(
            "filter writes records, and raw input has none; count --by file shows which files have hits");
    if (!arguments.has("paired"))
        arguments.forbid("mate-output", "needs --paired");
    else if (arguments.files().size() != 2 || !arguments.has("output") || !arguments.has("mate-output"))
        throw QueryError("--paired needs two inputs and two outputs: --paired R1 R2 -o OUT1 -O OUT2");
    else
        arguments.forbid("files-from keep-going", "does not go with --paired");
    std::unique_ptr<Query> const query = query_from(arguments, console);
    Run run{arguments, console};
    if (arguments.has("paired"))
        return filter_pairs(run, *query, arguments.has("invert"));
    Filter selection{run, arguments.has("invert")};
    run.search(*query, selection, Records::whole_with_layout);
    return run.finish(*query);
}

} // namespace motifgrep::cli
