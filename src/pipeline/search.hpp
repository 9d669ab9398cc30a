#pragma once

#include "pipeline/pipeline.hpp"
#include "scan/query.hpp"

// The folder `pipeline` runs a query over files on several threads, and puts the results back in the order of
// the input, so that the output does not depend on timing. This header is its interface; `pipeline.hpp`
// states how the threads work together.
namespace motifgrep {

struct FileOutcome {
    std::size_t file = 0;
    bool is_whole = true; ///< If not, it failed, and nothing else is known of it.
    FileSummary summary;
    std::optional<Alphabet> alphabet; ///< Nothing if the file has no letters, or they were not searched.
    std::uint64_t hits = 0;
    std::uint64_t ties = 0; ///< Records that kept no hit under `--best`, as patterns tied.
};

FileOutcome sum_of(std::span<FileOutcome const> outcomes);

/// How much of its input a search has covered.
enum class Extent : std::uint8_t { whole, without_failed_files, stopped_early };

/// One thread's share of a `Collector`: it turns hits into rows or counts, and posts the result.
class HitSink {
public:
    HitSink() = default;
    HitSink(HitSink const&) = delete;
    HitSink& operator=(HitSink const&) = delete;
    virtual ~HitSink() = default;

    /// False if the first hit of a record tells it all.
    [[nodiscard]] virtual bool needs_every_hit() const { return true; }

    virtual void begin_batch(Batch const& /*batch*/) {}
    virtual void take(Batch const& batch, BatchHits hits, Outbox& outbox) = 0;
    virtual void note(Batch const& /*batch*/, Findings const& /*findings*/, Outbox& /*outbox*/) {}
    virtual void end_batch(Batch const& /*batch*/, Outbox& /*outbox*/) {}
};

/// Makes a result out of hits. Only posted tasks and the calls below may change it.
class Collector {
public:
    Collector() = default;
    Collector(Collector const&) = delete;
    Collector& operator=(Collector const&) = delete;
    virtual ~Collector() = default;

    virtual std::unique_ptr<HitSink> make_sink() = 0;

    virtual void end_file(FileOutcome const& /*file*/) {}

    /// After the last file, unless the search has thrown.
    virtual void end_search(Extent /*extent*/) {}
};

/// What a search reports besides hits. The calls come one at a time, in the order of the input.
struct Observer {
    std::function<void(std::string const&)> on_warning = [](std::string const& /*text*/) {};
    std::function<void(FileOutcome const&)> on_file_end = [](FileOutcome const& /*outcome*/) {};
    /// Unless it throws, the search goes on with the next file.
    std::function<void(std::exception_ptr const&)> on_file_error = [](std::exception_ptr const& error) {
        std::rethrow_exception(error);
    };
    std::function<void(std::uint64_t bytes)> on_progress = [](std::uint64_t /*bytes*/) {};
    bool needs_hit_counts = true; ///< If not, those of a `FileOutcome` may be too low.
};

/// What collectors need of the batches, beyond what the query does.
enum class Records : bool { in_pieces, for_rewriting };

BatchShape shape_for(Query const& query, Format format, Records records);

/// `scanner.scan`, with the file named in a refusal.
Findings scan_batch(Scanner& scanner, Query const& query, std::string_view path, Batch const& batch,
                    HitHandler const& handler);

/// Null collectors are left out. `threads`, unless 0, stands in for those of the query's options.
void search(Query const& query, Inputs const& inputs, std::vector<Collector*> collectors,
            Observer const& observer, Records records = Records::in_pieces, unsigned threads = 0);

} // namespace motifgrep
