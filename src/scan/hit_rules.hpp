#pragma once

#include "input/batch.hpp"
#include "match/matcher.hpp"

namespace motifgrep {

/// The index of the first piece that does not end before `position`.
std::size_t piece_at(Batch const& batch, std::size_t position);

/// What a hit may cover. A masked letter matches nothing, but can still lie in a match as an error, so it is
/// checked here too. Spans are places in the batch.
class HitRules {
public:
    HitRules(Batch const& batch, Options const& options, Alphabet alphabet);

    [[nodiscard]] Batch const& batch() const { return batch_; }

    /// If it allows a span, it allows every part of it.
    [[nodiscard]] bool allows(Piece const& piece, Range span) const {
        return !(piece.ends_record && span.size() > piece.length_so_far()) &&
               (!checks_letters_ || allows_letters(span));
    }

private:
    [[nodiscard]] bool allows_letters(Range span) const;

    Batch const& batch_;
    Options const& options_;
    Alphabet alphabet_;
    bool checks_letters_;
};

/// The same rules, as a matcher sees them whose text is some letters of the batch or their translation.
class TextRules final : public SpanRules {
public:
    /// Anchors allow only spans that start before `start_limit` and end at `least_end` or later.
    struct Anchors {
        std::size_t start_limit;
        std::size_t least_end;
    };

    TextRules(HitRules const& rules, Range letters, std::size_t codon_width, std::optional<Anchors> anchors)
        : rules_{rules}, letters_{letters}, codon_width_{codon_width}, anchors_{anchors} {}

    [[nodiscard]] std::optional<Range> record_from(std::size_t position) const override;
    [[nodiscard]] bool allows(Range span) const override;
    [[nodiscard]] bool allows_all_within(Range span) const override { return !anchors_ && allows(span); }
    [[nodiscard]] bool may_allow_from(Range head) const override;

private:
    HitRules const& rules_;
    Range letters_;
    std::size_t codon_width_;
    std::optional<Anchors> anchors_;
};

/// Makes the inside of runs of ambiguous codes match nothing. If a hit may cover only a few of them, and
/// is longer than that, this loses none, and spares the matchers a match at every place of the run.
void mask_ambiguous_runs(Alphabet alphabet, std::size_t most_covered, Buffer<Code>& codes);

} // namespace motifgrep
