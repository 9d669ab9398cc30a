#include "results/report/motif_profiles.hpp"

#include "results/hit_builder.hpp"

namespace motifgrep::report {

struct MotifProfiles::Fold : PlainFold {
    explicit Fold(Query const& searched) : query{searched}, builder{searched} {}

    void begin_batch(Batch const& batch, Intervals intervals) {
        builder.begin(batch, intervals);
        alphabet = query.reading().pattern_alphabet(query.alphabet_of(batch));
    }

    void add(Batch const& batch, BatchHit const& hit, Lot& lot, Outbox& /*outbox*/) {
        Site& site = lot.items.emplace_back(hit, batch.pieces[hit.piece].in_record(hit.begin));
        if (alphabet != Alphabet::text)
            site.spell(builder.match_of(hit), alphabet, lot.text);
    }

    Query const& query;
    HitBuilder builder;
    Alphabet alphabet = Alphabet::dna;
};

std::unique_ptr<HitSink> MotifProfiles::make_sink() {
    return std::make_unique<Sink<Fold>>(*this, query_);
}

MotifProfiles::Profile const* MotifProfiles::find(std::size_t pattern) const {
    auto const found = profiles_.find(pattern);
    return found == profiles_.end() ? nullptr : &found->second;
}

void MotifProfiles::on_part(Part const& part) {
    if (part.begins)
        middles_.clear();
    for (Site const& site : part.items) {
        if (profiles_.size() == most_patterns && !profiles_.contains(site.pattern))
            continue;
        Profile& profile = profiles_[site.pattern];
        if (site.letters != 0)
            site.add_to(profile.letters, query_, part.text);
        if (site.start < longest_placed)
            middles_.emplace_back(&profile, 2 * site.start + site.length);
    }
    if (!part.ends || part.length > longest_placed)
        return;
    // On a circle a middle may lie past the end.
    for (auto const& [profile, middle] : middles_)
        profile->places.add(middle * parts / (2 * part.length) % parts);
}

} // namespace motifgrep::report
