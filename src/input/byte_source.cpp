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

void ByteSource::fetch(Chunk& chunk) {
    chunk.text.clear();
    chunk.blocks.clear();
    chunk.unread_at.reset();
    chunk.ahead.parser.reset();
    chunk.file_begin = file_.position();
    with_path(path_, [&] {
        if (file_.position() == 0)
            compression_ = compression_of(file_.peek(signature_size));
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
            fetch_streams(chunk);
        chunk.is_last = !is_inside_stream_ && next_stream() == Compression::none;
    });
    chunk.file_end = file_.position();
    chunk.lacks_end_marker = chunk.is_last && needs_end_marker_;
}

/// The kind of the stream that comes next, or none at the end of the file.
Compression ByteSource::next_stream() {
    // xz pads its streams with zeros, and so do tape and block devices.
    for (std::string_view ahead = file_.peek(header_room); ahead.starts_with('\0');
         ahead = file_.peek(header_room))
        file_.skip(std::min(ahead.find_first_not_of('\0'), ahead.size()));
    std::string_view const ahead = file_.peek(header_room);
    Compression const next = compression_of(ahead);
    if (next == Compression::none && !ahead.empty())
        throw Fault(fmt::format("byte {}: what follows the end of the {} data is cut short, corrupt or not "
                                "compressed",
                                file_.position(), name_of(compression_)));
    return next;
}

void ByteSource::fetch_blocks(Chunk& chunk) {
    // Whole blocks seldom add up to a chunk; one that is three quarters full is as good.
    for (std::size_t total = 0; 4 * std::max(total, chunk.blocks.size()) < 3 * chunk_size_;) {
        std::string_view const ahead = file_.peek(header_room);
        std::optional<std::size_t> const size = bgzf_block_size(ahead);
        if (!size)
            return;
        if (*size > ahead.size())
            throw cut_short(Compression::bgzf, file_.position() + ahead.size());
        std::size_t const inflated_size = bgzf_inflated_size(ahead.substr(0, *size));
        append(chunk.blocks, ahead.substr(0, *size));
        file_.skip(*size);
        total += inflated_size;
        needs_end_marker_ = inflated_size != 0;
    }
}

void ByteSource::fetch_streams(Chunk& chunk) {
    std::span<char> output{grow(chunk.text, chunk_size_), chunk_size_};
    // Another core read this memory last. One sweep wins it back faster than the decoder's small stores do: a
    // tenth of the time for gzip.
    std::memset(output.data(), 0, output.size());
    while (!output.empty()) {
        if (!is_inside_stream_) {
            Compression const next = next_stream();
            if (next == Compression::none || next == Compression::bgzf)
                break;
            if (next != stream_)
                decoder_ = make_decoder(stream_ = next);
            decoder_->restart();
        }
        if (file_.peek(0).empty())
            file_.peek(header_room);
        std::string_view input = file_.peek(0);
        std::size_t const offered = input.size();
        std::size_t const room = output.size();
        try {
            is_inside_stream_ = !decoder_->decode(input, output);
        } catch (Fault const& cause) {
            throw undecodable(stream_, chunk.file_begin, cause);
        }
        file_.skip(offered - input.size());
        if (is_inside_stream_ && offered == 0 && output.size() == room)
            throw cut_short(stream_, file_.position());
    }
    chunk.text.resize(chunk_size_ - output.size());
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
