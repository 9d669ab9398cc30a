#pragma once

#include "input/batch.hpp"
#include "results/pattern_counts.hpp"

// Warnings that an enrichment test may mislead: because there are too few sequences, or because the controls
// differ from them in length or in GC.
namespace motifgrep {

/// The size and the base composition of the sequences, or of the controls.
struct Composition {
    std::uint64_t sequences = 0;
    std::uint64_t letters = 0;
    std::uint64_t bases = 0; ///< Letters that are A, C, G or T; only counted in DNA.
    std::uint64_t gc = 0;    ///< Letters that are C or G.

    void add(Composition const& more) {
        *this = {sequences + more.sequences, letters + more.letters, bases + more.bases, gc + more.gc};
    }
};

Composition composition_of(Batch const& batch, Piece const& piece, bool counts_bases);

struct TestedGroup {
    Composition composition;
    std::span<Count const> counts; ///< For each pattern.
};

std::vector<std::string> fairness_warnings(TestedGroup const& sequences, TestedGroup const& controls);

} // namespace motifgrep
