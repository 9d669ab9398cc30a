#include "pipeline/search.hpp"

#include "match/algorithm.hpp"
#include "support/fault.hpp"
#include "support/processors.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {

/// Those of one thread.
struct Search::Tools {
    std::unique_ptr<Scanner> scanner;
    std::unique_ptr<BestHits::Chooser> chooser;
    std::vector<std::unique_ptr<HitSink>> sinks;
};

Search::Search(Query const& query, Inputs const& inputs, std::vector<Collector*> collectors,
               Observer observer)
    : query_{query},
      inputs_{inputs},
      collectors_{std::move(collectors)},
      observer_{std::move(observer)},
      stages_{query.shape(), [this] { return make_worker(); },
              [this](std::size_t file, FileSummary const& summary) {
                  FileOutcome outcome = open_files_[file];
                  outcome.file = file;
                  outcome.summary = summary;
                  end_file(outcome);
                  observer_.on_file_end(outcome);
              },
              [this](std::size_t file, std::exception_ptr const& error) {
                  observer_.on_file_error(error);
                  end_file({.file = file, .is_whole = false});
              },
              observer_.on_progress} {
    BatchShape& shape = stages_.shape;
    shape.format = inputs.format;
    shape.is_bare = inputs.sequence.has_value();
    shape.drops_gaps = query.options().degap;
    if (std::any_of(collectors_.begin(), collectors_.end(), std::mem_fn(&Collector::rewrites_records))) {
        shape.overlap = BatchShape::whole_records;
        shape.keeps_letters = shape.is_for_rewriting = true;
    }
    if (query.options().best)
        best_.emplace(query, collectors_, [this](std::size_t file, bool is_tied) {
            ++(is_tied ? open_files_[file].ties : open_files_[file].hits);
        });
}

void Search::run() {
    run({{0, inputs_.paths.size()},
         inputs_.sequence ? 1 : thread_count(query_.options().threads),
         inputs_.stop});
    end();
}

void Search::run(Share const& share) {
    run_pipeline(inputs_, share, stages_);
}

void Search::end() {
    Extent const extent = has_failures_ ? Extent::without_failed_files : Extent::whole;
    for (Collector* const collector : collectors_)
        collector->end_search(files_ended_ == inputs_.paths.size() ? extent : Extent::stopped_early);
}

Stages::Worker Search::make_worker() {
    auto const tools =
        std::make_shared<Tools>(Tools{query_.make_scanner(), best_ ? best_->make_chooser() : nullptr});
    for (Collector* const collector : collectors_)
        tools->sinks.push_back(collector->make_sink());
    if (!observer_.needs_hit_counts && !best_ &&
        std::none_of(collectors_.begin(), collectors_.end(), std::mem_fn(&Collector::needs_every_hit)))
        tools->scanner->settle_for_one_hit();
    return [this, tools](Batch const& batch, Outbox& outbox) { work(*tools, batch, outbox); };
}

void Search::work(Tools const& tools, Batch const& batch, Outbox& outbox) {
    std::uint64_t count = 0;
    HitHandler const hand_over = [&](BatchHits hits) {
        count += hits.size();
        for (auto const& sink : tools.sinks)
            sink->take(batch, hits, outbox);
    };
    auto const scan = [&](HitHandler const& handler) {
        try {
            return tools.scanner->scan(batch, handler);
        } catch (Unserved const&) {
            throw;
        } catch (QueryError const& error) {
            throw QueryError(fmt::format("{} is read as {}: {}", inputs_.shown(batch.file_index),
                                         name_of(query_.alphabet_of(batch)), error.what()));
        }
    };
    for (auto const& sink : tools.sinks)
        sink->begin_batch(batch);
    Findings findings;
    if (BestHits::Chooser* const chooser = tools.chooser.get()) {
        chooser->begin_batch(batch);
        findings = scan([&](BatchHits hits) { chooser->take(batch, hits, outbox); });
        chooser->end_batch(batch, outbox);
        hand_over(chooser->fold.winners);
    } else {
        findings = scan(hand_over);
    }
    for (auto const& sink : tools.sinks) {
        sink->note(batch, findings, outbox);
        sink->end_batch(batch, outbox);
    }
    std::optional<Alphabet> const alphabet = query_.searched_alphabet(batch);
    outbox.post(0, [this, alphabet, count, file = batch.file_index,
                    ties = tools.chooser ? tools.chooser->fold.ties : 0] {
        FileOutcome& outcome = open_files_[file];
        outcome.alphabet = alphabet;
        outcome.hits += count;
        outcome.ties += ties;
    });
}

void Search::end_file(FileOutcome const& outcome) {
    open_files_.erase(outcome.file);
    ++files_ended_;
    has_failures_ = has_failures_ || !outcome.is_whole;
    for (Collector* const collector : collectors_)
        collector->end_file(outcome);
}

} // namespace motifgrep
