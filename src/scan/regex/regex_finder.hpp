#pragma once

#include "match/matcher.hpp"
#include "pattern/regex/regex.hpp"
#include "pattern/regex/regex_properties.hpp"
#include "scan/regex/strand_texts.hpp"

namespace motifgrep {

/// Where an expression's prefilter matched, in the block of a text that was searched last.
struct PrefilterMatches {
    Range block;
    std::vector<std::uint32_t> places; ///< Offsets from the block's start, in order.
    std::size_t next = 0;
};

/// Finds the matches of one expression, for one thread. A matcher searches for the expression's prefilter,
/// and RE2 tries only the starts that this leaves. Where that costs more than it saves, RE2 reads all the
/// text.
class RegexFinder {
public:
    /// `memory` is for RE2's cache. `expression_count` is the number of expressions in the query.
    RegexFinder(std::string_view expression, Alphabet alphabet, std::int64_t memory,
                std::size_t expression_count);

    [[nodiscard]] RE2 const& regex() const { return *regex_; }
    [[nodiscard]] Prefilter const& prefilter() const { return properties_.prefilter; }

    /// The first match that starts at `from` or later, in a text that lies in a `Buffer`. Calls that share
    /// `candidates` must have the same text, and each must begin past the start of the last match.
    bool find(re2::StringPiece text, std::size_t from, PrefilterMatches& candidates, re2::StringPiece& match);

private:
    void run_prefilter(re2::StringPiece text, std::size_t begin, PrefilterMatches& candidates);
    bool try_start(re2::StringPiece text, std::size_t start, re2::StringPiece& match);
    bool search_unfiltered(re2::StringPiece text, std::size_t& from, re2::StringPiece& match);
    [[nodiscard]] std::size_t furthest_read(re2::StringPiece text, std::size_t start) const;
    [[nodiscard]] bool set_accepts(CodeSet set, char letter) const;
    void update_balance(std::size_t saved, std::size_t spent);

    Alphabet alphabet_;
    std::unique_ptr<RE2> regex_;
    RegexProperties properties_;
    std::unique_ptr<Matcher> matcher_; ///< Searches for the prefilter; null if none is used.
    std::size_t shortest_text_;        ///< Shorter texts are searched without the prefilter.
    std::size_t longest_substring_ = 0;
    std::size_t cost_of_place_ = 0; ///< What the matcher spends to verify a match of the prefilter.
    /// What the prefilter has saved minus what it has cost, in letters read by RE2. It is not used while this
    /// is negative, so a text full of false candidates cannot make the search slow or quadratic.
    std::int64_t balance_ = 0;
};

/// Tells which of several expressions may match a record, by one search for all their prefilters. On a read
/// that costs about as much as trying one expression.
class RegexSetFilter {
public:
    RegexSetFilter(std::span<RegexFinder const> finders, Alphabet alphabet);

    /// The indexes of the expressions that may match, in order. They are valid until the next call.
    std::span<std::uint32_t const> expressions_for(std::span<StrandText const> frames);

private:
    Alphabet alphabet_;
    std::unique_ptr<Matcher> matcher_; ///< Null unless at least two expressions have a prefilter.
    std::vector<std::uint32_t> all_;
    std::vector<std::uint32_t> without_prefilter_;
    std::vector<std::uint32_t> listed_;
    std::vector<bool> is_listed_;
    Buffer<Code> codes_;
};

} // namespace motifgrep
