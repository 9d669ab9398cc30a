#include "scan/query.hpp"

#include "alphabet/detect.hpp"
#include "pattern/motif/motif_reader.hpp"
#include "regions/regions.hpp"

namespace motifgrep {

Query::Query(Options options)
    : options_{std::move(options)},
      reading_{options_},
      regions_{options_.regions.empty() ? nullptr : std::make_shared<Regions>(options_.regions)} {}

std::vector<AnchoredMotif> Query::motifs(std::size_t /*pattern*/, Alphabet /*alphabet*/) const {
    return {};
}

Alphabet Query::alphabet_of(Batch const& batch) const {
    return options_.alphabet == Alphabet::automatic ? detect_alphabet(batch.sample) : options_.alphabet;
}

} // namespace motifgrep
