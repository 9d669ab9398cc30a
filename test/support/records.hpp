#pragma once

#include "input/batcher.hpp"

#include <ostream>

namespace motifgrep::test {

struct Record {
    std::string header;
    std::string letters;

    bool operator==(Record const&) const = default;
};

using Records = std::vector<Record>;

std::ostream& operator<<(std::ostream& stream, Record const& record);

std::string as_fasta(Records const& records, std::size_t width = 60);
std::string as_fastq(Records const& records);

/// By our reader, put together again from its pieces.
Records read_records(std::string const& path, std::size_t chunk_size = default_chunk_size);

/// By SeqAn3's own format, which it picks by the name's ending.
Records read_with_stock_format(std::string const& path);

/// The same for SAM and BAM: every record, as it is stored.
Records read_with_stock_sam_format(std::string const& path);

/// One stream or member; for BGZF, blocks of `block_size` and the end marker.
std::string compressed(Compression compression, std::string_view text, std::size_t block_size = 1000);

} // namespace motifgrep::test
