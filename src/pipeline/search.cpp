#include "pipeline/search.hpp"

#include "annotation/record_annotation.hpp"
#include "match/algorithm.hpp"
#include "pipeline/mate_pipelines.hpp"
#include "support/fault.hpp"
#include "support/processors.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {
namespace {

std::vector<Collector*> all_of(Collectors const& collectors) {
    std::vector<Collector*> all = collectors.for_raw_hits;
    all.insert(all.end(), collectors.for_final_hits.begin(), collectors.for_final_hits.end());
    return all;
}

CollectorNeeds needs_of(std::span<Collector* const> collectors) {
    CollectorNeeds all{.every_hit = false};
    for (Collector const* const collector : collectors) {
        CollectorNeeds const own = collector->needs();
        all = {all.every_hit || own.every_hit, all.whole_records || own.whole_records,
               all.original_text || own.original_text, std::max(all.context, own.context),
               all.picks_best_itself || own.picks_best_itself};
    }
    return all;
}

/// What the batches must hold, for the query and the collectors together.
BatchShape shape_for(Query const& query, CollectorNeeds const& needs) {
    BatchShape shape = query.shape();
    shape.drops_gaps = query.options().degap;
    shape.keeps_letters = shape.keeps_letters || needs.original_text;
    shape.is_for_rewriting = needs.original_text;
    // The context of a circle's end is its start, so a circle is kept whole.
    if (needs.whole_records || (needs.context != 0 && shape.wrap != 0))
        shape.overlap = BatchShape::whole_records;
    if (shape.overlap != BatchShape::whole_records) {
        shape.overlap += needs.context;
        shape.lead += needs.context;
    }
    return shape;
}

/// Queued rows point into the annotation of the batch's records. This queues an empty task that owns the
/// annotation, so that it outlives them.
void keep_annotations(Batch const& batch, Outbox& outbox) {
    std::vector<std::shared_ptr<RecordAnnotation const>> kept;
    std::size_t bytes = 0;
    for (std::size_t index = 0; index < batch.metadata.size(); ++index) {
        auto const& annotation = batch.metadata[index].annotation;
        if (!annotation || (!kept.empty() && kept.back() == annotation))
            continue;
        kept.push_back(annotation);
        bytes += batch.pieces[index].ends_record ? annotation->memory_size() : 0;
    }
    if (!kept.empty())
        outbox.post(bytes, [waiting = std::move(kept)] {});
}

} // namespace

/// What each searching thread has of its own.
struct Search::WorkerState {
    std::unique_ptr<Scanner> scanner;
    std::unique_ptr<BestHits::Chooser> chooser;
    std::unique_ptr<IntervalAssigner> assigner;
    std::vector<std::unique_ptr<HitSink>> final_sinks;
    std::vector<std::unique_ptr<HitSink>> raw_sinks;
    std::pair<std::size_t, std::optional<Alphabet>> seen; ///< The file and alphabet of its last batch.
};

Search::Search(Query const& query, Inputs const& inputs, Collectors collectors, Observer observer)
    : query_{query},
      inputs_{inputs},
      collectors_{std::move(collectors)},
      all_{all_of(collectors_)},
      needs_{needs_of(all_)},
      observer_{std::move(observer)},
      stages_{shape_for(query, needs_),
              [this] { return make_worker(); },
              std::bind_front(&Search::commit_file, this),
              std::bind_front(&Search::fail_file, this),
              observer_.on_progress,
              observer_.on_spare_time} {
    if ((query.options().best || query.options().best_site) && !needs_.picks_best_itself)
        best_.emplace(query, collectors_.for_final_hits, [this](std::size_t file, bool is_tied) {
            ++(is_tied ? open_files_[file].ties : open_files_[file].hits);
        });
}

void Search::run() {
    std::vector<Input> const& files = inputs_.files;
    unsigned const threads = inputs_.is_one_string() ? 1 : thread_count(query_.options().threads);
    auto const index_of = [&](Mate mate) {
        auto const found =
            std::find_if(files.begin(), files.end(), [&](Input const& file) { return file.mate == mate; });
        return static_cast<std::size_t>(found - files.begin());
    };
    if (index_of(Mate::first) != files.size())
        run_mate_pipelines(inputs_, index_of(Mate::first), index_of(Mate::second), threads, stages_);
    else
        run_pipeline(inputs_, {{0, files.size()}, threads, inputs_.stop}, stages_);
    end();
}

void Search::end() {
    Completion const completion = has_failures_ ? Completion::some_files_failed : Completion::whole;
    for (Collector* const collector : all_)
        collector->end_search(files_ended_ == inputs_.files.size() ? completion : Completion::stopped_early);
}

