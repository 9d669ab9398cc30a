#include "match/algorithm.hpp"
#include "pattern/regex/regex.hpp"
#include "regions/regions.hpp"
#include "scan/query_parts.hpp"
#include "scan/regex/regex_finder.hpp"
#include "scan/scanners.hpp"
#include "scan/sequence_query.hpp"
#include "support/fault.hpp"
#include "support/processors.hpp"

#include <algorithm>
#include <tuple>

namespace motifgrep {
namespace {

/// A stack of numbers, packed in seven bits a byte. The minus strand is searched from the far end, so its
/// hits must be stored and reversed, and there may be one at every base.
class NumberStack {
public:
    [[nodiscard]] bool empty() const { return bytes_.empty(); }

    void push(std::size_t number) {
        bytes_.push_back(number & 0x7FU);
        while ((number >>= 7U) != 0)
            bytes_.push_back((number & 0x7FU) | 0x80U);
    }

    std::size_t pop() {
        for (std::size_t number = 0;;) {
            std::uint8_t const byte = bytes_.back();
            bytes_.pop_back();
            number = number << 7U | (byte & 0x7FU);
            if (byte < 0x80U)
                return number;
        }
    }

private:
    std::vector<std::uint8_t> bytes_;
};

/// Iterates over the hits of one expression in one frame, in the order of the plus strand.
struct Cursor {
    std::uint32_t pattern;
    Strand strand;
    StrandText frame;      ///< On the minus strand, its text is gone after `collect_minus_matches`.
    std::size_t begin = 0; ///< The current hit. During `collect_minus_matches` it counts from the far end.
    std::size_t end = 0;
    std::size_t taken = 0; ///< On a circle, so many first bases belong to the match across the origin.
    NumberStack waiting;
    PrefilterMatches candidates;

    [[nodiscard]] auto order() const { return std::tuple{begin, end, pattern, strand}; }
};

/// One expression's share, on one thread, of the memory for RE2's caches.
std::int64_t memory_for_each(std::size_t expressions, Options const& options) {
    constexpr std::size_t memory_for_all = std::size_t{512} << 20U;
    std::size_t const threads = options.threads != 0 ? options.threads : most_default_threads;
    return static_cast<std::int64_t>(memory_for_all / threads / expressions);
}

/// Merges the hits of all expressions and frames through a heap of cursors. Its batches hold whole records,
/// and a circular record twice in a row.
class RegexScanner final : public Scanner {
public:
    RegexScanner(Query const& query, PatternList const& patterns)
        : query_{query},
          patterns_{patterns},
          codon_width_{query.translation().codon_width},
          strands_{query.options(), query.translation()} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        if (batch.sample_size == 0)
            return {};
        Alphabet const alphabet = query_.alphabet_of(batch);
        compile_for(alphabet);
        InvalidLetters invalid_letters;
        cursors_.clear();
        HitQueue hits{query_.options().merge_strands};
        for (std::size_t index = 0; index < batch.pieces.size(); ++index) {
            Piece const& piece = batch.pieces[index];
            if (query_.regions()) {
                query_.regions()->find(batch.identity(index), regions_);
                if (regions_.empty())
                    continue;
            }
            length_ = piece.own_end - piece.begin;
            has_closing_stop_ = has_closing_stop(batch.own_letters(piece), alphabet);
            std::string_view const letters = view(batch.letters).substr(piece.begin, piece.end - piece.begin);
            // The minus strand comes first, as all its hits are found at once and its text is then done with.
            if (query_.options().strand != Strand::plus && alphabet == Alphabet::dna)
                invalid_letters |= open_cursors(letters, alphabet, Strand::minus);
            if (query_.options().strand != Strand::minus)
                invalid_letters |= open_cursors(letters, alphabet, Strand::plus);
            auto const is_later = [](Cursor const& one, Cursor const& other) {
                return other.order() < one.order();
            };
            std::make_heap(cursors_.begin(), cursors_.end(), is_later);
            while (!cursors_.empty()) {
                std::pop_heap(cursors_.begin(), cursors_.end(), is_later);
                Cursor& first = cursors_.back();
                hits.add({index, piece.begin + first.begin, piece.begin + first.end, first.pattern, 0,
                          first.strand},
                         handler);
                if (first.strand == Strand::plus ? find_next(first) : take_waiting(first))
                    std::push_heap(cursors_.begin(), cursors_.end(), is_later);
                else
                    cursors_.pop_back();
            }
        }
        strands_.release();
        hits.flush(handler);
        return {invalid_letters};
    }

private:
    /// Compiles the expressions for this scanner alone, since threads that share an RE2 contend for its
    /// cache.
    void compile_for(Alphabet alphabet) {
        if (alphabet == compiled_for_)
            return;
        query_.prepare(alphabet);
        compiled_for_ = Alphabet::automatic;
        finders_.clear();
        has_end_anchor_.clear();
        Alphabet const letters = query_.translation().pattern_alphabet(alphabet);
        patterns_.for_each([&](std::string_view text, std::size_t /*index*/) {
            finders_.emplace_back(text, letters, memory_for_each(patterns_.size(), query_.options()),
                                  patterns_.size());
            has_end_anchor_.push_back(has_end_anchor(text));
        });
        set_filter_.emplace(finders_, letters);
        compiled_for_ = alphabet;
    }

