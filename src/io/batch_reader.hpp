#pragma once

#include "io/batcher.hpp"

namespace motifgrep {

/// Reads the batches of one file on the calling thread, as they are asked for.
class BatchReader {
public:
    BatchReader(std::string const& path, std::size_t file_index, BatchLayout const& layout,
                ReadSizes sizes = {})
        : source_{path, sizes.chunk}, batcher_{path, file_index, layout, sizes.sample} {}

    bool next(Batch& batch) {
        while (!chunk_.is_last) {
            source_.read(chunk_);
            if (batcher_.feed(chunk_, batch))
                return true;
        }
        return false;
    }

    [[nodiscard]] FileSummary const& summary() const { return batcher_.summary(); }
    [[nodiscard]] std::uint64_t bytes_read() const { return chunk_.file_end; }

private:
    ByteSource source_;
    Batcher batcher_;
    Chunk chunk_;
};

} // namespace motifgrep
