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
    EditMatcher(std::shared_ptr<EditSearch const> search, std::unique_ptr<Matcher> finder, bool is_rough)
        : search_{std::move(search)}, finder_{std::move(finder)} {
        for (std::size_t index = 0; is_rough && index < search_->patterns.size(); ++index)
            checks_.emplace_back(search_->alphabet, search_->patterns[index].sets);
    }

    void find(Codes text, MatchSink& matches) const override {
        EditRule rule{*search_, text, matches};
        auto const look_at = [&](Match const& find) {
            Range lasts = Range{find.start, find.end}.within({0, text.size()});
            if (!lasts.empty() && !checks_.empty())
                lasts = checks_[find.id].narrow(text, lasts, search_->edits);
            if (!lasts.empty())
                rule.add_hits(search_->patterns[find.id], lasts);
        };
        // A site is found at neighbouring places and by several parts, so finds that touch are joined. Each
        // pattern has its slot for that, though in a large set it shares it.
        std::array<Match, 256> open{};
        MatchSink finds{
            text.size(), [&](std::span<Match const> found) {
                for (Match const& find : found) {
                    Match& last = open[find.id % open.size()];
                    if (last.id == find.id && find.start <= last.end && last.start <= find.end &&
                        last.end - last.start < longest_stretch)
                        last = {std::min(last.start, find.start), std::max(last.end, find.end), last.id, 0};
                    else
                        look_at(std::exchange(last, find));
                }
            }};
        finder_->find(text, finds);
        finds.flush();
        std::for_each(open.begin(), open.end(), look_at);
    }

private:
    /// The band of so many ends stays in the L1 cache.
    static constexpr std::size_t longest_stretch = 2048;

    std::shared_ptr<EditSearch const> search_;
    std::unique_ptr<Matcher> finder_;
    /// Most finds of a part are no hit, and this tells so far sooner than the rule.
    std::vector<MyersWord> checks_;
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
