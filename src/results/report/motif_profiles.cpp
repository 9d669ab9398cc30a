#include "results/report/motif_profiles.hpp"

#include "results/hit_builder.hpp"

namespace motifgrep::report {

struct MotifProfiles::Fold : PlainFold {
    explicit Fold(Query const& searched) : query{searched}, builder{searched} {}

    void begin_batch(Batch const& batch, Stretches stretches) {
        builder.begin(batch, stretches);
        alphabet = query.reading().pattern_alphabet(query.alphabet_of(batch));
    }

    void add(Batch const& batch, BatchHit const& hit, Lot& lot, Outbox& /*outbox*/) {
        std::string_view const letters =
            alphabet == Alphabet::text ? "" : builder.match_of(hit).substr(0, LogoCounts::most_columns);
        lot.items.push_back({batch.pieces[hit.piece].in_record(hit.begin), hit.end - hit.begin, hit.pattern,
                             static_cast<std::uint32_t>(lot.text.size()),
                             static_cast<std::uint16_t>(query.options().edits ? hit.mismatches : 0),
                             static_cast<std::uint8_t>(letters.size()), hit.strand, alphabet});
        lot.text += letters;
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
            profile.letters.add(site.alphabet, site.length / query_.reading().step, site.errors,
                                part.text.substr(site.letters_begin, site.letters));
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
