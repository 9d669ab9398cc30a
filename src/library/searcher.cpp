#include <motifgrep/searcher.hpp>

#include "search/hit_speller.hpp"
#include "search/search.hpp"
#include "search/sequence_query.hpp"

namespace motifgrep {
namespace {

/// Hits that outlive their batch.
struct StoredHits {
    std::vector<Hit> hits;
    std::string texts; ///< The record and the match of each. Their views keep only their sizes.

    void deliver(Searcher::Callback const& on_hit) const {
        std::string_view rest = texts;
        for (Hit hit : hits) {
            hit.record = rest.substr(0, hit.record.size());
            hit.match = rest.substr(hit.record.size(), hit.match.size());
            rest.remove_prefix(hit.record.size() + hit.match.size());
            on_hit(hit);
        }
    }
};

class Storing final : public Digester {
public:
    Storing(Query const& query, Searcher::Callback const& on_hit) : speller_{query}, on_hit_{on_hit} {}

    void begin_batch(Batch const& batch) override { speller_.begin(batch); }

    void take(Batch const& /*batch*/, BatchHits hits, Outbox& outbox) override {
        StoredHits stored;
        for (BatchHit const& each : hits) {
            Hit const& hit = stored.hits.emplace_back(speller_.spell(each));
            stored.texts.append(hit.record).append(hit.match);
        }
        std::size_t const weight = hits.size() * sizeof(Hit) + stored.texts.size();
        outbox.post(weight, [&on_hit = on_hit_, kept = std::move(stored)] { kept.deliver(on_hit); });
    }

private:
    HitSpeller speller_;
    Searcher::Callback const& on_hit_;
};

class Calling final : public Collector {
public:
    Calling(Query const& query, Searcher::Callback const& on_hit) : query_{query}, on_hit_{on_hit} {}

    std::unique_ptr<Digester> make_digester() override { return std::make_unique<Storing>(query_, on_hit_); }

private:
    Query const& query_;
    Searcher::Callback const& on_hit_;
};

Batch batch_of(std::string_view sequence, BatchLayout const& layout) {
    Batch batch;
    append(batch.letters, sequence);
    append(batch.letters, sequence.substr(0, layout.wrap));
    batch.pieces.push_back({.own_end = sequence.size(), .end = batch.letters.size(), .ends_record = true});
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
    Calling calling{*state_->query, on_hit};
    motifgrep::search(*state_->query, {{path}}, {&calling},
                      {.on_warning = [&](std::string const& text) { warnings.push_back(text); }});
    return warnings;
}

void Searcher::search(std::string_view sequence, Callback const& on_hit) const {
    Query const& query = *state_->query;
    Batch const batch = batch_of(sequence, query.layout());
    HitSpeller speller{query};
    speller.begin(batch);
    query.make_scanner()->scan(batch, [&](BatchHits hits) {
        for (BatchHit const& hit : hits)
            on_hit(speller.spell(hit));
    });
}

} // namespace motifgrep
