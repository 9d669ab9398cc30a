#include <motifgrep/searcher.hpp>

#include "input/packer.hpp"
#include "results/callback_collector.hpp"
#include "scan/hit_builder.hpp"
#include "scan/sequence_query.hpp"

// The folder `library` is the public interface of `include/motifgrep/`. It is thin, and its headers name no
// type of ours or of a dependency, so that all else is free to change.
namespace motifgrep {
namespace {

Batch batch_of(std::string_view sequence, BatchLayout const& layout) {
    Batch batch;
    append(batch.letters, sequence);
    Piece& piece = batch.pieces.emplace_back(Piece{.ends_record = true});
    put_end_before_start(batch, layout.wrap == 0 ? 0 : layout.lead);
    piece.own_end = batch.letters.size();
    append(batch.letters, sequence.substr(0, layout.wrap));
    piece.end = batch.letters.size();
    batch.sample_size = std::min(sequence.size(), default_sample_size);
    for (char const letter : sequence.substr(0, batch.sample_size))
        ++batch.sample[byte_of(letter)];
    return batch;
}

} // namespace

struct Searcher::State {
    std::unique_ptr<Query> query;
};

Searcher::Searcher(std::vector<std::string> const& patterns, Options const& options) {
    if (patterns.empty())
        throw QueryError("there is no pattern to search for");
    PatternList list;
    for (std::string const& pattern : patterns)
        list.add(pattern);
    state_ = std::make_shared<State>(State{make_sequence_query(std::move(list), options)});
}

std::vector<std::string> Searcher::search_file(std::string const& path, Callback const& on_hit) const {
    std::vector<std::string> warnings;
    CallbackCollector collector{*state_->query, on_hit};
    motifgrep::search(*state_->query, {{path}}, {&collector},
                      {.on_warning = [&](std::string const& text) { warnings.push_back(text); }});
    return warnings;
}

void Searcher::search(std::string_view sequence, Callback const& on_hit) const {
    Query const& query = *state_->query;
    std::string degapped;
    if (query.options().degap) {
        std::remove_copy_if(sequence.begin(), sequence.end(), std::back_inserter(degapped), is_alignment_gap);
        sequence = degapped;
    }
    Batch const batch = batch_of(sequence, query.layout());
    HitBuilder builder{query};
    builder.begin(batch);
    query.make_scanner()->scan(batch, [&](BatchHits hits) {
        for (BatchHit const& hit : hits)
            on_hit(builder.build(hit));
    });
}

} // namespace motifgrep
