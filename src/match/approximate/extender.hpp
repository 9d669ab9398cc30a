#pragma once

#include "match/matcher.hpp"
#include "pattern/pattern_set.hpp"

namespace motifgrep {

/// A motif of variable length, split into a core with no gaps and the elements on either side of it. Both
/// sides are listed from the core outwards.
struct GappedMotif {
    PatternId id = 0;
    Motif core;
    std::vector<Element> before;
    std::vector<Element> after;
};

/// Removes the motifs with gaps from `patterns`, and returns them for an `Extender`. If it is cheaper to
/// search for every combination of a motif's gap lengths, those are put back as fixed motifs instead.
std::vector<GappedMotif> take_gapped(PatternSet& patterns);

/// The matcher for motifs with gaps. Another matcher finds their cores, and each core is extended to both
/// sides. An extension keeps only the fewest mismatches for each length, and never backtracks, so each
/// element costs at most one pass over the motif's span.
template <typename Letters, typename Counter>
class Extender final : public Matcher {
public:
    /// `cores` must report each core with the index of its motif as the id.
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
    /// A length of text that the elements so far can cover, and the fewest mismatches with which they do.
    struct Extent {
        std::size_t length;
        std::int64_t misses;
    };

    /// Matches the elements on one side of a core, by dynamic programming over the lengths that they cover.
    class Extension {
    public:
        /// Returns whether the elements match a prefix of the `size` letters that begin at `letters`.
        template <typename Iterator>
        bool run(Iterator letters, std::size_t size, std::vector<Element> const& elements,
                 std::uint32_t allowed) {
            extents_.assign(1, {0, 0});
            for (std::size_t index = 0; index < elements.size() && !extents_.empty(); ++index)
                extend_by(letters, size, elements[index], allowed);
            return !extents_.empty();
        }

        /// The result of `run`, in order of length.
        [[nodiscard]] std::vector<Extent> const& extents() const { return extents_; }

    private:
        /// Extends every extent by one element, in one pass over the text. `seen` is the running count of
        /// letters that the element rejects, so an extent gains the rise of `seen` over the element. The
        /// queue gives the minimum over a sliding window: it holds the extents that may still be the best to
        /// continue, best first.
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
