#include "input/byte_source.hpp"

#include "input/compression/bgzf.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {
namespace {

/// ISA-L misreads a gzip header that comes in two parts. This holds the largest extra field and a name.
constexpr std::size_t header_room = std::size_t{72} << 10U;

Fault cut_short(Compression compression, std::uint64_t size) {
    return Fault{fmt::format("byte {}: the {} data is cut short; was the file copied whole?", size,
                             name_of(compression))};
}

Fault undecodable(Compression compression, std::uint64_t position, Fault const& cause) {
    return Fault{fmt::format("after byte {}: the {} data is corrupt or cannot be read: {}", position,
                             name_of(compression), cause.what())};
}

} // namespace

ByteSource::ByteSource(std::string path, std::size_t chunk_size, std::atomic<bool> const* cancelled,
                       std::size_t ahead)
    : path_{std::move(path)}, chunk_size_{chunk_size}, file_{with_path(path_, [&] {
          return InputFile{path_, cancelled, ahead};
      })} {}

void ByteSource::fetch(Chunk& chunk, unsigned threads) {
    chunk.text.clear();
    chunk.blocks.clear();
    chunk.unread_at.reset();
    chunk.ahead.parser.reset();
    chunk.file_begin = position();
    with_path(path_, [&] {
        if (file_.position() == 0)
            detect_compression();
        chunk.compression = compression_;
        if (compression_ == Compression::none) {
            chunk.text.resize(chunk_size_);
            chunk.unread_at = file_.pass_over(chunk_size_);
            if (!chunk.unread_at)
                chunk.text.resize(file_.read(chunk.text));
            chunk.is_last = chunk.text.size() < chunk_size_;
            return;
        }
        if (!is_inside_stream_ && next_stream() == Compression::bgzf)
            fetch_blocks(chunk);
        else
            fetch_streams(chunk, threads);
        chunk.is_last = !is_inside_stream_ && next_stream() == Compression::none;
    });
    chunk.file_end = position();
    chunk.lacks_end_marker = chunk.is_last && needs_end_marker_;
}

void ByteSource::detect_compression() {
    compression_ = compression_of(file_.peek(signature_size));
    if (compression_ == Compression::none)
        return;
    // A segment is long enough that the search for its first block costs little, and its overlap holds a
    // block of the common compressors. Both shrink with the chunks, for tests.
    bool const is_bzip2 = compression_ == Compression::bzip2;
    std::size_t const own_size = std::max((is_bzip2 ? 2 : 4) * chunk_size_, header_room / 4);
    std::size_t const overlap = std::max((is_bzip2 ? 5 : 1) * chunk_size_, header_room);
    compressed_.emplace([this](std::span<char> target) { return file_.read(target); }, own_size, overlap);
}

std::uint64_t ByteSource::position() const {
    return compressed_ ? compressed_->position() : file_.position();
}

/// The kind of the stream that comes next, or none at the end of the file.
Compression ByteSource::next_stream() {
    // xz pads its streams with zeros, and so do tape and block devices.
    std::string_view ahead = compressed_->peek();
    for (; ahead.starts_with('\0'); ahead = compressed_->peek())
        compressed_->skip(std::min(ahead.find_first_not_of('\0'), ahead.size()));
    Compression const next = compression_of(ahead);
    if (next == Compression::none && !ahead.empty())
        throw Fault(fmt::format("byte {}: what follows the end of the {} data is cut short, corrupt or not "
                                "compressed",
                                position(), name_of(compression_)));
    return next;
}

void ByteSource::fetch_blocks(Chunk& chunk) {
    // Whole blocks seldom add up to a chunk; one that is three quarters full is as good.
    for (std::size_t total = 0; 4 * std::max(total, chunk.blocks.size()) < 3 * chunk_size_;) {
        std::string_view const ahead = compressed_->peek();
        std::optional<std::size_t> const size = bgzf_block_size(ahead);
        if (!size)
            return;
        if (*size > ahead.size())
            throw cut_short(Compression::bgzf, position() + ahead.size());
        std::size_t const inflated_size = bgzf_inflated_size(ahead.substr(0, *size));
        append(chunk.blocks, ahead.substr(0, *size));
        compressed_->skip(*size);
        total += inflated_size;
        needs_end_marker_ = inflated_size != 0;
    }
}

