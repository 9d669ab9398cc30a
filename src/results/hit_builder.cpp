#include "results/hit_builder.hpp"

#include "alphabet/detect.hpp"
#include "alphabet/letter_sets.hpp"
#include "alphabet/seqan_tables.hpp"
#include "match/edits/cigar.hpp"
#include "pattern/matrix/weight_matrix.hpp"
#include "pattern/motif/motif_reader.hpp"

#include <motifgrep/error.hpp>

#include <algorithm>
#include <utility>

namespace motifgrep {

HitBuilder::HitBuilder(Query const& query)
    : query_{query}, reading_{query.reading()}, has_scores_{query.kind() == HitKind::matrix} {
    for (std::size_t byte = 0; byte < complements_[0].size(); ++byte) {
        complements_[0][byte] = complement_letter(static_cast<char>(byte), false);
        complements_[1][byte] = complement_letter(static_cast<char>(byte), true);
    }
}

void HitBuilder::begin(Batch const& batch) {
    batch_ = &batch;
    alphabet_ = query_.alphabet_of(batch);
    is_file_rna_ = looks_like_rna(batch.sample);
    piece_.reset();
    built_.file_index = batch.file_index;
}

Row& HitBuilder::build(BatchHit const& hit) {
    Piece const& piece = batch_->pieces[hit.piece];
    if (std::exchange(piece_, hit.piece) != hit.piece) {
        built_.record = batch_->id(piece);
        built_.description = batch_->description(piece);
        built_.record_number = batch_->first_record + hit.piece;
        is_record_rna_.reset();
    }
    std::string_view const letters{batch_->letters.data() + hit.begin, hit.end - hit.begin};
    Range const span = piece.span_in_record({hit.begin, hit.end});
    built_.pattern = hit.pattern;
    built_.strand = hit.strand;
    built_.start = built_.flanked_start = span.begin + 1;
    built_.end = built_.flanked_end = span.end;
    built_.mismatches = hit.mismatches;
    built_.sign = sign_of(hit.strand);
    built_.length = letters.size();
    built_.forward_errors = hit.mismatches - hit.reverse_errors;
    built_.reverse_errors = hit.reverse_errors;
    built_.match = in_direction(letters, hit.strand, match_);
    if (has_scores_)
        add_score(letters);
    if (query_.options().with_cigar)
        add_cigar(letters);
    if (query_.options().flank)
        add_flanks(hit);
    return built_;
}

/// For merged strands, the better of the two.
void HitBuilder::add_score(std::string_view letters) {
    WeightMatrix const& matrix = *query_.matrix(built_.pattern);
    Scored scored = matrix.score(built_.match);
    if (built_.strand == Strand::both)
        if (Scored const other = matrix.score(in_direction(letters, Strand::minus, other_strand_));
            other.score > scored.score)
            scored = other;
    built_.score = scored.score;
    built_.p_value = scored.p_value;
}

/// Of merged strands, and of a pattern's two forms, the first that has so few errors.
void HitBuilder::add_cigar(std::string_view letters) {
    Alphabet const alphabet = reading_.pattern_alphabet(alphabet_);
    auto const& code_of = alphabet == Alphabet::dna ? seqan_tables.dna_codes : seqan_tables.protein_codes;
    std::vector<AnchoredMotif> const motifs = query_.motifs(built_.pattern, alphabet_);
    for (Strand const strand : {Strand::plus, Strand::minus}) {
        if (built_.strand != strand && built_.strand != Strand::both)
            continue;
        std::vector<Code> codes;
        for (char const letter : in_direction(letters, strand, other_strand_))
            codes.push_back(alphabet == Alphabet::text ? byte_of(letter) : code_of[byte_of(letter)]);
        for (AnchoredMotif const& each : motifs) {
            if (auto cigar = cigar_of(each.motif, alphabet, codes, built_.mismatches,
                                      query_.options().edits.has_value())) {
                built_.cigar = cigar_ = std::move(*cigar);
                return;
            }
        }
    }
    throw Error("a hit does not align with its pattern; please report this bug");
}

/// Under translation the flanks are whole codons, like the match.
void HitBuilder::add_flanks(BatchHit const& hit) {
    Piece const& piece = batch_->pieces[hit.piece];
    std::size_t const step = reading_.step;
    std::size_t before = *query_.options().flank * step;
    std::size_t after = before;
    if (query_.options().circular) {
        std::string_view const circle = batch_->own_letters(piece);
        std::size_t const first = (built_.start - 1 + circle.size() - before % circle.size()) % circle.size();
        flanked_.clear();
        for (std::size_t const size = before + hit.end - hit.begin + after; flanked_.size() < size;)
            flanked_ += circle.substr(flanked_.empty() ? first : 0, size - flanked_.size());
        built_.flanked_start = first + 1;
    } else {
        before = std::min(before, (hit.begin + piece.lead - piece.begin) / step * step);
        after = std::min(after, (piece.end - hit.end) / step * step);
        flanked_ = view(batch_->letters).substr(hit.begin - before, before + hit.end - hit.begin + after);
        built_.flanked_start -= before;
    }
    built_.flanked_end = built_.flanked_start + flanked_.size() - 1;
    std::string_view const whole = in_direction(flanked_, hit.strand, turned_flanked_);
    built_.upstream = whole.substr(0, (hit.strand == Strand::minus ? after : before) / step);
    built_.downstream = whole.substr(built_.upstream.size() + built_.match.size());
}

/// A file may mix DNA and RNA, so the hit's own letters count first, then its record's, then its file's.
bool HitBuilder::is_rna(std::string_view letters) {
    auto const has_u_first = [](std::string_view text) -> std::optional<bool> {
        auto const* const telling = std::find_if(text.begin(), text.end(), [](char letter) {
            return to_upper(letter) == 'T' || to_upper(letter) == 'U';
        });
        return telling == text.end() ? std::nullopt : std::optional{to_upper(*telling) == 'U'};
    };
    if (std::optional<bool> const own = has_u_first(letters))
        return *own;
    if (!is_record_rna_)
        is_record_rna_ = has_u_first(batch_->own_letters(batch_->pieces[*piece_])).value_or(is_file_rna_);
    return *is_record_rna_;
}

std::string_view HitBuilder::in_direction(std::string_view letters, Strand strand, std::string& buffer) {
    if (alphabet_ == Alphabet::text)
        return letters;
    if (buffer.size() != letters.size())
        buffer.resize(letters.size());
    if (strand == Strand::minus) {
        auto const& complement = complements_[is_rna(letters) ? 1 : 0];
        std::transform(letters.rbegin(), letters.rend(), buffer.begin(),
                       [&](char letter) { return complement[byte_of(letter)]; });
    } else {
        std::transform(letters.begin(), letters.end(), buffer.begin(),
                       [](char letter) { return to_upper(letter); });
    }
    if (reading_.code)
        reading_.code->translate(buffer);
    return buffer;
}

} // namespace motifgrep
