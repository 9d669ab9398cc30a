#include "input/batcher.hpp"

#include "input/line_joiner.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

/// Makes `target` hold only the open last piece of `source`, from its letter at `skipped` on, and up to
/// `lead` letters before that.
void copy_open_piece(Batch const& source, std::size_t skipped, std::size_t lead, Batch& target) {
    target.letters.clear();
    target.headers.clear();
    target.qualities.clear();
    target.line_ends.clear();
    target.pieces.clear();
    if (source.pieces.empty())
        return;
    Piece const& piece = source.pieces.back();
    lead = std::min(lead, piece.lead + skipped);
    append(target.letters, view(source.letters).substr(piece.begin + skipped - lead));
    append(target.headers, view(source.headers).substr(piece.header_begin));
    if (holds_reads(source.format))
        append(target.qualities, view(source.qualities).substr(piece.layout_begin));
    else
        target.line_ends.assign(source.line_ends.begin() + static_cast<std::ptrdiff_t>(piece.layout_begin),
                                source.line_ends.end());
    target.pieces.push_back({.begin = lead,
                             .offset = piece.offset + skipped,
                             .header_end = piece.header_end - piece.header_begin,
                             .lead = lead});
    target.format = source.format;
}

std::size_t layout_size(Batch const& batch) {
    return batch.qualities.size() + batch.line_ends.size();
}

} // namespace

void put_end_before_start(Batch& batch, std::size_t lead) {
    Piece& piece = batch.pieces.back();
    piece.lead = std::min(lead, batch.letters.size() - piece.begin);
    std::string const end{view(batch.letters).substr(batch.letters.size() - piece.lead)};
    batch.letters.insert(batch.letters.begin() + static_cast<std::ptrdiff_t>(piece.begin), end.begin(),
                         end.end());
    piece.begin += piece.lead;
}

Batcher::Batcher(std::string const& path, std::size_t file_index, BatchLayout const& layout,
                 std::size_t sample_size)
    : path_{path},
      file_index_{file_index},
      layout_{layout},
      reader_{path,
              layout.format,
              {.keeps_layout = layout.keeps_layout,
               .is_verbatim = layout.is_verbatim,
               .adds_organism = layout.adds_organism}},
      gaps_{layout.keeps_layout},
      sample_size_{layout.keeps_letters ? sample_size : 0} {}

bool Batcher::feed(Chunk& chunk, Batch& batch) {
    // A short carry is copied, so that the batch stays in the cache of the thread that owns it.
    if (holds_whole_batch_)
        std::swap(batch, held_);
    else
        copy_open_piece(held_, 0, layout_.lead, batch);
    with_path(path_, [&] { parse(chunk, batch); });
    batch.file_index = file_index_;
    batch.format = summary_.format = reader_.format();
    summary_.compression = chunk.compression;

    holds_whole_batch_ = !chunk.is_last && !is_ready(batch);
    if (holds_whole_batch_) {
        std::swap(batch, held_);
        return false;
    }
    if (chunk.is_last)
        close_record(batch);
    else
        hold_back_open_record(batch);
    // All batches of a file must agree on its alphabet.
    if (sampled_ != 0)
        sample_size_ = sampled_;
    batch.sample = sample_;
    batch.sample_size = sampled_;
    return !batch.pieces.empty();
}

void Batcher::parse(Chunk& chunk, Batch& batch) {
    text_size_ += chunk.text.size();
    try {
        reader_.feed(chunk);
        for (RecordPiece piece; reader_.next(piece);)
            add(layout_.drops_gaps ? gaps_.without_gaps(piece) : piece, batch);
        if (chunk.is_last)
            summary_.warnings = reader_.finish();
    } catch (Fault const&) {
        // A look this far past the fault takes well under a second, and covers most files.
        constexpr std::uint64_t look_ahead = std::uint64_t{64} << 20U;
        if (chunk.compression != Compression::none && text_size_ < 4 * look_ahead)
            check_compressed_data(path_, text_size_ + look_ahead);
        throw;
    }
    // BAM's writers end each block with a record, so a writer that was killed leaves no other trace.
    if (chunk.lacks_end_marker && reader_.format() == Format::bam)
        throw Fault("byte " + std::to_string(chunk.file_end) +
                    ": the BAM file has no end marker, so it is cut short; to search what is there, pipe it "
                    "in through 'gzip -dc'");
    if (chunk.lacks_end_marker)
        summary_.warnings.emplace_back("the BGZF end marker is missing; the file may be cut short");
}

void Batcher::add(RecordPiece const& piece, Batch& batch) {
    if (piece.begins_record) {
        close_record(batch);
        batch.pieces.push_back({.begin = batch.letters.size(),
                                .header_begin = batch.headers.size(),
                                .header_end = batch.headers.size() + piece.header.size(),
                                .layout_begin = layout_size(batch)});
        append(batch.headers, piece.header);
        batch.headers.push_back('\n');
        ++summary_.records;
    }
    summary_.residues += piece.letters.size();
    if (!layout_.keeps_letters)
        return;
    append(batch.letters, piece.letters);
    append(batch.qualities, piece.qualities);
    if (!piece.line_ends.empty())
        batch.line_ends.insert(batch.line_ends.end(), piece.line_ends.begin(), piece.line_ends.end());
    append(record_start_, piece.letters.substr(0, layout_.wrap - record_start_.size()));
    std::string_view const sampled = piece.letters.substr(0, sample_size_ - sampled_);
    for (char const letter : sampled)
        ++sample_[byte_of(letter)];
    sampled_ += sampled.size();
}

void Batcher::close_record(Batch& batch) {
    if (batch.pieces.empty())
        return;
    Piece& piece = batch.pieces.back();
    if (layout_.wrap != 0)
        put_end_before_start(batch, layout_.lead);
    piece.own_end = batch.letters.size();
    append(batch.letters, view(record_start_));
    record_start_.clear();
    piece.end = batch.letters.size();
    piece.layout_end = layout_size(batch);
    piece.ends_record = true;
    batch.letters.push_back('\n');
}

bool Batcher::is_ready(Batch const& batch) const {
    // The wait for a full sample must not gather empty records without end.
    bool const is_bulky = batch.headers.size() + batch.pieces.size() * sizeof(Piece) > line_limit;
    if (batch.pieces.empty() || (sampled_ < sample_size_ && !is_bulky))
        return false;
    // A piece much shorter than its overlap would make the search quadratic.
    return batch.pieces.size() > 1 || batch.letters.size() > 2 * (layout_.overlap + layout_.lead);
}

void Batcher::hold_back_open_record(Batch& batch) {
    Piece& piece = batch.pieces.back();
    piece.end = batch.letters.size();
    piece.own_end = piece.end - std::min(layout_.overlap, piece.end - piece.begin);
    copy_open_piece(batch, piece.own_end - piece.begin, layout_.lead, held_);
    if (piece.own_end == piece.begin) {
        batch.letters.resize(piece.begin - piece.lead);
        batch.headers.resize(piece.header_begin);
        batch.pieces.pop_back();
    }
}

} // namespace motifgrep
