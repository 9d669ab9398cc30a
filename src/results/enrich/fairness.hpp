#pragma once

#include "input/batch.hpp"
#include "results/pattern_counts.hpp"

// Whether sequences and controls are enough, and enough alike, for a test to mean what it seems to.
namespace motifgrep {

/// Of the sequences or of the controls.
struct Composition {
    std::uint64_t sequences = 0;
    std::uint64_t letters = 0;
    std::uint64_t bases = 0; ///< A, C, G and T, in DNA.
    std::uint64_t gc = 0;    ///< C and G.

    void add(Composition const& more) {
        *this = {sequences + more.sequences, letters + more.letters, bases + more.bases, gc + more.gc};
    }
};

Composition composition_of(Batch const& batch, Piece const& piece, bool counts_bases);

struct TestedGroup {
    Composition composition;
    std::span<Count const> counts; ///< By pattern.
};

std::vector<std::string> fairness_warnings(TestedGroup const& sequences, TestedGroup const& controls);

} // namespace motifgrep
