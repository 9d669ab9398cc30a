#pragma once

#include <string>

namespace motifgrep {

/// What a GenBank or EMBL entry states of itself, beside its header.
struct EntryFacts {
    std::string accession; ///< With its version, if it has one. May be empty.
    bool is_circular = false;
};

} // namespace motifgrep
