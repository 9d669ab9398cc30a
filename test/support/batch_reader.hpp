#pragma once

#include "input/batcher.hpp"

#include <functional>

namespace motifgrep {

/// Reads the batches of one file on the calling thread, as they are asked for.
class BatchReader {
public:
    BatchReader(std::string const& path, std::size_t file_index, BatchShape const& shape,
                ReadSizes sizes = {}, RecordTransforms transforms = {})
        : input_{path},
          source_{path, sizes.chunk, nullptr, sizes.ahead},
          batcher_{input_, file_index, shape, sizes.sample, std::move(transforms)} {}

    /// `on_progress` is told how many bytes of the file each read took.
    bool next(Batch& batch, std::function<void(std::uint64_t)> const& on_progress = {}) {
        while (!chunk_.is_last) {
            source_.read(chunk_);
            if (on_progress)
                on_progress(chunk_.file_end - chunk_.file_begin);
            if (batcher_.feed(chunk_, batch))
                return true;
        }
        return false;
    }

    [[nodiscard]] FileSummary const& summary() const { return batcher_.summary(); }

private:
    Input input_;
    ByteSource source_;
    Batcher batcher_;
    Chunk chunk_;
};

} // namespace motifgrep
