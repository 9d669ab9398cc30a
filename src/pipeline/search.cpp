#include "pipeline/search.hpp"

#include "match/algorithm.hpp"
#include "pipeline/best_of_pieces.hpp"
#include "pipeline/file_tracker.hpp"
#include "support/fault.hpp"
#include "support/processors.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {
namespace {

class Search {
public:
    Search(Query const& query, Inputs const& inputs, std::vector<Collector*> const& collectors,
           Observer const& observer)
        : query_{query},
          inputs_{inputs},
          collectors_{collectors},
          observer_{observer},
          tracker_{query, inputs, observer} {
        if (query.options().best)
            best_.emplace(query, collectors,
                          [this](std::uint64_t hits, std::uint64_t ties) { tracker_.count(hits, ties); });
    }

    void run(Records records, unsigned threads) {
        run_pipeline(inputs_, threads,
                     {shape_for(query_, inputs_.format, records), [this] { return make_worker(); },
                      [this](std::size_t file, FileSummary const& summary) { end_file(file, summary); },
                      [this](std::size_t file, std::exception_ptr const& error) { fail_file(file, error); },
                      observer_.on_progress});
        tracker_.finish();
        Extent const extent = has_failures_ ? Extent::without_failed_files : Extent::whole;
        for (Collector* const collector : collectors_)
            collector->end_search(files_ended_ == inputs_.paths.size() ? extent : Extent::stopped_early);
    }

private:
    struct Tools {
        std::unique_ptr<Scanner> scanner;
        std::vector<std::unique_ptr<HitSink>> sinks;
    };

    Stages::Worker make_worker() {
        auto const tools = std::make_shared<Tools>(Tools{query_.make_scanner()});
        for (Collector* const collector : collectors_)
            tools->sinks.push_back(collector->make_sink());
        if (!observer_.needs_hit_counts &&
            std::none_of(tools->sinks.begin(), tools->sinks.end(), std::mem_fn(&HitSink::needs_every_hit)))
            tools->scanner->settle_for_one_hit();
        return [this, tools](Batch const& batch, Outbox& outbox) { work(*tools, batch, outbox); };
    }

    void work(Tools const& tools, Batch const& batch, Outbox& outbox) {
        std::string const& path = inputs_.paths[batch.file_index];
        for (auto const& sink : tools.sinks)
            sink->begin_batch(batch);
        std::uint64_t hit_count = 0;
        auto const hand_over = [&](BatchHits hits) {
            hit_count += hits.size();
            for (auto const& sink : tools.sinks)
                sink->take(batch, hits, outbox);
        };
        std::vector<BatchHit> best_hits;
        auto const gather = [&](BatchHits hits) {
            best_hits.insert(best_hits.end(), hits.begin(), hits.end());
        };
        Findings const findings = scan_batch(*tools.scanner, query_, path, batch,
                                             best_ ? HitHandler{gather} : HitHandler{hand_over});
        if (best_)
            hand_over(best_->divert(batch, best_hits, outbox));
        for (auto const& sink : tools.sinks) {
            sink->note(batch, findings, outbox);
            sink->end_batch(batch, outbox);
        }
        outbox.post(
            0, [this, entry = tracker_.entry_for(batch, hit_count, findings.oddities), ties = findings.ties] {
                tracker_.add(entry);
                tracker_.count(0, ties);
            });
    }

    void end_file(std::size_t file, FileSummary const& summary) {
        ++files_ended_;
        for (Collector* const collector : collectors_)
            collector->end_file(tracker_.outcome(file, summary));
        tracker_.end_file(file, summary);
    }

    void fail_file(std::size_t file, std::exception_ptr const& error) {
        observer_.on_file_error(error);
        ++files_ended_;
        has_failures_ = true;
        for (Collector* const collector : collectors_)
            collector->end_file({.file = file, .is_whole = false});
        tracker_.drop_file();
        if (best_)
            best_->drop_record();
    }

    Query const& query_;
    Inputs const& inputs_;
    std::vector<Collector*> const& collectors_;
    Observer const& observer_;
    FileTracker tracker_;
    std::optional<BestOfPieces> best_;
    std::size_t files_ended_ = 0;
    bool has_failures_ = false;
};

} // namespace

FileOutcome sum_of(std::span<FileOutcome const> outcomes) {
    FileOutcome sum;
    for (FileOutcome const& outcome : outcomes) {
        sum.hits += outcome.hits;
        sum.ties += outcome.ties;
        sum.summary.records += outcome.summary.records;
        sum.summary.residues += outcome.summary.residues;
    }
    return sum;
}

BatchShape shape_for(Query const& query, Format format, Records records) {
    BatchShape shape = query.shape();
    shape.format = format;
    shape.drops_gaps = query.options().degap;
    if (records == Records::for_rewriting) {
        shape.overlap = BatchShape::whole_records;
        shape.keeps_letters = true;
        shape.is_for_rewriting = true;
    }
    return shape;
}

Findings scan_batch(Scanner& scanner, Query const& query, std::string_view path, Batch const& batch,
                    HitHandler const& handler) {
    try {
        return scanner.scan(batch, handler);
    } catch (Unserved const&) {
        throw;
    } catch (QueryError const& error) {
        throw QueryError(fmt::format("{} is read as {}: {}", shown_path(path),
                                     name_of(query.alphabet_of(batch)), error.what()));
    }
}

void search(Query const& query, Inputs const& inputs, std::vector<Collector*> collectors,
            Observer const& observer, Records records, unsigned threads) {
    std::erase(collectors, nullptr);
    Search{query, inputs, collectors, observer}.run(
        records, thread_count(threads != 0 ? threads : query.options().threads));
}

} // namespace motifgrep
