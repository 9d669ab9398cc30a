#include "scan/option_checks.hpp"

#include "alphabet/alphabet.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>

#include <utility>

namespace motifgrep {

void require_dna(Alphabet alphabet, std::string_view what) {
    if (alphabet != Alphabet::dna)
        throw QueryError(
            fmt::format("{} needs DNA, not {}; if it is DNA, give --alphabet dna", what, name_of(alphabet)));
}

void refuse_motif_options(Options const& options, std::string_view what) {
    for (auto const& [is_given, name] : {std::pair{options.edits.has_value(), "-k"},
                                         {!options.prefix.empty(), "--prefix"},
                                         {!options.suffix.empty(), "--suffix"},
                                         {options.best, "--best"},
                                         {options.max_ambiguous.has_value(), "--max-ambiguous"},
                                         {options.with_cigar, "--with cigar"}})
        if (is_given)
            throw QueryError(fmt::format(
                "{} does not go with {}: it is for motifs, whose errors can be counted", name, what));
    if (options.trim)
        throw QueryError(fmt::format(
            "--trim does not go with {}: it leaves out --prefix and --suffix, which are for motifs", what));
}

Strand strands_for(Alphabet alphabet, Options const& options) {
    if (options.translate)
        require_dna(alphabet, "--translate");
    if (options.strand == Strand::minus)
        require_dna(alphabet, "--strand minus");
    return alphabet == Alphabet::dna ? options.strand : Strand::plus;
}

} // namespace motifgrep
