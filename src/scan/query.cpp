#include "scan/query.hpp"

#include "alphabet/alphabet.hpp"
#include "alphabet/detect.hpp"
#include "pattern/motif/motif_reader.hpp"
#include "scan/query_parts.hpp"
#include "support/fault.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>

namespace motifgrep {

Query::Query(Options options) : options_{std::move(options)}, translation_{options_}, scope_{options_} {
    // Under `--strand sense` or antisense only one strand counts in a region. Merging could give its hit the
    // errors of the other strand.
    options_.merge_strands = options_.merge_strands && options_.orientation == Orientation::any;
}

std::vector<AnchoredMotif> Query::motifs(std::size_t /*pattern*/, Alphabet /*alphabet*/) const {
    return {};
}

bool Query::are_equal(std::size_t one, std::size_t other, Alphabet alphabet) const {
    return motifs(one, alphabet) == motifs(other, alphabet);
}

Alphabet Query::alphabet_of(Batch const& batch) const {
    return options_.alphabet == Alphabet::automatic ? detect_alphabet(batch.sample) : options_.alphabet;
}

void require_dna(Alphabet alphabet, std::string_view what) {
    if (alphabet != Alphabet::dna)
        throw QueryError(fmt::format("{} needs DNA, not {}; if it is DNA, give `--alphabet dna`"_marked, what,
                                     name_of(alphabet)));
}

Strand strands_for(Alphabet alphabet, Options const& options) {
    if (options.translate)
        require_dna(alphabet, "`--translate`"_marked);
    if (options.strand == Strand::minus)
        require_dna(alphabet, "`--strand minus`"_marked);
    return alphabet == Alphabet::dna ? options.strand : Strand::plus;
}

} // namespace motifgrep
