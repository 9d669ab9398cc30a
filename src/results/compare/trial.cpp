#include "results/compare/trial.hpp"

#include "match/words.hpp"
#include "pattern/pattern_set.hpp"

#include <chrono>

namespace motifgrep {
namespace {

template <typename Function>
double seconds_for(Function function) {
    auto const start = std::chrono::steady_clock::now();
    function();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

} // namespace

Trial::Trial(PatternList const& patterns, Options const& options)
    : counted_{make_sequence_query(patterns, options, Counting::on)} {
    result_.setup_seconds = seconds_for([&] { timed_ = make_sequence_query(patterns, options); });
    timed_scanner_ = timed_->make_scanner();
    counted_scanner_ = counted_->make_scanner();
}

std::uint64_t Trial::run(Batch const& batch) {
    Counted::total = 0;
    std::uint64_t counted_hits = 0;
    counted_scanner_->scan(batch, [&](BatchHits hits) {
        counted_hits += hits.size();
        for (BatchHit const& hit : hits)
            for (std::uint64_t const part : {hit.begin, hit.end, std::size_t{id_of(hit.pattern, hit.strand)},
                                             std::size_t{hit.mismatches}})
                result_.checksum = std::rotl((result_.checksum ^ part) * hash_multiplier, 29);
    });
    result_.comparisons += Counted::total;

    if (batch.sample_size != 0)
        result_.setup_seconds += seconds_for([&] { timed_->prepare(timed_->alphabet_of(batch)); });
    // The first scan also pays for the memory that all later ones use.
    if (result_.letters == 0)
        timed_scanner_->scan(batch, [](BatchHits /*hits*/) {});
    std::uint64_t timed_hits = 0;
    result_.search_seconds +=
        seconds_for([&] { timed_scanner_->scan(batch, [&](BatchHits hits) { timed_hits += hits.size(); }); });
    if (timed_hits != counted_hits)
        throw Error(timed_->options().algorithm + " finds other hits when it counts; please report this bug");
    result_.hits += timed_hits;
    for (Piece const& piece : batch.pieces)
        result_.letters += piece.own_end - piece.begin;
    return timed_hits;
}

} // namespace motifgrep
