#include "results/filter/splitter.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>

#include <unordered_map>

namespace motifgrep {

void RecordPatternFinder::take(BatchHits hits) {
    for (BatchHit const& hit : hits) {
        std::size_t& place = places_[hit.pattern];
        if (place >= pattern_hits_.size() || pattern_hits_[place].piece != hit.piece ||
            pattern_hits_[place].pattern != hit.pattern) {
            place = pattern_hits_.size();
            pattern_hits_.push_back({hit.piece, hit.pattern, hit.mismatches});
        }
        pattern_hits_[place].errors = std::min(pattern_hits_[place].errors, hit.mismatches);
    }
}

BatchPatterns RecordPatternFinder::end_batch(Batch const& batch) const {
    BatchPatterns all;
    all.by_piece.resize(batch.pieces.size(), {{}, UINT32_MAX, query_.alphabet_of(batch)});
    for (PatternHit const& found : pattern_hits_)
        all.by_piece[found.piece].errors = std::min(all.by_piece[found.piece].errors, found.errors);
    all.patterns.reserve(pattern_hits_.size());
    for (PatternHit const& found : pattern_hits_) {
        RecordPatterns& own = all.by_piece[found.piece];
        if (query_.options().best && found.errors != own.errors)
            continue;
        all.patterns.push_back(found.pattern);
        own.patterns = std::span{all.patterns}.last(own.patterns.size() + 1);
    }
    return all;
}

Splitter::Splitter(Query const& query) : query_{query} {
    constexpr std::string_view rest = "unassigned";
    std::unordered_map<std::string_view, std::uint32_t> numbers;
    for (std::size_t pattern = 0; pattern < query.size(); ++pattern) {
        auto const [entry, is_new] = numbers.try_emplace(query.name(pattern), names_.size());
        if (is_new)
            names_.push_back(entry->first);
        name_of_.push_back(entry->second);
    }
    if (names_.size() > name_limit)
        throw QueryError(
            "`--split` writes a file for each of up to 10,000 names, and the patterns have "_marked +
            std::to_string(names_.size()) + "; to count them, use count");
    if (numbers.contains(rest))
        throw QueryError("`--split` gives the name 'unassigned' to the records with no hit, so no pattern "
                         "may have it"_marked);
    names_.push_back(rest);
    tie_rule_.emplace(query, name_of_);
}

std::span<std::uint32_t const> Splitter::route(RecordPatterns first, RecordPatterns second) {
    bool const wants_best = query_.options().best;
    if (wants_best && !first.patterns.empty() && !second.patterns.empty() && first.errors != second.errors)
        (first.errors < second.errors ? second : first).patterns = {};
    route_.assign(first.patterns.begin(), first.patterns.end());
    route_.insert(route_.end(), second.patterns.begin(), second.patterns.end());
    if (wants_best && route_.size() > 1)
        keep_best(first.alphabet);
    for (std::uint32_t& pattern : route_)
        pattern = name_of_[pattern];
    std::sort(route_.begin(), route_.end());
    route_.erase(std::unique(route_.begin(), route_.end()), route_.end());
    if (route_.empty())
        route_.push_back(static_cast<std::uint32_t>(names_.size() - 1));
    return route_;
}

void Splitter::keep_best(Alphabet alphabet) {
    std::uint32_t const first = route_.front();
    bool const is_tied = std::any_of(route_.begin(), route_.end(), [&](std::uint32_t pattern) {
        return tie_rule_->are_tied(first, pattern, alphabet);
    });
    auto const duplicate = std::find_if(route_.begin(), route_.end(), [&](std::uint32_t pattern) {
        return name_of_[pattern] != name_of_[first];
    });
    if (is_tied)
        ++ties_;
    else if (duplicate != route_.end() && duplicate_barcode_records_++ == 0)
        first_duplicates_ = {first, *duplicate};
    route_.assign(is_tied ? 0 : 1, first);
}

std::vector<std::string> Splitter::warnings(std::string_view unit) const {
    std::vector<std::string> texts;
    if (ties_ != 0)
        texts.push_back(
            fmt::format("{} went to 'unassigned', because patterns of different names matched equally well",
                        counted(ties_, unit)));
    if (duplicate_barcode_records_ != 0)
        texts.push_back(fmt::format(
            "{} matched a pattern that has several names, and went to the first of them: {} has the "
            "same pattern as {}; give each sample a barcode of its own",
            counted(duplicate_barcode_records_, unit), quote(query_.name(first_duplicates_[1])),
            quote(query_.name(first_duplicates_[0]))));
    return texts;
}

} // namespace motifgrep
