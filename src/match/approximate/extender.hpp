#pragma once

#include "match/matcher.hpp"
#include "pattern/pattern_set.hpp"

namespace motifgrep {

/// A motif of variable length, as a core with no gaps and what lies on either side, from the core outwards.
struct GappedMotif {
    PatternId id = 0;
    Motif core;
    std::vector<Element> before;
    std::vector<Element> after;
};

/// Takes each motif with gaps out of `patterns`. Where that is cheaper, it puts back a motif with no gaps for
/// each way to fill them; the others it returns.
std::vector<GappedMotif> take_gapped(PatternSet& patterns);

/// Motifs with gaps. Another matcher finds their cores, and each core is extended to both sides. An extension
/// keeps the fewest mismatches for every length that it can reach, never a list of ways to get there, so its
/// time is at most the motif's span for each element.
template <typename Letters, typename Counter>
class Extender final : public Matcher {
public:
    /// `cores` knows each core by the index of its motif.
    Extender(std::vector<GappedMotif> motifs, std::uint32_t mismatches, std::unique_ptr<Matcher> cores)
        : motifs_{std::move(motifs)}, mismatches_{mismatches}, cores_{std::move(cores)} {}

    void find(Codes text, MatchSink& matches) const override {
        Extension left;
        Extension right;
        MatchSink candidates{text.size(), [&](std::span<Match const> cores) {
                                 for (Match const& core : cores) {
                                     GappedMotif const& motif = motifs_[core.id];
                                     std::uint32_t const allowed = mismatches_ - core.mismatches;
                                     Codes const before = text.first(core.start);
                                     Codes const after = text.subspan(core.end);
                                     if (left.run(before.rbegin(), before.size(), motif.before, allowed) &&
                                         core.start - left.extents().back().length < matches.start_limit() &&
                                         right.run(after.begin(), after.size(), motif.after, allowed))
                                         add_spans(core, left, right, matches);
                                 }
                             }};
        cores_->find(text, candidates);
        candidates.flush();
    }

private:
    struct Extent {
        std::size_t length;
        std::int64_t misses;
    };

    class Extension {
    public:
        /// Returns whether the elements fit the `size` letters from `letters` on in some way.
        template <typename Iterator>
        bool run(Iterator letters, std::size_t size, std::vector<Element> const& elements,
                 std::uint32_t allowed) {
            extents_.assign(1, {0, 0});
            for (std::size_t index = 0; index < elements.size() && !extents_.empty(); ++index)
                extend_by(letters, size, elements[index], allowed);
            return !extents_.empty();
        }

        /// By rising length.
        [[nodiscard]] std::vector<Extent> const& extents() const { return extents_; }

    private:
        /// One walk over the text. With `seen` as the running count of letters that the element misses, a
        /// reach costs its misses less `seen` when the element begins, plus `seen` when it ends. The queue
        /// holds the reaches that may yet be the cheapest to go on from, the cheapest first.
        template <typename Iterator>
        void extend_by(Iterator letters, std::size_t size, Element element, std::uint32_t allowed) {
            next_.clear();
            queue_.clear();
            std::size_t front = 0;
            std::size_t waiting = 0;
            std::int64_t seen = 0;
            for (std::size_t length = 0; waiting < extents_.size() || front < queue_.size(); ++length) {
                if (front == queue_.size())
                    length = extents_[waiting].length;
                if (waiting < extents_.size() && extents_[waiting].length == length) {
                    std::int64_t const misses = extents_[waiting++].misses - seen;
                    while (element.is_optional && front < queue_.size() && queue_.back().misses >= misses)
                        queue_.pop_back();
                    queue_.push_back({length, misses});
                }
                bool const is_full = queue_[front].length + element.length == length;
                if (element.is_optional || is_full)
                    next_.push_back({length, queue_[front].misses + seen});
                front += is_full ? 1 : 0;
                if (length == size)
                    break;
                Counter::count();
                seen += Letters::accepts(element.set, letters[static_cast<std::ptrdiff_t>(length)])
                            ? 0
                            : element.cost_of_miss(allowed);
                while (front < queue_.size() && queue_[front].misses + seen > allowed)
                    ++front;
            }
            extents_.swap(next_);
        }

        std::vector<Extent> extents_;
        std::vector<Extent> next_;
        std::vector<Extent> queue_;
    };

    void add_spans(Match const& core, Extension const& left, Extension const& right,
                   MatchSink& matches) const {
        for (Extent const& before : left.extents()) {
            std::size_t const start = core.start - before.length;
            if (start >= matches.start_limit())
                continue;
            for (Extent const& after : right.extents())
                if (std::int64_t const misses = before.misses + core.mismatches + after.misses;
                    misses <= mismatches_)
                    matches.add(start, core.end + after.length - start, motifs_[core.id].id,
                                static_cast<std::uint32_t>(misses));
        }
    }

    std::vector<GappedMotif> motifs_;
    std::uint32_t mismatches_;
    std::unique_ptr<Matcher> cores_;
};

} // namespace motifgrep
