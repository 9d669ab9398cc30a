#include "scan/option_checks.hpp"

#include "alphabet/alphabet.hpp"
#include "support/fault.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>

#include <utility>

namespace motifgrep {

void require_dna(Alphabet alphabet, std::string_view what) {
    if (alphabet != Alphabet::dna)
        throw QueryError(fmt::format("{} needs DNA, not {}; if it is DNA, give `--alphabet dna`"_marked, what,
                                     name_of(alphabet)));
}

void refuse_motif_options(Options const& options, std::string_view what) {
    struct Use {
        bool is_given;
        std::string_view option;
        std::string_view advice; ///< Where `what` is `-E`.
    };
    for (Use const& use :
         {Use{options.edits.has_value(), "`-k`"_marked, "For indels, write the pattern as a motif"},
          {!options.prefix.empty(), "`--prefix`"_marked, "Put the prefix in the expression"},
          {!options.suffix.empty(), "`--suffix`"_marked, "Put the suffix in the expression"},
          {options.best, "`--best`"_marked, "For one hit of each expression, use `--best-site`"_marked},
          {options.max_ambiguous.has_value(), "`--max-ambiguous`"_marked, "Write [ACGT] where no N may be"},
          {options.with_cigar, "`--with cigar`"_marked, "The hits of an expression have no mismatches"},
          {options.trim, "`--trim`"_marked, "It removes the `--prefix` and `--suffix` of a motif"_marked}})
        if (use.is_given)
            throw QueryError(fmt::format(
                "{} cannot be used with {}. {}", use.option, what,
                what == "`-E`"_marked ? use.advice : "It is for the motifs of `-p` and `-f`"_marked));
}

Strand strands_for(Alphabet alphabet, Options const& options) {
    if (options.translate)
        require_dna(alphabet, "`--translate`"_marked);
    if (options.strand == Strand::minus)
        require_dna(alphabet, "`--strand minus`"_marked);
    return alphabet == Alphabet::dna ? options.strand : Strand::plus;
}

} // namespace motifgrep