    InvalidLetters open_cursors(std::string_view letters, Alphabet alphabet, Strand strand) {
        InvalidLetters const invalid_letters = strands_.read(letters, alphabet, strand);
        for (std::uint32_t const pattern : set_filter_->expressions_for(strands_.frames())) {
            for (StrandText const& frame : strands_.frames()) {
                Cursor cursor{pattern,       strand,        frame,
                              frame.skipped, frame.skipped, reach_past_origin(pattern, strand, frame)};
                if (strand == Strand::plus ? find_next(cursor) : collect_minus_matches(cursor))
                    cursors_.push_back(std::move(cursor));
            }
        }
        return invalid_letters;
    }

    /// How far the match that crosses the origin, and goes on in `frame`, reaches past it.
    [[nodiscard]] std::size_t reach_past_origin(std::uint32_t pattern, Strand strand,
                                                StrandText const& frame) {
        for (StrandText const& other : strands_.frames()) {
            if (!query_.options().circular || (frame.skipped + length_) % codon_width_ != other.skipped)
                continue;
            Cursor last{pattern, strand, other, other.skipped, other.skipped};
            while (find_next(last)) {
            }
            return last.end - std::min(last.end, length_);
        }
        return 0;
    }

    /// Finds the next match. `$` also holds before a protein's closing stop, so the text is tried without
    /// that too.
    bool find_from(Cursor& cursor, re2::StringPiece text, std::size_t from, re2::StringPiece& match) {
        RE2 const& regex = finders_[cursor.pattern].regex();
        bool const is_found = finders_[cursor.pattern].find(text, from, cursor.candidates, match);
        re2::StringPiece before_stop;
        if (!has_closing_stop_ || !has_end_anchor_[cursor.pattern] ||
            !regex.Match(text.substr(0, text.size() - 1), from, text.size() - 1, RE2::UNANCHORED,
                         &before_stop, 1))
            return is_found;
        bool const is_longer = before_stop.size() > match.size();
        if (!is_found || before_stop.data() < match.data() ||
            (before_stop.data() == match.data() && is_longer == regex.options().longest_match()))
            match = before_stop;
        return true;
    }

    /// Moves the cursor to the next match of its frame, in bases from that strand's start.
    bool find_next(Cursor& cursor) {
        StrandText const& frame = cursor.frame;
        RE2 const& regex = finders_[cursor.pattern].regex();
        re2::StringPiece const text{frame.text.data(), frame.text.size()};
        std::size_t const longest = length_ / codon_width_;
        re2::StringPiece match;
        for (std::size_t from = (cursor.end - frame.skipped) / codon_width_; from < text.size(); ++from) {
            if (!find_from(cursor, text, from, match))
                return false;
            from = static_cast<std::size_t>(match.data() - text.data());
            if (frame.skipped + from * codon_width_ >= length_)
                return false;
            // On a circle a match must stop short of its own start.
            if (match.size() > longest &&
                !regex.Match(text, from, from + longest, RE2::ANCHOR_START, &match, 1))
                continue;
            if (match.empty())
                continue;
            cursor.begin = frame.skipped + from * codon_width_;
            cursor.end = cursor.begin + match.size() * codon_width_;
            if (cursor.begin >= cursor.taken)
                return true;
            from += match.size() - 1;
        }
        return false;
    }

