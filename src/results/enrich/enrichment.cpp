#include "results/enrich/enrichment.hpp"

#include "alphabet/detect.hpp"
#include "annotation/annotation.hpp"
#include "results/enrich/shuffle.hpp"
#include "results/enrich/statistics.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <cmath>

namespace motifgrep {
namespace {

/// A record is a control if its file is one, if it was cut from a control region, or if it is the protein of
/// a gene that `--genes` does not list.
bool is_control(Batch const& batch, std::size_t piece) {
    if (batch.input->role == Role::controls || batch.metadata.empty())
        return batch.input->role == Role::controls;
    RecordMetadata const& metadata = batch.metadata[piece];
    return metadata.is_control || (metadata.stated && !metadata.stated->gene->is_listed);
}

/// Throws if the letters prove to be of another kind than the record transforms took them for.
void refuse_wrong_alphabet(Batch const& batch, CheckedSearch const& search) {
    // Regions are cut out, and reverse-complemented, before the alphabet is known.
    if (batch.sample_size != 0 && search.query.alphabet_of(batch) != Alphabet::dna &&
        std::any_of(batch.metadata.begin(), batch.metadata.end(),
                    std::mem_fn(&RecordMetadata::is_reverse_complemented)))
        throw QueryError(batch.input->shown() +
                         ": it is read as protein, but has regions on the minus strand; if it is protein, "
                         "give `--alphabet protein` to ignore their strands"_marked);
    // Under `--proteins` all is read as protein, so a file of DNA would pass for controls.
    bool const are_taken_whole = batch.metadata.empty() || !batch.metadata.front().stated;
    if (search.scope.annotation && search.scope.annotation->rules.needs.has_proteins && are_taken_whole &&
        batch.sample_size != 0 && detect_alphabet(batch.sample) == Alphabet::dna &&
        !has_few_bases(batch.sample))
        throw InputError(batch.input->shown() +
                         ": it is DNA, and the controls for `--proteins` must be proteins"_marked);
}

} // namespace

class Enrichment::Sink final : public HitSink {
public:
    explicit Sink(Enrichment& owner)
        : owner_{owner},
          query_{owner.search_.query},
          controls_{owner.controls_.counter.make_sink()},
          scanner_{owner.seed_ ? query_.make_scanner() : nullptr} {
        of_sequences_.push_back(owner.sequences_.counter.make_sink());
        if (owner.profiles_ != nullptr)
            of_sequences_.push_back(owner.profiles_->make_sink());
    }

    void begin_batch(Batch const& batch, Intervals /*intervals*/) override {
        refuse_wrong_alphabet(batch, owner_.search_);
        for (auto const& sink : of_sequences_)
            sink->begin_batch(batch, {});
        controls_->begin_batch(batch, {});
    }

    void take(Batch const& batch, BatchHits hits, Outbox& outbox) override {
        while (!hits.empty()) {
            std::size_t const piece = hits.front().piece;
            auto const size = static_cast<std::size_t>(
                std::find_if(hits.begin(), hits.end(),
                             [&](BatchHit const& hit) { return hit.piece != piece; }) -
                hits.begin());
            if (is_control(batch, piece))
                controls_->take(batch, hits.first(size), outbox);
            else
                for (auto const& sink : of_sequences_)
                    sink->take(batch, hits.first(size), outbox);
            hits = hits.subspan(size);
        }
    }

