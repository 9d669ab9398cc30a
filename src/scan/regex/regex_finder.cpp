#include "scan/regex/regex_finder.hpp"

#include "alphabet/encode.hpp"
#include "alphabet/seqan_tables.hpp"
#include "match/factory.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <utility>

namespace motifgrep {
namespace {

constexpr std::size_t block_size = 16'384;

/// The cost of calling RE2, or a matcher for each substring. The unit is the time that RE2 takes for a
/// letter.
constexpr std::size_t cost_of_call = 32;

/// With more expressions, their matchers push each other out of the cache, and to fetch one costs more than
/// RE2 takes for a read. They are then used only on longer texts.
constexpr std::size_t most_cached_matchers = 32;
constexpr std::size_t shortest_text_for_many = 1024;

/// The balance recovers by one for this many letters that RE2 reads alone, so the prefilter is tried again.
constexpr std::size_t letters_per_retry = 32;
/// The balance is capped, since what was saved long ago says little about the text at hand.
constexpr std::int64_t highest_balance = 4 * block_size;

} // namespace

RegexFinder::RegexFinder(std::string_view expression, Alphabet alphabet, std::int64_t memory,
                         std::size_t expression_count)
    : alphabet_{alphabet},
      regex_{with_memory(compile_sequence_regex(expression, alphabet), memory)},
      properties_{properties_of(expression, alphabet)},
      shortest_text_{expression_count > most_cached_matchers ? shortest_text_for_many : 0} {
    PatternSet patterns{alphabet};
    for (CodeSets const& substring : properties_.prefilter.substrings) {
        Motif const motif = motif_of(substring, 0);
        cost_of_place_ = std::max(cost_of_place_, 1 + motif.elements.size());
        patterns.add(motif);
        longest_substring_ = std::max(longest_substring_, substring.size());
    }
    // With an anchor, RE2 is quick without a prefilter.
    if (!patterns.empty() && !properties_.has_anchor)
        matcher_ = MatcherFactory{Algorithm::automatic, Counting::off}.make(std::move(patterns));
}

bool RegexFinder::find(re2::StringPiece text, std::size_t from, PrefilterMatches& candidates,
                       re2::StringPiece& match) {
    if (!matcher_ || text.size() < shortest_text_)
        return regex_->Match(text, from, text.size(), RE2::UNANCHORED, &match, 1);
    Prefilter const& prefilter = properties_.prefilter;
    while (from + properties_.shortest <= text.size()) {
        if (balance_ < 0) {
            // Take back the saving that was credited for the rest of the block.
            update_balance(0, saturating_sub(std::exchange(candidates, {}).block.end, from));
            if (search_unfiltered(text, from, match))
                return true;
        } else if (candidates.next == candidates.places.size()) {
            if (candidates.block.end == text.size())
                return false;
            run_prefilter(text, std::max(candidates.block.end, from + prefilter.nearest), candidates);
            from = std::max(from, saturating_sub(candidates.block.begin, prefilter.furthest));
        } else if (std::size_t const place = candidates.block.begin + candidates.places[candidates.next];
                   place < from + prefilter.nearest) {
            ++candidates.next;
        } else {
            from = std::max(from, saturating_sub(place, prefilter.furthest));
            if (try_start(text, from++, match))
                return true;
        }
    }
    return false;
}

void RegexFinder::run_prefilter(re2::StringPiece text, std::size_t begin, PrefilterMatches& candidates) {
    candidates.block = {begin, std::min(begin + block_size, text.size())};
    candidates.places.clear();
    candidates.next = 0;
    thread_local Buffer<Code> codes;
    encode(alphabet_,
           std::string_view{text.data(), text.size()}.substr(begin, block_size + longest_substring_), codes);
    MatchSink sink{candidates.block.size(), [&](std::span<Match const> matches) {
                       for (Match const& match : matches)
                           if (match.start < block_size)
                               candidates.places.push_back(match.start);
                   }};
    matcher_->find(codes, sink);
    sink.flush();
    if (!std::is_sorted(candidates.places.begin(), candidates.places.end()))
        std::sort(candidates.places.begin(), candidates.places.end());
    update_balance(candidates.block.size(), cost_of_call * properties_.prefilter.substrings.size() +
                                                cost_of_place_ * candidates.places.size());
}

bool RegexFinder::try_start(re2::StringPiece text, std::size_t start, re2::StringPiece& match) {
    if (start + properties_.shortest > text.size())
        return false;
    // If the prefilter lies inside the match, the match's prefix rules out many starts more cheaply than RE2.
    for (std::size_t index = 0; properties_.prefilter.furthest != 0 && index < properties_.prefix.size();
         ++index) {
        if (!set_accepts(properties_.prefix[index], text[start + index])) {
            update_balance(0, index + 1);
            return false;
        }
    }
    if (regex_->Match(text, start, text.size(), RE2::ANCHOR_START, &match, 1))
        return true;
    update_balance(0, cost_of_call + furthest_read(text, start));
    return false;
}

/// An upper bound on the letters that RE2 read from a start, which it does not report itself.
std::size_t RegexFinder::furthest_read(re2::StringPiece text, std::size_t start) const {
    if (properties_.longest != RegexToken::unbounded)
        return std::min(properties_.longest, text.size() - start);
    std::size_t end = start;
    for (std::size_t others = 0; end < text.size() && others <= properties_.loops.others; ++end)
        others += set_accepts(properties_.loops.looped, text[end]) ? 0U : 1U;
    return end - start;
}

bool RegexFinder::set_accepts(CodeSet set, char letter) const {
    auto const& codes = alphabet_ == Alphabet::dna ? seqan_tables.dna_codes : seqan_tables.protein_codes;
    return accepts(alphabet_, set, codes[byte_of(letter)]);
}

/// Searches a block of starts with RE2 alone, and moves `from` past them. If matches can have any length, the
/// block is all the rest of the text.
bool RegexFinder::search_unfiltered(re2::StringPiece text, std::size_t& from, re2::StringPiece& match) {
    std::size_t const reach = std::min(properties_.longest, text.size());
    std::size_t const end = std::min(from + block_size + 2 * reach, text.size());
    // A match that starts later may have been cut short.
    std::size_t const starts_end = end == text.size() ? end : end - reach;
    bool const is_found =
        regex_->Match(text, from, end, RE2::UNANCHORED, &match, 1) && match.data() < text.data() + starts_end;
    std::size_t const reached = is_found ? static_cast<std::size_t>(match.end() - text.begin()) : starts_end;
    update_balance((reached - from) / letters_per_retry + 1, 0);
    from = reached;
    return is_found;
}

void RegexFinder::update_balance(std::size_t saved, std::size_t spent) {
    balance_ = std::min(balance_ + static_cast<std::int64_t>(saved) - static_cast<std::int64_t>(spent),
                        highest_balance);
}

RegexSetFilter::RegexSetFilter(std::span<RegexFinder const> finders, Alphabet alphabet)
    : alphabet_{alphabet}, is_listed_(finders.size()) {
    PatternSet substrings{alphabet};
    for (std::uint32_t index = 0; index < finders.size(); ++index) {
        all_.push_back(index);
        if (finders[index].prefilter().substrings.empty())
            without_prefilter_.push_back(index);
        for (CodeSets const& substring : finders[index].prefilter().substrings)
            substrings.add(motif_of(substring, index));
    }
    if (all_.size() > without_prefilter_.size() + 1)
        matcher_ = MatcherFactory{Algorithm::automatic, Counting::off}.make(std::move(substrings));
}

std::span<std::uint32_t const> RegexSetFilter::expressions_for(std::span<StrandText const> frames) {
    // A longer text holds most prefilters by chance, so the search would rule out little.
    constexpr std::size_t longest_text = 4096;
    if (!matcher_ || frames.empty() || frames.front().text.size() > longest_text)
        return all_;
    listed_ = without_prefilter_;
    MatchSink sink{longest_text, [&](std::span<Match const> matches) {
                       for (Match const& match : matches) {
                           if (!is_listed_[match.id])
                               listed_.push_back(match.id);
                           is_listed_[match.id] = true;
                       }
                   }};
    for (StrandText const& frame : frames) {
        if (frame.text.empty())
            continue;
        encode(alphabet_, frame.text, codes_);
        matcher_->find(codes_, sink);
    }
    sink.flush();
    for (std::uint32_t const index : listed_)
        is_listed_[index] = false;
    std::sort(listed_.begin(), listed_.end());
    return listed_;
}

} // namespace motifgrep
