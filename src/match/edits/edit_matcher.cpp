#include "match/edits/edit_matcher.hpp"

#include "match/edits/choose_finder.hpp"
#include "match/edits/edit_rule.hpp"
#include "match/edits/myers.hpp"
#include "match/shared_words.hpp"

#include <utility>

namespace motifgrep {
namespace {

class EditMatcher final : public Matcher {
public:
    EditMatcher(std::shared_ptr<EditSearch const> search, std::unique_ptr<Matcher> finder,
                bool needs_precheck)
        : search_{std::move(search)}, finder_{std::move(finder)} {
        for (std::size_t index = 0; needs_precheck && index < search_->patterns.size(); ++index)
            prechecks_.emplace_back(search_->alphabet, search_->patterns[index].sets);
    }

    void find(Codes text, MatchSink& matches) const override {
        EditAligner aligner{*search_, text, matches};
        auto const verify = [&](Match const& candidate) {
            Range last_letters = Range{candidate.start, candidate.end}.within({0, text.size()});
            if (!last_letters.empty() && !prechecks_.empty())
                last_letters = prechecks_[candidate.id].narrow(text, last_letters, search_->edits);
            if (!last_letters.empty())
                aligner.add_hits(search_->patterns[candidate.id], last_letters);
        };
        // A site is found at neighbouring places and by several parts, so finds that touch are joined. Each
        // pattern has its slot for that, though in a large set it shares it.
        std::array<Match, 256> open{};
        MatchSink candidates{text.size(), [&](std::span<Match const> found) {
                                 for (Match const& candidate : found) {
                                     Match& last = open[candidate.id % open.size()];
                                     if (last.id == candidate.id && candidate.start <= last.end &&
                                         last.start <= candidate.end &&
                                         last.end - last.start < longest_joined_range)
                                         last = {std::min(last.start, candidate.start),
                                                 std::max(last.end, candidate.end), last.id, 0};
                                     else
                                         verify(std::exchange(last, candidate));
                                 }
                             }};
        finder_->find(text, candidates);
        candidates.flush();
        std::for_each(open.begin(), open.end(), verify);
    }

private:
    /// The band of so many ends stays in the L1 cache.
    static constexpr std::size_t longest_joined_range = 2048;

    std::shared_ptr<EditSearch const> search_;
    std::unique_ptr<Matcher> finder_;
    /// Most finds of a part are no hit, and this tells so far sooner than the rule.
    std::vector<MyersWord> prechecks_;
};

} // namespace

std::unique_ptr<Matcher> make_edit_matcher(PatternSet const& patterns, Algorithm wanted, Counting counting,
                                           std::set<Algorithm>& used) {
    SharedWords const shared{patterns.motifs, SharedWords::Exact::count};
    auto const search = std::make_shared<EditSearch>(
        EditSearch{patterns.alphabet, patterns.mismatches, counting, patterns.cycles_to_begin_filter(),
                   patterns.is_anchored, !shared.empty(), patterns.longest() + patterns.mismatches});
    for (Motif const& motif : patterns.motifs) {
        EditPattern& pattern = search->patterns.emplace_back(motif);
        if (!shared.empty())
            pattern.unique = shared.unique_range(motif);
    }
    return std::make_unique<EditMatcher>(search, choose_finder(search, wanted, patterns.ambiguity, used),
                                         wanted != Algorithm::naive);
}

} // namespace motifgrep
