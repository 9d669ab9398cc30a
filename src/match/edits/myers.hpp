#pragma once

#include "match/edits/edit_pattern.hpp"

// Myers' bit-vector algorithm. myers.cpp explains it.
namespace motifgrep {

/// One pattern of up to 64 positions in an ordinary register. Of a longer one it takes the last 64.
class MyersWord {
public:
    MyersWord(Alphabet alphabet, std::span<CodeSet const> sets);

    /// Narrows `last_letters` to the first and last letter at which the pattern ends with so many edits or
    /// fewer.
    [[nodiscard]] Range narrow(Codes text, Range last_letters, std::uint32_t edits) const;

private:
    std::vector<std::uint64_t> accepting_; ///< By code.
    std::size_t length_;
};

/// A finder with a part in each lane of a vector. `lane_bits` is 16, 32 or 64, and no part is longer.
std::unique_ptr<Matcher> make_myers_finder(std::shared_ptr<EditSearch const> search,
                                           std::vector<Part> const& parts, std::size_t lane_bits);

/// For each letter of the text, with so many parts.
double cycles_for_myers(std::size_t parts, std::size_t lane_bits);

} // namespace motifgrep
