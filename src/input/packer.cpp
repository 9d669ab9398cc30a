#include "input/packer.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

std::size_t extras_size(Batch const& batch) {
    return batch.qualities.size() + batch.line_ends.size();
}

/// `line_ends` count from where the letters of the batch now end.
void add_line_ends(std::span<std::uint64_t const> line_ends, Batch& batch) {
    for (std::uint64_t const end : line_ends)
        batch.line_ends.push_back(batch.pieces.back().in_record(batch.letters.size()) + end);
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

void clear(Batch& batch) {
    batch.letters.clear();
    batch.headers.clear();
    batch.qualities.clear();
    batch.line_ends.clear();
    batch.pieces.clear();
    batch.entries.clear();
}

// Flattened, since the calls inside `resize` cost more than the copy of a read does.
[[gnu::flatten]] void Packer::add(RecordPiece const& piece, Batch& batch) {
    if (piece.begins_record) {
        close_record(batch);
        batch.pieces.push_back({.begin = batch.letters.size(),
                                .header_begin = batch.headers.size(),
                                .header_end = batch.headers.size() + piece.header.size(),
                                .extras_begin = extras_size(batch)});
        append(batch.headers, piece.header);
        batch.headers.push_back('\n');
    }
    if (!shape_.keeps_letters)
        return;
    if (!batch.pieces.empty())
        add_line_ends(piece.line_ends, batch);
    append(batch.letters, piece.letters);
    append(batch.qualities, piece.qualities);
    append(record_start_, piece.letters.substr(0, shape_.wrap - record_start_.size()));
}

void Packer::close_record(Batch& batch) {
    if (batch.pieces.empty())
        return;
    Piece& piece = batch.pieces.back();
    if (shape_.wrap != 0)
        put_end_before_start(batch, shape_.lead);
    piece.own_end = batch.letters.size();
    append(batch.letters, view(record_start_));
    record_start_.clear();
    piece.end = batch.letters.size();
    piece.extras_end = extras_size(batch);
    piece.ends_record = true;
    batch.letters.push_back('\n');
}

void Packer::join(Batch& batch, Batch const& next) {
    std::size_t const letters = batch.letters.size();
    std::size_t const headers = batch.headers.size();
    std::size_t const shape = extras_size(batch);
    Piece const& first = next.pieces.front();
    std::span const line_ends{next.line_ends};
    std::size_t const first_lines =
        first.ends_record ? std::min(first.extras_end, line_ends.size()) : line_ends.size();
    add_line_ends(line_ends.first(first_lines), batch);
    batch.line_ends.insert(batch.line_ends.end(),
                           line_ends.begin() + static_cast<std::ptrdiff_t>(first_lines), line_ends.end());
    append(batch.letters, view(next.letters));
    append(batch.headers, view(next.headers));
    append(batch.qualities, view(next.qualities));

    Piece& open = batch.pieces.back();
    open.own_end = open.end = letters + first.end;
    open.extras_end = shape + first.extras_end;
    open.ends_record = first.ends_record;
    for (Piece piece : std::span{next.pieces}.subspan(1)) {
        piece.begin += letters;
        piece.own_end += letters;
        piece.end += letters;
        piece.header_begin += headers;
        piece.header_end += headers;
        piece.extras_begin += shape;
        piece.extras_end += shape;
        batch.pieces.push_back(piece);
    }
}

} // namespace motifgrep
