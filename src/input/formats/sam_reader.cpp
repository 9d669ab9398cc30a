#include "input/formats/sam.hpp"

#include "input/formats/kernels.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <utility>

namespace motifgrep {
namespace {

/// The quality that samtools 1.16 writes for a read that has none.
constexpr char default_quality = 'B';

constexpr std::array<std::string_view, 3> mate_suffixes{"/1", "/2", ""};

std::size_t place_in_template(SamRecord const& record) {
    unsigned const mate = record.flag & (SamFlag::first_mate | SamFlag::second_mate);
    return mate == SamFlag::first_mate ? 0 : mate == SamFlag::second_mate ? 1 : 2;
}

/// Of the copies of a read, the first with the highest rank is kept.
int rank_of(SamRecord const& record) {
    return record.letters.empty() ? 0 : record.has_qualities ? 2 : 1;
}

} // namespace

void SamReader::Tally::add(SamRecord const& record) {
    if (count++ == 0)
        first = view(record.name);
}

SamReader::SamReader(Format format, ParserSettings settings)
    : parser_{format == Format::bam ? make_bam_parser(settings) : make_sam_parser(settings)},
      keeps_qualities_{settings.is_for_rewriting} {
    for (std::unique_ptr<SamRecord>& read : reads_)
        read = std::make_unique<SamRecord>();
}

void SamReader::feed(std::string_view data, bool is_last) {
    data_ = data;
    is_last_ = is_last;
}

bool SamReader::next(RecordPiece& piece) {
    for (;;) {
        if (!is_complete_ && !read_template())
            return false;
        auto const place = static_cast<std::size_t>(std::countr_zero(filled_));
        filled_ &= filled_ - 1;
        is_complete_ = filled_ != 0;
        SamRecord& read = *reads_[place];
        if (!read.letters.empty()) {
            piece = piece_of(read, place);
            return true;
        }
        without_bases_.add(read);
    }
}

/// Returns whether the template is complete, or else needs more data.
bool SamReader::read_template() {
    if (std::exchange(has_incoming_, false))
        add_incoming();
    while (parser_->parse(data_, *incoming_)) {
        has_incoming_ =
            filled_ != 0 &&
            view(incoming_->name) != view(reads_[static_cast<std::size_t>(std::countr_zero(filled_))]->name);
        if (has_incoming_)
            return true;
        add_incoming();
    }
    if (is_last_)
        parser_->finish();
    return is_last_ && filled_ != 0;
}

void SamReader::add_incoming() {
    if ((incoming_->flag & SamFlag::reversed) != 0) {
        reverse_complement_bases(incoming_->letters);
        std::reverse(incoming_->qualities.begin(), incoming_->qualities.end());
    }
    std::size_t const place = place_in_template(*incoming_);
    std::unique_ptr<SamRecord>& read = reads_[place];
    bool const is_taken = (filled_ >> place & 1U) != 0;
    if (!is_taken || rank_of(*incoming_) > rank_of(*read))
        std::swap(read, incoming_);
    // Bowtie marks all alignments of a read as primary. Nothing is lost with such a copy.
    if (is_taken && !incoming_->letters.empty() && view(incoming_->letters) != view(read->letters))
        duplicate_names_.add(*incoming_);
    filled_ |= 1U << place;
}

RecordPiece SamReader::piece_of(SamRecord& read, std::size_t place) {
    if ((read.flag & SamFlag::paired) != 0)
        append(read.name, mate_suffixes[place]);
    if (keeps_qualities_ && !read.has_qualities)
        read.qualities.assign(read.letters.size(), default_quality);
    if (read.is_hard_clipped)
        hard_clipped_.add(read);
    if (read.had_other_letters)
        with_other_letters_.add(read);
    return {true, view(read.name), view(read.letters), view(read.qualities), {}};
}

std::vector<std::string> SamReader::warnings() const {
    std::vector<std::string> warnings;
    auto const warn = [&](Tally const& tally, std::string_view what) {
        if (tally.count != 0)
            warnings.push_back(fmt::format("{} primary record{} {}; the first is {}", tally.count,
                                           tally.count == 1 ? " has" : "s have", what, quote(tally.first)));
    };
    warn(without_bases_, "no sequence, and so gave no read");
    warn(hard_clipped_,
         "a hard clip: the clipped bases are not in the file, and positions count without them");
    warn(with_other_letters_, "letters that are not bases, which were read as N");
    warn(duplicate_names_, "a neighbour with the same name but other bases, and so gave no read");
    return warnings;
}

} // namespace motifgrep
