#include "input/batcher.hpp"

#include "input/line_joiner.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

/// Makes `target` hold only the open last piece of `source`, from its letter at `skipped` on, and up to
/// `lead` letters before that.
void copy_open_piece(Batch const& source, std::size_t skipped, std::size_t lead, Batch& target) {
    clear(target);
    if (source.pieces.empty())
        return;
    Piece const& piece = source.pieces.back();
    lead = std::min(lead, piece.lead + skipped);
    append(target.letters, view(source.letters).substr(piece.begin + skipped - lead));
    append(target.headers, view(source.headers).substr(piece.header_begin));
    if (holds_reads(source.format))
        append(target.qualities, view(source.qualities).substr(piece.extras_begin));
    else
        target.line_ends.assign(source.line_ends.begin() + static_cast<std::ptrdiff_t>(piece.extras_begin),
                                source.line_ends.end());
    target.pieces.push_back({.begin = lead,
                             .offset = piece.offset + skipped,
                             .header_end = piece.header_end - piece.header_begin,
                             .lead = lead});
    if (!source.metadata.empty())
        target.metadata.push_back(source.metadata.back());
    target.format = source.format;
}

ParserSettings settings_for(BatchShape const& shape, RecordTransforms const& transforms) {
    ParserSettings settings{.is_for_rewriting = shape.is_for_rewriting,
                            .is_verbatim = shape.is_verbatim,
                            .adds_organism = shape.adds_organism};
    for (auto const& transform : transforms)
        transform->configure_parser(settings);
    return settings;
}

} // namespace

Batcher::Batcher(Input const& input, std::size_t file_index, BatchShape const& shape, std::size_t sample_size,
                 RecordTransforms transforms)
    : input_{input},
      file_index_{file_index},
      shape_{shape},
      transforms_{std::move(transforms)},
      reader_{input.path, input.letters ? Format::raw : input.format, settings_for(shape, transforms_)},
      gaps_{shape.is_for_rewriting},
      packer_{shape_},
      sample_size_{shape.keeps_letters ? sample_size : 0} {}

void Batcher::parse_ahead(Chunk& chunk) const {
    if (takes_runs_ && !chunk.is_last)
        chunk.ahead.parse(chunk.text, reader_.make_parser());
}

