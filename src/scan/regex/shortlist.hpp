#pragma once

#include "scan/regex/regex_finder.hpp"
#include "scan/regex/strand_texts.hpp"

namespace motifgrep {

/// Tells which of several expressions may match a record, by one search for all their clues. On a read that
/// costs about as much as to try one of them.
class RegexSetFilter {
public:
    RegexSetFilter(std::span<RegexFinder const> finders, Alphabet alphabet);

    /// Their indexes, in order. They are valid until the next call.
    std::span<std::uint32_t const> expressions_for(std::span<StrandText const> frames);

private:
    Alphabet alphabet_;
    std::unique_ptr<Matcher> matcher_; ///< Null unless two expressions have a clue.
    std::vector<std::uint32_t> all_;
    std::vector<std::uint32_t> without_prefilter_;
    std::vector<std::uint32_t> listed_;
    std::vector<bool> is_listed_;
    Buffer<Code> codes_;
};

} // namespace motifgrep
