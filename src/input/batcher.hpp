#pragma once

#include "input/batch.hpp"
#include "input/packer.hpp"
#include "input/record_reader.hpp"
#include "input/record_transform.hpp"

namespace motifgrep {

/// The alphabet of a file is detected from this many residues at its start.
inline constexpr std::size_t default_sample_size = 100'000;

/// Tests shrink the first two, so that a boundary between chunks or batches falls at every place.
struct ReadSizes {
    std::size_t chunk = default_chunk_size;
    std::size_t sample = default_sample_size;
    std::size_t ahead = 0; ///< How much of a pipe to read before it is needed.
};

/// What is known of a file once it has been read.
struct FileSummary {
    Format format = Format::automatic;
    Compression compression = Compression::none;
    std::uint64_t records = 0;
    std::uint64_t residues = 0;
    std::vector<std::string> warnings;
    bool has_products = false; ///< Whether annotation that was skipped names the product of a CDS.
    TransformNotes notes;
};

/// Cuts the records of one file into batches that can be searched apart from each other.
class Batcher {
public:
    /// `input` must outlive the batcher and its batches.
    Batcher(Input const& input, std::size_t file_index, BatchShape const& shape, std::size_t sample_size,
            RecordTransforms transforms);

    /// Parses most of a chunk before the earlier ones have been fed: see `ParsedAhead`. Any thread may call
    /// it.
    void parse_ahead(Chunk& chunk) const;

    /// Takes the next chunk. Returns whether `batch` now holds work; if not, its records wait for more text.
    /// Throws `InputError`.
    bool feed(Chunk& chunk, Batch& batch);

    [[nodiscard]] FileSummary const& summary() const { return summary_; }

private:
    void parse(Chunk& chunk, Batch& batch);
    void add_pieces(Batch& batch);
    /// Sends pieces through the transforms from `first` on, and then into the batch.
    RecordTransform::Emit emitter(std::size_t first, Batch& batch);
    [[nodiscard]] Format format() const;
    void add(RecordPiece const& piece, Batch& batch);
    void add(RecordRun const& run, Batch& batch);
    [[nodiscard]] bool is_ready(Batch const& batch) const;
    void hold_back_open_record(Batch& batch);

    Input const& input_;
    std::size_t file_index_;
    BatchShape shape_;
    RecordTransforms transforms_;
    RecordReader reader_;
    GapDropper gaps_;
    Packer packer_;
    std::atomic<bool> takes_runs_ = false; ///< Whether records may come many at once, and be parsed ahead.
    FileSummary summary_;
    std::uint64_t text_size_ = 0;

    Batch held_; ///< The letters of the unfinished record, which the next batch begins with.
    bool holds_whole_batch_ = false; ///< If true, `held_` is a batch that was too small to search yet.

    std::array<std::uint32_t, 256> sample_{}; ///< How often each byte occurs in the sampled residues.
    std::size_t sampled_ = 0;
    std::size_t sample_size_;
};

} // namespace motifgrep
