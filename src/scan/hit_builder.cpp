#include "scan/hit_builder.hpp"

#include "alphabet/letter_sets.hpp"
#include "alphabet/seqan_tables.hpp"
#include "match/edits/cigar.hpp"

#include <motifgrep/error.hpp>

#include <algorithm>
#include <utility>

namespace motifgrep {

HitBuilder::HitBuilder(Query const& query) : query_{query} {
    if (query.options().translate)
        genetic_code_.emplace(query.options().genetic_code);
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
}

Hit HitBuilder::build(BatchHit const& hit) {
    Piece const& piece = batch_->pieces[hit.piece];
    if (std::exchange(piece_, hit.piece) != hit.piece)
        record_ = batch_->id(piece);
    if (query_.options().with_cigar)
        align(hit);
    return {record_,
            hit.pattern,
            hit.strand,
            piece.in_record(hit.begin) + 1,
            piece.in_record(hit.end),
            hit.mismatches,
            letters_of(hit, hit.strand),
            cigar_};
}

/// Of merged strands, and of a pattern's two forms, the first that has so few errors.
void HitBuilder::align(BatchHit const& hit) {
    Alphabet const alphabet = genetic_code_ ? Alphabet::protein : alphabet_;
    auto const& code_of = alphabet == Alphabet::dna ? seqan_tables.dna_codes : seqan_tables.protein_codes;
    std::vector<AnchoredMotif> const motifs = query_.motifs(hit.pattern, alphabet_);
    for (Strand const strand : {Strand::plus, Strand::minus}) {
        if (hit.strand != strand && hit.strand != Strand::both)
            continue;
        std::vector<Code> codes;
        for (char const letter : letters_of(hit, strand))
            codes.push_back(alphabet == Alphabet::text ? byte_of(letter) : code_of[byte_of(letter)]);
        for (AnchoredMotif const& each : motifs) {
            if (auto cigar = cigar_of(EditPattern{each.motif}, alphabet, codes, hit.mismatches,
                                      query_.options().edits.has_value())) {
                cigar_ = std::move(*cigar);
                return;
            }
        }
    }
    throw Error("a hit does not align with its pattern; please report this bug");
}

Scored HitBuilder::score(BatchHit const& hit) {
    WeightMatrix const& matrix = query_.matrices()[hit.pattern];
    Scored const scored = matrix.score(letters_of(hit, hit.strand));
    if (hit.strand != Strand::both)
        return scored;
    Scored const other = matrix.score(letters_of(hit, Strand::minus));
    return other.score > scored.score ? other : scored;
}

std::string_view HitBuilder::letters_of(BatchHit const& hit, Strand strand) {
    std::string_view const letters{batch_->letters.data() + hit.begin, hit.end - hit.begin};
    if (alphabet_ == Alphabet::text)
        return letters;
    if (letters_.size() != letters.size())
        letters_.resize(letters.size());
    if (strand == Strand::minus) {
        // A file may mix DNA and RNA, so the hit's own letters count first.
        auto const* const telling = std::find_if(letters.begin(), letters.end(), [](char letter) {
            return to_upper(letter) == 'T' || to_upper(letter) == 'U';
        });
        auto const& complement =
            complements_[(telling == letters.end() ? is_file_rna_ : to_upper(*telling) == 'U') ? 1 : 0];
        std::transform(letters.rbegin(), letters.rend(), letters_.begin(),
                       [&](char letter) { return complement[byte_of(letter)]; });
    } else {
        std::transform(letters.begin(), letters.end(), letters_.begin(),
                       [](char letter) { return to_upper(letter); });
    }
    if (genetic_code_)
        genetic_code_->translate(letters_);
    return letters_;
}

} // namespace motifgrep
