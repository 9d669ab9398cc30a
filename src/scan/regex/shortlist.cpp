#include "scan/regex/shortlist.hpp"

#include "match/factory.hpp"

#include <algorithm>

namespace motifgrep {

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
    // A longer text holds most clues.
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
