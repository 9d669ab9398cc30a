#pragma once

#include "input/batch.hpp"

#include <motifgrep/options.hpp>

namespace motifgrep {

/// The characters in sequences that their alphabet lacks.
struct ForeignLetters {
    std::uint64_t count = 0;
    std::string first;     ///< What and where.
    bool has_gaps = false; ///< Whether they are FASTA with the dashes or dots of an alignment.

    void add(ForeignLetters const& later) {
        if (count == 0)
            first = later.first;
        count += later.count;
        has_gaps = has_gaps || later.has_gaps;
    }
    [[nodiscard]] std::string warning() const;
};

ForeignLetters foreign_letters_of(Batch const& batch, Alphabet alphabet, std::string_view path);

} // namespace motifgrep
