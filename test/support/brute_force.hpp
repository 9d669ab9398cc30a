#pragma once

#include "support/records.hpp"
#include "support/rows.hpp"

// The rules of a hit, on plain strings. It shares no code and no table with the product.
namespace motifgrep::test {

struct Slot {
    std::string letters;
    bool is_exclusion = false;
    std::size_t fewest = 1;
    std::size_t most = 1;
    bool is_exact = false;
};

struct ModelMotif {
    std::vector<Slot> slots;
    bool is_at_start = false;
    bool is_at_end = false;

    [[nodiscard]] std::string text() const;
};

/// For DNA or protein, as `options.alphabet` says, and the standard genetic code. A prefix or suffix must be
/// bare letters.
Rows brute_force(Records const& records, std::vector<ModelMotif> const& motifs, Options const& options);

/// In upper case.
std::string reverse_complement(std::string_view letters);
std::string translated(std::string_view letters);

} // namespace motifgrep::test
