#include "scan/hit_rules.hpp"

#include "alphabet/letter_sets.hpp"
#include "match/approximate/bit_planes.hpp"

#include <bit>

namespace motifgrep {

std::size_t piece_at(Batch const& batch, std::size_t position) {
    auto const is_before = [&](Piece const& piece) { return piece.end < position; };
    return static_cast<std::size_t>(
        std::partition_point(batch.pieces.begin(), batch.pieces.end(), is_before) - batch.pieces.begin());
}

HitRules::HitRules(Batch const& batch, Options const& options, Alphabet alphabet)
    : batch_{batch},
      options_{options},
      alphabet_{alphabet},
      checks_letters_{options.max_ambiguous ||
                      (options.skip_masked &&
                       (options.edits.value_or(options.mismatches) != 0 || alphabet == Alphabet::text))} {}

bool HitRules::allows_letters(Range span) const {
    std::string_view const letters = view(batch_.letters).substr(span.begin, span.size());
    if (options_.skip_masked && std::any_of(letters.begin(), letters.end(), is_lower))
        return false;
    return !options_.max_ambiguous || std::count_if(letters.begin(), letters.end(), [&](char letter) {
                                          return is_ambiguous(alphabet_, letter);
                                      }) <= *options_.max_ambiguous;
}

std::optional<Range> TextRules::record_from(std::size_t position) const {
    Batch const& batch = rules_.batch();
    std::size_t const index = piece_at(batch, letters_.begin + position * codon_width_);
    if (index == batch.pieces.size())
        return std::nullopt;
    Piece const& piece = batch.pieces[index];
    Range const letters = Range{piece.begin - piece.lead, piece.end}.within(letters_);
    return Range{(letters.begin - letters_.begin + codon_width_ - 1) / codon_width_,
                 (letters.end - letters_.begin) / codon_width_};
}

bool TextRules::allows(Range span) const {
    return (!anchors_ || letters_.begin + span.end * codon_width_ >= anchors_->least_end) &&
           may_allow_from(span);
}

bool TextRules::may_allow_from(Range head) const {
    Range const letters{letters_.begin + head.begin * codon_width_, letters_.begin + head.end * codon_width_};
    if (anchors_ && letters.begin >= anchors_->start_limit)
        return false;
    return rules_.allows(rules_.batch().pieces[piece_at(rules_.batch(), letters.end)], letters);
}

void mask_ambiguous_runs(Alphabet alphabet, std::size_t most_covered, Buffer<Code>& codes) {
    std::vector<std::uint64_t> plane(codes.size() / letters_per_word + 1);
    fill_plane(alphabet, ~ambiguous_codes(alphabet), codes, plane.data());
    Code const nothing = alphabet == Alphabet::dna ? Dna::nothing : Protein::nothing;
    auto const next_place = [&](std::size_t from, bool is_ambiguous) {
        for (; from < codes.size(); from += letters_per_word - from % letters_per_word) {
            std::uint64_t const word = plane[from / letters_per_word];
            if (std::uint64_t const bits = (is_ambiguous ? word : ~word) >> (from % letters_per_word);
                bits != 0)
                return std::min(from + static_cast<std::size_t>(std::countr_zero(bits)), codes.size());
        }
        return codes.size();
    };
    for (Range run; run.end < codes.size();) {
        run.begin = next_place(run.end, true);
        run.end = next_place(run.begin, false);
        if (Range const inside{run.begin + most_covered, saturating_sub(run.end, most_covered)};
            !inside.empty())
            std::fill_n(&codes[inside.begin], inside.size(), nothing);
    }
}

} // namespace motifgrep
