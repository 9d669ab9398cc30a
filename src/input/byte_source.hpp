#pragma once

#include "input/compression/decoder.hpp"
#include "input/compression/segmented_input.hpp"
#include "input/input_file.hpp"
#include "input/parsed_ahead.hpp"

namespace motifgrep {

/// A chunk and its copies as letters and codes should stay in a core's L2 cache.
inline constexpr std::size_t default_chunk_size = std::size_t{128} << 10U;

/// The next part of a file's text, and the work that has yet to be done to get it.
struct Chunk {
    Bytes text;
    Bytes blocks;                           ///< BGZF blocks that `expand` has yet to turn into `text`.
    std::optional<std::uint64_t> unread_at; ///< Where in a plain file `expand` has yet to read `text`.
    ParsedAhead ahead;
    SeqanReader reader;           ///< For what is parsed in order.
    std::uint64_t file_begin = 0; ///< The bytes of the file that were passed for this chunk.
    std::uint64_t file_end = 0;
    Compression compression = Compression::none;
    bool is_last = false;
    bool lacks_end_marker = false;
    std::unique_ptr<Decoder> block_decoder; ///< Kept from one use of the chunk to the next.
};

/// The content of a file or pipe, decompressed, in chunks. Failures are `InputError`s. Neither the chunks'
/// text nor a failure depends on how many threads help.
class ByteSource {
public:
    /// Opens the file, but waits for none of it. The last two are as for `InputFile`.
    ByteSource(std::string path, std::size_t chunk_size, std::atomic<bool> const* cancelled = nullptr,
               std::size_t ahead = 0);

    /// The part of reading that must go in order. If `threads` are free to work on this file, it queues
    /// enough of the compressed data that lies ahead to keep them busy in `predecode`.
    void fetch(Chunk& chunk, unsigned threads = 1);

    /// The part that any thread may do, for any fetched chunk.
    void expand(Chunk& chunk) const;

    void read(Chunk& chunk) {
        fetch(chunk);
        expand(chunk);
    }

    /// How many calls of `predecode` would find work.
    [[nodiscard]] std::size_t predecodable_count() const {
        return compressed_ ? compressed_->queued_count() : 0;
    }

    /// Does some of the work of later fetches. Once `predecodable_count` has been above 0, any thread may
    /// call this at any time. No fetch needs it to be called, and it waits for nothing.
    void predecode() { compressed_->predecode_next(); }

private:
    void detect_compression();
    [[nodiscard]] std::uint64_t position() const;
    Compression next_stream();
    void fetch_blocks(Chunk& chunk);
    void fetch_streams(Chunk& chunk, unsigned threads);
    void queue_segments(unsigned threads);
    void begin_stream(Compression stream, unsigned threads);

    std::string path_;
    std::size_t chunk_size_;
    InputFile file_;
    std::optional<SegmentedInput> compressed_; ///< If the file is compressed, all of it is read through this.
    Compression compression_ = Compression::none;
    Compression stream_ = Compression::none; ///< The kind of stream that `decoder_` is for.
    std::uint64_t stream_begin_ = 0;
    std::unique_ptr<Decoder> decoder_;
    bool is_inside_stream_ = false;
    bool needs_end_marker_ = false;
};

/// Damage to compressed data often shows first as nonsense in the text. This reads the file at `path` again,
/// if it can, and throws the `InputError` of its decoder, if there is one within `bytes` of the start.
void check_compressed_data(std::string const& path, std::uint64_t bytes);

} // namespace motifgrep