    void end_batch(Batch const& batch, Outbox& outbox) override {
        for (auto const& sink : of_sequences_)
            sink->end_batch(batch, outbox);
        Alphabet const alphabet = query_.alphabet_of(batch);
        if (scanner_) {
            shuffled_ = batch;
            shuffle(shuffled_, alphabet,
                    {*owner_.seed_, query_.options().skip_masked, query_.options().circular});
            scanner_->scan(shuffled_, [&](BatchHits hits) { controls_->take(shuffled_, hits, outbox); });
        }
        controls_->end_batch(batch, outbox);
        Composition sequences;
        Composition controls;
        for (std::size_t index = 0; index < batch.pieces.size(); ++index)
            (is_control(batch, index) ? controls : sequences)
                .add(composition_of(batch, batch.pieces[index], alphabet == Alphabet::dna && !scanner_));
        outbox.post(0, [&owner = owner_, sequences, controls = scanner_ ? sequences : controls] {
            owner.sequences_.in_file.add(sequences);
            owner.controls_.in_file.add(controls);
        });
    }

private:
    Enrichment& owner_;
    Query const& query_;
    std::vector<std::unique_ptr<HitSink>> of_sequences_;
    std::unique_ptr<HitSink> controls_;
    /// Searches the shuffles. Null if the controls are not shuffles.
    std::unique_ptr<Scanner> scanner_;
    Batch shuffled_;
};

Enrichment::Group::Group(Query const& query)
    : counter{query, {{{}, rows}, Grouping::total, Pivot::none}, false} {}

Enrichment::Enrichment(CheckedSearch const& search, std::optional<std::uint64_t> seed, TableSpec table,
                       Collector* profiles)
    : search_{search},
      seed_{seed},
      table_{std::move(table)},
      profiles_{profiles},
      sequences_{search.query},
      controls_{search.query} {}

/// A piece can be shuffled only with the rest of the blocks that its search looks into.
CollectorNeeds Enrichment::needs() const {
    return {.context = seed_ ? shuffle_block : 0};
}

std::unique_ptr<HitSink> Enrichment::make_sink() {
    return std::make_unique<Sink>(*this);
}

void Enrichment::commit_file(FileOutcome const& outcome) {
    for (Group* const group : {&sequences_, &controls_}) {
        group->counter.commit_file(outcome);
        group->total.add(group->in_file);
    }
}

void Enrichment::clear_file(std::size_t file) {
    for (Group* const group : {&sequences_, &controls_}) {
        group->counter.clear_file(file);
        group->in_file = {};
    }
}

void Enrichment::end_search(Completion completion) {
    if (completion == Completion::stopped_early)
        return;
    sequences_.counter.end_search(completion);
    controls_.counter.end_search(completion);
    if (profiles_ != nullptr)
        profiles_->end_search(completion);
    refuse_empty_groups();
    write_rows();
    for (std::string const& warning :
         fairness_warnings({sequences_.total, sequences_.counts}, {controls_.total, controls_.counts}))
        search_.warn(warning);
}

void Enrichment::refuse_empty_groups() const {
    bool const are_cut = search_.scope.regions || search_.scope.annotation;
    if (sequences_.total.letters == 0)
        throw InputError(fmt::format("there are no sequences to test: {}",
                                     are_cut
                                         ? "the input has none of the regions or proteins that were asked for"
                                         : "the input has no letters"));
    if (controls_.total.letters == 0)
        throw InputError(
            "there are no controls to test against: the files, regions or other genes that should give "
            "them have no letters");
}

void Enrichment::write_rows() {
    constexpr std::size_t most_leading = 200;
    Query const& query = search_.query;
    std::uint64_t const sequences = sequences_.total.sequences;
    std::uint64_t const controls = controls_.total.sequences;
    std::vector<double> p_values;
    for (std::size_t pattern = 0; pattern < query.size(); ++pattern)
        p_values.push_back(log_fisher_p({sequences_.counts[pattern].records, sequences},
                                        {controls_.counts[pattern].records, controls}));
    std::vector<double> const q_values = log_q_values(p_values);
    table_.output.begin(table_.columns);
    for (std::size_t const pattern : by_p_value(p_values)) {
        Count const own = sequences_.counts[pattern];
        Count const control = controls_.counts[pattern];
        Row row{.name = query.name(pattern),
                .label = query.label(pattern),
                .hits = own.hits,
                .records = own.records,
                .sequences = sequences,
                .control_hits = control.hits,
                .control_records = control.records,
                .control_sequences = controls,
                .fold = ratio(own.records + 1, sequences + 1) / ratio(control.records + 1, controls + 1),
                .log_p_value = p_values[pattern],
                .log_q_value = q_values[pattern]};
        row.pattern = pattern;
        table_.output.add(row);
        enriched_ += row.log_q_value <= std::log(significance_level) ? 1U : 0U;
        if (leading_.size() < most_leading)
            leading_.push_back(row);
    }
    table_.output.flush();
}

} // namespace motifgrep
