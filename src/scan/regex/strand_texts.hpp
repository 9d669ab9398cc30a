#pragma once

#include "alphabet/genetic_code.hpp"

#include <optional>

namespace motifgrep {

/// A record as a regular expression sees it: one strand, in one frame, from that strand's start. Each code is
/// its upper-case letter, and what matches nothing is a line end.
struct StrandText {
    Strand strand = Strand::plus;
    std::size_t skipped = 0; ///< The bases before the frame.
    std::string_view text;
};

class StrandTexts {
public:
    explicit StrandTexts(Options const& options);

    /// `letters` must lie in a `Buffer`. Returns whether one of them is foreign to the alphabet.
    bool read(std::string_view letters, Alphabet alphabet);

    [[nodiscard]] std::vector<StrandText> const& all() const { return strands_; }

private:
    void read_strand(Strand strand, Alphabet alphabet);

    Options const& options_;
    std::optional<GeneticCode> genetic_code_;
    Buffer<Code> codes_;
    Buffer<Code> residues_;
    std::array<Bytes, 6> texts_;
    std::vector<StrandText> strands_;
};

} // namespace motifgrep