Stages::Worker Search::make_worker() {
    auto const state = std::make_shared<WorkerState>();
    state->scanner = query_.make_scanner();
    if (best_)
        state->chooser = best_->make_chooser();
    if (collectors_.interval_spec.has_intervals())
        state->assigner = std::make_unique<IntervalAssigner>(query_, collectors_.interval_spec);
    for (Collector* const collector : collectors_.for_final_hits)
        state->final_sinks.push_back(collector->make_sink());
    for (Collector* const collector : collectors_.for_raw_hits)
        state->raw_sinks.push_back(collector->make_sink());
    if (!observer_.needs_hit_counts && !best_ && !needs_.every_hit)
        state->scanner->stop_at_first_hit();
    return [this, state](Batch const& batch, Outbox& outbox) { work(*state, batch, outbox); };
}

void Search::work(WorkerState& state, Batch const& batch, Outbox& outbox) {
    auto const scan = [&](HitHandler const& handler) {
        for (auto const& sink : state.raw_sinks)
            sink->begin_batch(batch, {});
        Findings findings;
        try {
            findings = state.scanner->scan(batch, [&](BatchHits hits) {
                for (auto const& sink : state.raw_sinks)
                    sink->take(batch, hits, outbox);
                handler(hits);
            });
        } catch (UnsupportedAlgorithm const&) {
            throw;
        } catch (QueryError const& error) {
            throw QueryError(fmt::format("{} is read as {}: {}", batch.input->shown(),
                                         name_of(query_.alphabet_of(batch)), error.what()));
        }
        for (auto const& sink : state.raw_sinks) {
            sink->end_scan(batch, findings, outbox);
            sink->end_batch(batch, outbox);
        }
    };
    if (IntervalAssigner* const assigner = state.assigner.get()) {
        assigner->begin(batch, [&](Intervals intervals, BatchHits hits) {
            order_.post(intervals, outbox, [&](Outbox& in_turn) {
                feed(state, batch, intervals, in_turn, [&](HitHandler const& handler) { handler(hits); });
            });
        });
        scan([&](BatchHits hits) { assigner->take(hits); });
        assigner->end();
    } else {
        feed(state, batch, {}, outbox, std::cref(scan));
    }
    keep_annotations(batch, outbox);
    if (std::pair const seen{batch.file_index, query_.searched_alphabet(batch)};
        std::exchange(state.seen, seen) != seen)
        outbox.post(0, [this, seen] { open_files_[seen.first].alphabet = seen.second; });
}

void Search::feed(WorkerState const& state, Batch const& batch, Intervals intervals, Outbox& outbox,
                  std::function<void(HitHandler const&)> const& source) {
    std::uint64_t count = 0;
    HitHandler const pass_on = [&](BatchHits hits) {
        count += hits.size();
        for (auto const& sink : state.final_sinks)
            sink->take(batch, hits, outbox);
    };
    for (auto const& sink : state.final_sinks)
        sink->begin_batch(batch, intervals);
    if (BestHits::Chooser* const chooser = state.chooser.get()) {
        chooser->begin_batch(batch, intervals);
        source([&](BatchHits hits) {
            constexpr std::size_t many = std::size_t{1} << 12U;
            chooser->take(batch, hits, outbox);
            if (chooser->reducer.winners.size() < many)
                return;
            // A long record may have ended in this batch. Post it first, so that its best hit precedes these.
            chooser->post(batch, outbox);
            pass_on(chooser->reducer.winners);
            chooser->reducer.winners.clear();
        });
        chooser->end_batch(batch, outbox);
        pass_on(chooser->reducer.winners);
    } else {
        source(pass_on);
    }
    for (auto const& sink : state.final_sinks)
        sink->end_batch(batch, outbox);
    std::size_t const ended = intervals.size() - (intervals.empty() || intervals.back().ends ? 0 : 1);
    outbox.post(0, [this, count, ended, file = batch.file_index,
                    ties = state.chooser ? state.chooser->reducer.ties : 0] {
        FileOutcome& outcome = open_files_[file];
        outcome.hits += count;
        outcome.ties += ties;
        outcome.intervals += ended;
    });
}

void Search::commit_file(std::size_t file, FileSummary const& summary) {
    FileOutcome outcome = open_files_[file];
    outcome.input = &inputs_.files[file];
    outcome.file = file;
    outcome.summary = summary;
    for (Collector* const collector : all_)
        collector->commit_file(outcome);
    clear_file(file);
    // The observer may keep the outcome of each file, and these notes can be large.
    outcome.summary.notes = {};
    observer_.on_file_end(outcome);
}

void Search::fail_file(std::size_t file, std::exception_ptr const& error) {
    observer_.on_file_error(error);
    has_failures_ = true;
    clear_file(file);
}

void Search::clear_file(std::size_t file) {
    order_.clear();
    open_files_.erase(file);
    ++files_ended_;
    for (Collector* const collector : all_)
        collector->clear_file(file);
}

} // namespace motifgrep