void ByteSource::fetch_streams(Chunk& chunk, unsigned threads) {
    std::span<char> output{grow(chunk.text, chunk_size_), chunk_size_};
    // Another core read this memory last. One sweep wins it back faster than a library's small stores do: a
    // tenth of the time for ISA-L. The decoders that predecode copy their text in sweeps anyway.
    if (decoder_ && decoder_->predecoder() == nullptr)
        std::memset(output.data(), 0, output.size());
    while (!output.empty()) {
        if (!is_inside_stream_) {
            Compression const next = next_stream();
            if (next == Compression::none || next == Compression::bgzf)
                break;
            begin_stream(next, threads);
        }
        std::string_view input = compressed_->peek();
        std::size_t const offered = input.size();
        std::size_t const room = output.size();
        try {
            is_inside_stream_ = !decoder_->decode(input, output);
        } catch (FaultInStream const& cause) {
            throw undecodable(stream_, stream_begin_ + cause.offset, cause);
        } catch (Fault const& cause) {
            throw undecodable(stream_, chunk.file_begin, cause);
        }
        if (is_inside_stream_ && input.size() == offered && output.size() == room)
            throw cut_short(stream_, position() + offered);
        compressed_->skip(offered - input.size());
    }
    chunk.text.resize(chunk_size_ - output.size());
    if (threads > 1 && output.empty())
        queue_segments(threads);
}

void ByteSource::queue_segments(unsigned threads) {
    // A gzipped bacterial genome is decoded sooner than the memory for its tokens is paged in.
    bool const may_be_small = stream_ == Compression::gzip && position() < 8 * chunk_size_;
    // If one program writes this pipe and another that we read, to wait for much more of this one could leave
    // that program waiting at the other.
    if (may_be_small || file_.has_read_ahead() || decoder_->predecoder() == nullptr)
        return;
    // One segment for each thread, and one more so that none waits for the next fetch. The fetches could not
    // keep up with more threads than this.
    constexpr unsigned most_threads = 16;
    compressed_->read_ahead(std::min(threads, most_threads) + 1, decoder_->predecoder());
}

void ByteSource::begin_stream(Compression stream, unsigned threads) {
    if (stream != stream_)
        decoder_ = make_decoder(
            stream, [this](std::size_t bit) { return compressed_->find_predecoded(bit); }, threads);
    stream_ = stream;
    stream_begin_ = position();
    decoder_->restart();
}

void ByteSource::expand(Chunk& chunk) const {
    if (!chunk.blocks.empty() && !chunk.block_decoder)
        chunk.block_decoder = make_gzip_decoder();
    with_path(path_, [&] {
        if (chunk.unread_at)
            file_.read_at(*chunk.unread_at, chunk.text);
        for (std::size_t done = 0; done < chunk.blocks.size();) {
            std::string_view const rest = view(chunk.blocks).substr(done);
            std::string_view const block = rest.substr(0, bgzf_block_size(rest).value());
            try {
                inflate_bgzf_block(*chunk.block_decoder, block, chunk.text);
            } catch (Fault const& cause) {
                throw undecodable(Compression::bgzf, chunk.file_begin + done, cause);
            }
            done += block.size();
        }
    });
}

void check_compressed_data(std::string const& path, std::uint64_t bytes) {
    if (path == "-" || !regular_file_size(path))
        return;
    ByteSource source{path, default_chunk_size};
    Chunk chunk;
    for (std::uint64_t done = 0; done < bytes && !chunk.is_last; done += chunk.text.size())
        source.read(chunk);
}

} // namespace motifgrep
