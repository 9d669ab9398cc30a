#pragma once

#include "pattern/pattern_set.hpp"
#include "support/range.hpp"

#include <array>
#include <functional>
#include <memory>
#include <optional>

// The folder `match` has one algorithm in each file. A matcher searches a text of codes, which may be many
// records joined, and reports in any order, so that each reads as it does in a textbook, and all can be
// tested against `naive`. `choose.cpp` picks among them by estimated cost.
namespace motifgrep {

/// A place in a matcher's text where a pattern matches. The scanner decides whether it is a hit. `id` tells
/// the pattern and the strand, and with edits `mismatches` is the edit distance.
struct Match {
    std::uint32_t start;
    std::uint32_t end; ///< Past the last letter.
    PatternId id;
    std::uint32_t mismatches;
};

/// Tells a matcher which spans of its text may be hits, given the records, masks and anchors. Only the search
/// with edits asks. Of overlapping matches it reports only the one with the fewest edits, so it must know
/// beforehand which are not allowed, or one of those could hide a true hit. Other matchers report everything,
/// and their caller drops what is not allowed.
class SpanRules {
public:
    SpanRules() = default;
    SpanRules(SpanRules const&) = delete;
    SpanRules& operator=(SpanRules const&) = delete;
    virtual ~SpanRules() = default;

    /// The positions of the first record that ends at or after `position`, if there is one.
    [[nodiscard]] virtual std::optional<Range> record_from(std::size_t position) const = 0;

    /// Whether a span, which must lie inside one record, may be a hit.
    [[nodiscard]] virtual bool allows(Range span) const = 0;
    /// True if every span inside this one is allowed, so that none need be asked about.
    [[nodiscard]] virtual bool allows_all_within(Range span) const = 0;
    /// Whether a span that starts where `head` does, and covers it, could be allowed.
    [[nodiscard]] virtual bool may_allow_from(Range head) const = 0;
};

/// Gathers a matcher's matches, and passes them on some hundreds at a time. Whoever made it must call `flush`
/// after `Matcher::find`.
class MatchSink {
public:
    using Consumer = std::function<void(std::span<Match const>)>;

    /// A matcher may skip the matches that start at `start_limit` or later, but need not.
    // NOLINTNEXTLINE(*-member-init): clearing the buffer would cost more than the search of a read.
    MatchSink(std::size_t start_limit, Consumer consumer, SpanRules const* rules = nullptr)
        : start_limit_{start_limit}, consumer_{std::move(consumer)}, rules_{rules} {}

    void add(std::size_t start, std::size_t length, PatternId id, std::uint32_t mismatches = 0) {
        matches_[count_++] = {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(start + length),
                              id, mismatches};
        if (count_ == matches_.size())
            flush();
    }

    void flush() {
        consumer_({matches_.data(), count_});
        count_ = 0;
    }

    [[nodiscard]] std::size_t start_limit() const { return start_limit_; }
    /// Null if the text is one record, and all spans are allowed.
    [[nodiscard]] SpanRules const* rules() const { return rules_; }

private:
    std::size_t start_limit_;
    Consumer consumer_;
    SpanRules const* rules_;
    std::size_t count_ = 0;
    std::array<Match, 256> matches_;
};

/// One algorithm, set up for some patterns. Several threads may use it at once.
class Matcher {
public:
    Matcher() = default;
    Matcher(Matcher const&) = delete;
    Matcher& operator=(Matcher const&) = delete;
    virtual ~Matcher() = default;

    /// Adds each match that lies within `text`, in any order. A match may be added several times, at least
    /// once with its fewest mismatches. `text` must lie in a `Buffer`, as up to `buffer_slack` bytes past its
    /// end may be read.
    virtual void find(Codes text, MatchSink& matches) const = 0;
};

/// Several matchers as one.
class MatcherGroup final : public Matcher {
public:
    void add(std::unique_ptr<Matcher> member) { members_.push_back(std::move(member)); }

    void find(Codes text, MatchSink& matches) const override {
        for (auto const& member : members_)
            member->find(text, matches);
    }

private:
    std::vector<std::unique_ptr<Matcher>> members_;
};

// The counting policies. A matcher reports its comparisons to one, so that algorithms can be compared by
// their work. `Uncounted` compiles to nothing.

struct Uncounted {
    static void count(std::size_t /*comparisons*/ = 1) {}
};

struct Counted {
    static inline thread_local std::uint64_t total = 0;
    static void count(std::size_t comparisons = 1) { total += comparisons; }
};

enum class Counting : bool { off, on };

/// For matchers that count in bulk, and so need not be templates on the policy.
inline void count_comparisons(Counting counting, std::size_t comparisons) {
    if (counting == Counting::on)
        Counted::count(comparisons);
}

/// Makes the instance of an algorithm for an alphabet and a counting policy that are known only at run time.
template <template <typename Letters, typename Counter> typename Algorithm, typename... Arguments>
std::unique_ptr<Matcher> instantiate(Alphabet alphabet, Counting counting, Arguments&&... arguments) {
    return with_alphabet(alphabet, [&]<typename Letters>(Letters /*letters*/) -> std::unique_ptr<Matcher> {
        if (counting == Counting::on)
            return std::make_unique<Algorithm<Letters, Counted>>(std::forward<Arguments>(arguments)...);
        return std::make_unique<Algorithm<Letters, Uncounted>>(std::forward<Arguments>(arguments)...);
    });
}

} // namespace motifgrep