bool Batcher::feed(Chunk& chunk, Batch& batch) {
    // A short carry is copied, so that the batch stays in the cache of the thread that owns it.
    if (holds_whole_batch_)
        std::swap(batch, held_);
    else
        copy_open_piece(held_, 0, shape_.lead, batch);
    with_path(input_.path, [&] { parse(chunk, batch); });
    batch.input = &input_;
    batch.file_index = file_index_;
    batch.first_record = summary_.records - batch.pieces.size();
    summary_.format = format();
    bool const are_replaced =
        std::any_of(transforms_.begin(), transforms_.end(), std::mem_fn(&RecordTransform::replaces_records));
    batch.format = are_replaced ? Format::fasta : summary_.format;
    summary_.compression = chunk.compression;
    // The sample, circles, gaps and transforms need the records one by one, and in order.
    takes_runs_ = reader_.allows_parsing_ahead() && summary_.records != 0 && sampled_ == sample_size_ &&
                  shape_.wrap == 0 && !shape_.drops_gaps && transforms_.empty();

    holds_whole_batch_ = !chunk.is_last && !is_ready(batch);
    if (holds_whole_batch_) {
        std::swap(batch, held_);
        return false;
    }
    if (chunk.is_last)
        packer_.close_record(batch);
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
        ParsedAhead& ahead = chunk.ahead;
        if (ahead.parser && reader_.feed_head(chunk, ahead.start)) {
            add_pieces(batch);
            if (reader_.hand_over(chunk, ahead.start, std::move(ahead.parser))) {
                add(ahead.run, batch);
            }
        } else {
            reader_.feed(chunk);
        }
        add_pieces(batch);
        if (chunk.is_last) {
            summary_.warnings = reader_.finish();
            summary_.has_products = reader_.has_products();
            for (std::size_t index = 0; index < transforms_.size(); ++index)
                transforms_[index]->finish(emitter(index + 1, batch), summary_.notes);
        }
    } catch (Fault const&) {
        // A look this far past the fault takes well under a second, and covers most files.
        constexpr std::uint64_t look_ahead = std::uint64_t{64} << 20U;
        if (chunk.compression != Compression::none && text_size_ < 4 * look_ahead)
            check_compressed_data(input_.path, text_size_ + look_ahead);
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

Format Batcher::format() const {
    return input_.letters ? Format::fasta : reader_.format();
}

void Batcher::add_pieces(Batch& batch) {
    if (takes_runs_) {
        if (std::optional<RecordRun> const run = reader_.rest())
            add(*run, batch);
        return;
    }
    bool const has_entries = is_flat_file(reader_.format());
    if (transforms_.empty() && !has_entries) {
        for (RecordPiece piece; reader_.next(piece);)
            add(shape_.drops_gaps ? gaps_.without_gaps(piece) : piece, batch);
        return;
    }
    RecordTransform::Emit const emit = emitter(0, batch);
    for (RecordPiece piece; reader_.next(piece);) {
        piece = shape_.drops_gaps ? gaps_.without_gaps(piece) : piece;
        emit(piece, has_entries && piece.begins_record ? reader_.metadata() : RecordMetadata{});
    }
}

// NOLINTNEXTLINE(misc-no-recursion): once for each transform.
RecordTransform::Emit Batcher::emitter(std::size_t first, Batch& batch) {
    if (first < transforms_.size())
        return [this, first, next = emitter(first + 1, batch)](RecordPiece const& piece,
                                                               RecordMetadata const& metadata) {
            transforms_[first]->add(piece, {id_of(piece.header, format()), format(), &metadata}, next);
        };
    return [this, &batch](RecordPiece const& piece, RecordMetadata const& metadata) {
        add(piece, batch);
        if (piece.begins_record)
            batch.metadata.push_back(metadata);
    };
}

void Batcher::add(RecordPiece const& piece, Batch& batch) {
    packer_.add(piece, batch);
    summary_.records += piece.begins_record ? 1 : 0;
    summary_.residues += piece.letters.size();
    std::string_view const sampled = piece.letters.substr(0, sample_size_ - sampled_);
    for (char const letter : sampled)
        ++sample_[byte_of(letter)];
    sampled_ += sampled.size();
}

void Batcher::add(RecordRun const& run, Batch& batch) {
    packer_.add(run, batch);
    summary_.records += run.starts.size();
    summary_.residues += run.residues;
}

bool Batcher::is_ready(Batch const& batch) const {
    // The wait for a full sample must not gather empty records without end.
    bool const is_bulky = batch.headers.size() + batch.pieces.size() * sizeof(Piece) > line_limit;
    if (batch.pieces.empty() || (sampled_ < sample_size_ && !is_bulky))
        return false;
    // A piece much shorter than its overlap would make the search quadratic.
    return batch.pieces.size() > 1 || batch.letters.size() > 2 * (shape_.overlap + shape_.lead);
}

void Batcher::hold_back_open_record(Batch& batch) {
    Piece& piece = batch.pieces.back();
    piece.end = batch.letters.size();
    piece.own_end = piece.end - std::min(shape_.overlap, piece.end - piece.begin);
    copy_open_piece(batch, piece.own_end - piece.begin, shape_.lead, held_);
    if (piece.own_end == piece.begin) {
        batch.letters.resize(piece.begin - piece.lead);
        batch.headers.resize(piece.header_begin);
        batch.pieces.pop_back();
        if (!batch.metadata.empty())
            batch.metadata.pop_back();
    }
}

} // namespace motifgrep
