#include "results/report/motif_profiles.hpp"

#include "results/hit_builder.hpp"

namespace motifgrep::report {

struct MotifProfiles::Reducer : BasicReducer {
    explicit Reducer(Query const& searched) : query{searched}, builder{searched} {}

    void begin_batch(Batch const& batch, Intervals intervals) {
        builder.begin(batch, intervals);
        alphabet = query.translation().pattern_alphabet(query.alphabet_of(batch));
    }

    void add(Batch const& batch, BatchHit const& hit, ItemBuffer& buffer, Outbox& /*outbox*/) {
        Site& site = buffer.items.emplace_back(hit, batch.pieces[hit.piece].in_record(hit.begin));
        if (alphabet != Alphabet::text)
            site.keep_letters(builder.match_of(hit), alphabet, buffer.text);
    }

    Query const& query;
    HitBuilder builder;
    Alphabet alphabet = Alphabet::dna;
};

std::unique_ptr<HitSink> MotifProfiles::make_sink() {
    return std::make_unique<Sink<Reducer>>(*this, query_);
}

MotifProfiles::Profile const* MotifProfiles::find(std::size_t pattern) const {
    auto const found = profiles_.find(pattern);
    return found == profiles_.end() ? nullptr : &found->second;
}

void MotifProfiles::add_items(RecordItems const& record) {
    if (record.begins)
        middles_.clear();
    for (Site const& site : record.items) {
        if (profiles_.size() == most_patterns && !profiles_.contains(site.pattern))
            continue;
        Profile& profile = profiles_[site.pattern];
        if (site.letters != 0)
            site.add_to(profile.letters, query_, record.text);
        if (site.start < longest_placed)
            middles_.emplace_back(&profile, 2 * site.start + site.length);
    }
    if (!record.ends || record.length > longest_placed)
        return;
    // On a circle a middle may lie past the end.
    for (auto const& [profile, middle] : middles_)
        profile->places.add(middle * parts / (2 * record.length) % parts);
}

} // namespace motifgrep::report
