#include "results/hit_builder.hpp"

#include "alphabet/detect.hpp"
#include "alphabet/letter_sets.hpp"
#include "alphabet/seqan_tables.hpp"
#include "annotation/record_annotation.hpp"
#include "match/edits/cigar.hpp"
#include "pattern/matrix/weight_matrix.hpp"
#include "pattern/motif/motif_reader.hpp"

#include <motifgrep/error.hpp>

#include <algorithm>
#include <utility>

namespace motifgrep {

namespace {

/// Takes matching letters off both ends. Those of a prefix and a suffix always match.
std::string without_affixes(std::string cigar, Trim trim) {
    auto const shorten = [&](std::size_t begin, std::size_t letters) {
        std::size_t const size = cigar.find('=', begin) - begin;
        std::size_t const left = parse_number<std::size_t>(cigar.substr(begin, size)).value() - letters;
        cigar.replace(begin, size + 1, left == 0 ? "" : std::to_string(left) + '=');
    };
    if (trim.prefix != 0)
        shorten(0, trim.prefix);
    if (trim.suffix != 0)
        shorten(cigar.find_last_of("=XID", cigar.size() - 2) + 1, trim.suffix);
    return cigar;
}

} // namespace

NearGene gene_for(Batch const& batch, std::size_t piece, Range span, Interval const* region,
                  bool is_circular) {
    RecordMetadata const& metadata = batch.metadata.at(piece);
    Piece const& letters = batch.pieces[piece];
    if (metadata.stated)
        return {metadata.stated->gene};
    if (region != nullptr && region->label.gene != nullptr)
        return distance_to(*region->label.gene, span);
    if (!metadata.annotation)
        return {};
    if (metadata.is_cut_from_genome)
        span = GenomePlace::of(batch.id(letters), letters.length_so_far()).in_genome(span);
    // Before its end the length of a record is known only if the annotation states it.
    bool const is_across_origin = letters.ends_record && span.end > letters.length_so_far();
    std::size_t const circle =
        is_across_origin ? letters.length_so_far() : metadata.annotation->stated.length;
    return metadata.annotation->index.nearest(span, is_circular ? circle : 0);
}

HitBuilder::HitBuilder(Query const& query, Coordinates coordinates)
    : query_{query},
      translation_{query.translation()},
      has_scores_{query.kind() == HitKind::matrix},
      coordinates_{coordinates} {
    for (std::size_t byte = 0; byte < complements_[0].size(); ++byte) {
        complements_[0][byte] = complement_letter(static_cast<char>(byte), false);
        complements_[1][byte] = complement_letter(static_cast<char>(byte), true);
    }
}

void HitBuilder::begin(Batch const& batch, Intervals intervals) {
    batch_ = &batch;
    intervals_ = intervals;
    region_ = nullptr;
    alphabet_ = query_.alphabet_of(batch);
    is_file_rna_ = looks_like_rna(batch.sample);
    piece_.reset();
    built_.file_index = batch.file_index;
    places_.clear();
    if (coordinates_ == Coordinates::of_genome)
        for (Piece const& piece : batch.pieces)
            places_.push_back(GenomePlace::of(batch.id(piece), piece.length_so_far()));
}

void HitBuilder::enter_piece(std::size_t index) {
    Piece const& piece = batch_->pieces[index];
    piece_ = index;
    built_.record = places_.empty() ? batch_->id(piece) : places_[index].chromosome;
    built_.description = batch_->description(piece);
    built_.record_number = batch_->first_record + index;
    forward_ = !places_.empty() && places_[index].is_reversed ? Strand::minus : Strand::plus;
    is_record_rna_.reset();
}

std::string_view HitBuilder::match_of(BatchHit const& hit) {
    if (piece_ != hit.piece)
        enter_piece(hit.piece);
    return in_direction({batch_->letters.data() + hit.begin, hit.end - hit.begin}, hit.strand, match_);
}

Row& HitBuilder::build(BatchHit const& hit) {
    if (places_.empty() || hit.strand != Strand::both || !places_[hit.piece].is_reversed)
        return fill(hit);
    // A hit on both strands was trimmed along the record's plus strand. Here that is the genome's minus
    // strand, so the prefix and the suffix change sides.
    Trim const trim = query_.trim(alphabet_);
    BatchHit turned = hit;
    turned.begin =
        hit.begin - translation_.codon_width * trim.prefix + translation_.codon_width * trim.suffix;
    turned.end = turned.begin + hit.end - hit.begin;
    return fill(turned);
}

Row& HitBuilder::fill(BatchHit const& hit) {
    Piece const& piece = batch_->pieces[hit.piece];
    built_.match = match_of(hit);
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
    if (has_scores_)
        add_score(letters);
    if (query_.options().with_cigar)
        add_cigar(hit);
    if (query_.options().flank)
        add_flanks(hit);
    if (!intervals_.empty())
        add_region(intervals_[hit.interval], span);
    if (query_.options().with_gene)
        add_gene(hit, span);
    if (!places_.empty())
        move_to_genome();
    return built_;
}

void HitBuilder::add_region(Interval const& region, Range span) {
    if (std::exchange(region_, &region) != &region) {
        built_.region = region.name_in(built_.record, region_name_);
        built_.region_number = region.number;
    }
    built_.offset = region.offset_of(span);
}

void HitBuilder::add_gene(BatchHit const& hit, Range span) {
    auto const [gene, distance] =
        gene_for(*batch_, hit.piece, span, intervals_.empty() ? nullptr : &intervals_[hit.interval],
                 query_.options().circular);
    put_gene(built_, gene);
    built_.distance = gene == nullptr ? std::nullopt : std::optional{distance};
}

void HitBuilder::move_to_genome() {
    GenomePlace const& place = places_[piece_.value()];
    auto const move = [&](std::uint64_t& start, std::uint64_t& end) {
        Range const span = place.in_genome({start - 1, end});
        start = span.begin + 1;
        end = span.end;
    };
    move(built_.start, built_.end);
    move(built_.flanked_start, built_.flanked_end);
    built_.strand = place.is_reversed ? opposite(built_.strand) : built_.strand;
    built_.sign = sign_of(built_.strand);
}

/// A hit on both strands gets the better of its two scores.
void HitBuilder::add_score(std::string_view letters) {
    WeightMatrix const& matrix = *query_.matrix(built_.pattern);
    Scored scored = matrix.score(built_.match);
    if (built_.strand == Strand::both)
        if (Scored const other = matrix.score(in_direction(letters, opposite(forward_), other_strand_));
            other.score > scored.score)
            scored = other;
    built_.score = scored.score;
    built_.p_value = scored.p_value;
}

/// A hit may be on both strands, and a pattern may have two forms. The CIGAR is that of the first combination
/// that aligns with the hit's number of errors.
void HitBuilder::add_cigar(BatchHit const& hit) {
    Trim const trim = query_.trim(alphabet_);
    auto const [before, after] =
        trim.along_plus(is_backwards(hit.strand) ? Strand::minus : Strand::plus, translation_.codon_width);
    std::string_view const letters =
        view(batch_->letters).substr(hit.begin - before, before + hit.end - hit.begin + after);
    Alphabet const alphabet = translation_.pattern_alphabet(alphabet_);
    auto const& code_of = alphabet == Alphabet::dna ? seqan_tables.dna_codes : seqan_tables.protein_codes;
    std::vector<AnchoredMotif> const motifs = query_.motifs(built_.pattern, alphabet_);
    for (Strand const strand : {forward_, opposite(forward_)}) {
        if (built_.strand != strand && built_.strand != Strand::both)
            continue;
        std::vector<Code> codes;
        for (char const letter : in_direction(letters, strand, other_strand_))
            codes.push_back(alphabet == Alphabet::text ? byte_of(letter) : code_of[byte_of(letter)]);
        for (AnchoredMotif const& each : motifs) {
            if (auto cigar = cigar_of(each.motif, alphabet, codes, built_.mismatches,
                                      query_.options().edits.has_value())) {
                built_.cigar = cigar_ = without_affixes(std::move(*cigar), trim);
                return;
            }
        }
    }
    throw Error("a hit does not align with its pattern; please report this bug");
}

/// Under translation the flanks are whole codons, like the match.
void HitBuilder::add_flanks(BatchHit const& hit) {
    Piece const& piece = batch_->pieces[hit.piece];
    std::size_t const codon_width = translation_.codon_width;
    std::size_t before = *query_.options().flank * codon_width;
    std::size_t after = before;
    if (query_.options().circular) {
        std::string_view const circle = batch_->own_letters(piece);
        std::size_t const first = (built_.start - 1 + circle.size() - before % circle.size()) % circle.size();
        flanked_.clear();
        for (std::size_t const size = before + hit.end - hit.begin + after; flanked_.size() < size;)
            flanked_ += circle.substr(flanked_.empty() ? first : 0, size - flanked_.size());
        built_.flanked_start = first + 1;
    } else {
        before = std::min(before, (hit.begin + piece.lead - piece.begin) / codon_width * codon_width);
        after = std::min(after, (piece.end - hit.end) / codon_width * codon_width);
        flanked_ = view(batch_->letters).substr(hit.begin - before, before + hit.end - hit.begin + after);
        built_.flanked_start -= before;
    }
    built_.flanked_end = built_.flanked_start + flanked_.size() - 1;
    std::string_view const whole = in_direction(flanked_, hit.strand, turned_flanked_);
    built_.upstream = whole.substr(0, (is_backwards(hit.strand) ? after : before) / codon_width);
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
    if (is_backwards(strand)) {
        auto const& complement = complements_[is_rna(letters) ? 1 : 0];
        std::transform(letters.rbegin(), letters.rend(), buffer.begin(),
                       [&](char letter) { return complement[byte_of(letter)]; });
    } else {
        std::transform(letters.begin(), letters.end(), buffer.begin(),
                       [](char letter) { return to_upper(letter); });
    }
    if (translation_.code)
        translation_.code->translate(buffer);
    return buffer;
}

} // namespace motifgrep
