#pragma once

#include "alphabet/encode.hpp"
#include "alphabet/genetic_code.hpp"

#include <optional>

namespace motifgrep {

/// A record as a regular expression sees it: one strand, in one frame, from that strand's start. Each code is
/// its upper-case letter, and what matches nothing is a line end.
struct StrandText {
    std::size_t skipped = 0; ///< The bases before the frame.
    std::string_view text;
};

/// Spells a record out as `StrandText`s. It holds one strand at a time, so it needs only one copy of the
/// record.
class StrandTexts {
public:
    StrandTexts(Options const& options, Translation const& translation)
        : options_{options}, genetic_code_{translation.code}, codon_width_{translation.codon_width} {}

    /// Fills `frames` for one strand. `letters` must lie in a `Buffer`.
    InvalidLetters read(std::string_view letters, Alphabet alphabet, Strand strand);

    [[nodiscard]] std::vector<StrandText> const& frames() const { return frames_; }

    /// Clears the frames, and frees their memory if the record was long.
    void release();

private:
    /// Adds to each frame the letters that start in a block of the strand.
    InvalidLetters read_block(std::string_view letters, Alphabet alphabet, Strand strand);

    Options const& options_;
    std::optional<GeneticCode> const& genetic_code_;
    std::size_t codon_width_;
    Buffer<Code> codes_;
    Buffer<Code> residues_;
    std::array<Bytes, 3> texts_;
    std::vector<StrandText> frames_;
};

} // namespace motifgrep
