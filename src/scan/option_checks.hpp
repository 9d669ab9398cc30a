#pragma once

#include <motifgrep/options.hpp>

#include <string_view>

// What the kinds of query over sequences all check. Each throws `QueryError`; `what` names an option.
namespace motifgrep {

void require_dna(Alphabet alphabet, std::string_view what);

/// The strands that sequences of this alphabet are searched on.
Strand strands_for(Alphabet alphabet, Options const& options);

} // namespace motifgrep
