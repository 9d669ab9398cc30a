#pragma once

#include "input/batch_reader.hpp"
#include "pipeline/file_tracker.hpp"

namespace motifgrep {

/// The search of one file a record at a time, on the thread that asks: for a file that must keep step with
/// another.
class SerialSearch {
public:
    /// `on_hits` may be empty.
    SerialSearch(Query const& query, Inputs const& inputs, std::size_t file, Observer const& observer,
                 HitHandler on_hits);

    /// Moves to the next whole record. After the last it tells the observer, and returns false.
    bool next();

    [[nodiscard]] Batch const& batch() const { return batch_; }
    [[nodiscard]] Piece const& piece() const { return batch_.pieces[next_piece_ - 1]; }
    [[nodiscard]] bool has_hit() const { return has_hit_[next_piece_ - 1]; }

private:
    Query const& query_;
    std::size_t file_;
    std::string path_;
    Observer const& observer_;
    HitHandler on_hits_;
    FileTracker tracker_;
    BatchReader reader_;
    std::unique_ptr<Scanner> scanner_;
    Batch batch_;
    std::size_t next_piece_ = 0;
    std::vector<bool> has_hit_;
};

} // namespace motifgrep
