#include "scan/option_checks.hpp"

#include "alphabet/alphabet.hpp"
#include "support/fault.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>

namespace motifgrep {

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
