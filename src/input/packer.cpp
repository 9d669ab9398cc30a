#include "input/packer.hpp"

#include <algorithm>
#include <iterator>

namespace motifgrep {
namespace {

std::size_t extras_size(Batch const& batch) {
    return batch.qualities.size() + batch.line_ends.size();
}

/// `line_ends` are relative to the current end of the batch's letters.
void add_line_ends(std::span<std::uint64_t const> line_ends, Batch& batch) {
    for (std::uint64_t const end : line_ends)
        batch.line_ends.push_back(batch.pieces.back().in_record(batch.letters.size()) + end);
}

} // namespace

RecordPiece GapDropper::without_gaps(RecordPiece piece) {
    if (piece.begins_record) {
        qualities_seen_ = 0;
        is_gap_.clear();
    }
    letters_.clear();
    qualities_.clear();
    line_ends_.clear();
    std::size_t seen = 0;
    for (std::uint64_t const end : piece.line_ends) {
        add_letters(piece.letters.substr(seen, end - seen));
        line_ends_.push_back(letters_.size());
        seen = end;
    }
    add_letters(piece.letters.substr(seen));
    if (has_qualities_)
        std::transform(piece.letters.begin(), piece.letters.end(), std::back_inserter(is_gap_),
                       is_alignment_gap);
    for (char const quality : piece.qualities)
        if (!is_gap_[qualities_seen_++])
            qualities_.push_back(quality);
    return {piece.begins_record, piece.header, view(letters_), view(qualities_), line_ends_};
}

void GapDropper::add_letters(std::string_view letters) {
    char* kept = grow(letters_, letters.size());
    for (char const letter : letters) {
        *kept = letter;
        kept += is_alignment_gap(letter) ? 0 : 1;
    }
    letters_.resize(static_cast<std::size_t>(kept - letters_.data()));
}

void put_end_before_start(Batch& batch, std::size_t lead) {
    Piece& piece = batch.pieces.back();
    piece.lead = std::min(lead, batch.letters.size() - piece.begin);
    std::string const end{view(batch.letters).substr(batch.letters.size() - piece.lead)};
    insert(batch.letters, piece.begin, end);
    piece.begin += piece.lead;
}

void clear(Batch& batch) {
    batch.letters.clear();
    batch.headers.clear();
    batch.qualities.clear();
    batch.line_ends.clear();
    batch.pieces.clear();
    batch.metadata.clear();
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

void Packer::add(RecordRun const& run, Batch& batch) {
    RecordRun::Start const end{run.headers.size(), run.letters.size() + 1,
                               run.qualities.size() + run.line_ends.size()};
    RecordRun::Start const first = run.starts.empty() ? end : run.starts.front();
    std::size_t const open_lines = std::min(first.extras, run.line_ends.size());
    add(RecordPiece{.letters = run.letters.substr(0, saturating_sub(first.letters, 1)),
                    .qualities = run.qualities.substr(0, first.extras),
                    .line_ends = run.line_ends.first(open_lines)},
        batch);
    if (run.starts.empty())
        return;
    close_record(batch);

    std::size_t const headers = batch.headers.size();
    std::size_t const letters = batch.letters.size() - first.letters;
    std::size_t const extras = extras_size(batch) - first.extras;
    append(batch.headers, run.headers);
    if (shape_.keeps_letters) {
        append(batch.letters, run.letters.substr(first.letters));
        append(batch.qualities, run.qualities.substr(std::min(first.extras, run.qualities.size())));
    } else {
        std::fill_n(grow(batch.letters, run.starts.size() - 1), run.starts.size() - 1, '\n');
    }
    for (std::size_t index = 0; index < run.starts.size(); ++index) {
        RecordRun::Start const start = run.starts[index];
        bool const is_last = index + 1 == run.starts.size();
        RecordRun::Start const next = is_last ? end : run.starts[index + 1];
        Piece& piece = batch.pieces.emplace_back();
        piece.header_begin = headers + start.header;
        piece.header_end = headers + next.header - 1;
        piece.ends_record = !is_last;
        if (!shape_.keeps_letters) {
            piece.begin = piece.own_end = piece.end = letters + first.letters + index;
            continue;
        }
        piece.begin = letters + start.letters;
        piece.own_end = piece.end = letters + next.letters - 1;
        piece.extras_begin = extras + start.extras;
        piece.extras_end = extras + next.extras;
        for (std::size_t line = start.extras; line < std::min(next.extras, run.line_ends.size()); ++line)
            batch.line_ends.push_back(run.line_ends[line] - start.letters);
    }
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

} // namespace motifgrep