    /// Finds all matches of a minus frame, and moves the cursor to the last, which comes first on plus.
    bool collect_minus_matches(Cursor& cursor) {
        std::size_t last_end = 0;
        while (find_next(cursor)) {
            if (cursor.end > length_) {
                // A match across the origin is out of order on the plus strand, so it gets its own cursor.
                cursors_.push_back({cursor.pattern, cursor.strand, cursor.frame, 2 * length_ - cursor.end,
                                    2 * length_ - cursor.begin});
            } else {
                cursor.waiting.push(cursor.begin - last_end);
                cursor.waiting.push(cursor.end - cursor.begin);
                last_end = cursor.end;
            }
        }
        cursor.candidates = {};
        if (cursor.waiting.empty())
            return false;
        cursor.begin = length_ - last_end;
        cursor.end = cursor.begin + cursor.waiting.pop();
        return true;
    }

    /// Moves a minus cursor to its next stored hit. The stack holds lengths and the gaps between them, in
    /// turn.
    static bool take_waiting(Cursor& cursor) {
        cursor.begin = cursor.end + (cursor.waiting.empty() ? 0 : cursor.waiting.pop());
        if (cursor.waiting.empty())
            return false;
        cursor.end = cursor.begin + cursor.waiting.pop();
        return true;
    }

    Query const& query_;
    PatternList const& patterns_;
    std::size_t codon_width_;
    StrandTexts strands_;
    Alphabet compiled_for_ = Alphabet::automatic;
    std::vector<RegexFinder> finders_;
    std::optional<RegexSetFilter> set_filter_;
    std::vector<bool> has_end_anchor_;
    std::vector<Cursor> cursors_;
    std::vector<RecordRegions const*> regions_; ///< Of the record at hand.
    std::size_t length_ = 0;                    ///< Of the record at hand.
    bool has_closing_stop_ = false;
};

class RegexQuery final : public ListedQuery<> {
public:
    RegexQuery(PatternList patterns, Options const& options) : ListedQuery{std::move(patterns), options} {
        require_one_of(std::array{Algorithm::re2}, algorithm_named(options.algorithm), "regular expressions");
        list().for_each([&](std::string_view text, std::size_t /*index*/) {
            compile_sequence_regex(text, Alphabet::text);
            if (options.circular && has_end_anchor(text))
                throw Fault("$ cannot be used with `--circular`, as a circular sequence has no end"_marked);
        });
    }

    [[nodiscard]] BatchShape shape() const override {
        return {.overlap = BatchShape::whole_records,
                .wrap = options().circular ? BatchShape::whole_records : 0,
                .is_verbatim = options().alphabet == Alphabet::text,
                .has_memory_budget = true};
    }
    [[nodiscard]] std::unique_ptr<Scanner> make_scanner() const override {
        return within_regions(*this, std::make_unique<RegexScanner>(*this, list()));
    }
    Preparation const& prepare(Alphabet alphabet) const override {
        return preparations_.get(alphabet, [&] {
            strands_for(alphabet, options());
            PatternWarnings warnings{list()};
            list().for_each([&](std::string_view text, std::size_t index) {
                warnings.add(index, check_regex(text, translation().pattern_alphabet(alphabet)));
            });
            return Preparation{std::string{name_of(Algorithm::re2)}, warnings.messages()};
        });
    }

private:
    ByAlphabet<Preparation> preparations_;
};

} // namespace

std::unique_ptr<Query> make_regex_query(PatternList patterns, Options const& options) {
    return std::make_unique<RegexQuery>(std::move(patterns), options);
}

} // namespace motifgrep
