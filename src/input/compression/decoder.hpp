#pragma once

#include "input/compression/predecoded.hpp"
#include "support/fault.hpp"

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

namespace motifgrep {

enum class Compression : std::uint8_t { none, gzip, bgzf, bzip2, xz, zstd };

/// Enough bytes to tell any compression.
inline constexpr std::size_t signature_size = 18;

Compression compression_of(std::string_view start);
std::string_view name_of(Compression compression);

/// The fault of a decoder that reads ahead. How much input it has taken then depends on the threads, so it
/// names a place that does not.
class FaultInStream : public Fault {
public:
    FaultInStream(std::string_view cause, std::uint64_t place) : Fault{cause}, offset{place} {}

    std::uint64_t offset; ///< The damage lies after this many bytes of the stream.
};

/// Decompresses one stream (for gzip, one member) at a time and verifies its checksum.
class Decoder {
public:
    Decoder() = default;
    Decoder(Decoder const&) = delete;
    Decoder& operator=(Decoder const&) = delete;
    virtual ~Decoder() = default;

    /// Comes before each stream.
    virtual void restart() = 0;

    /// Moves the fronts of `input` and `output` past what it used. Returns whether the stream has ended. It
    /// may return before either is used up, but if it moves neither, it needs more of one. The first input
    /// must hold the stream's whole header. Throws `Fault`.
    virtual bool decode(std::string_view& input, std::span<char>& output) = 0;

    /// What other threads can do for this decoder with the input that lies ahead, if anything.
    [[nodiscard]] virtual Predecode predecoder() const { return nullptr; }
};

/// The largest decompression window that we accept, as a power of two: 2 GiB.
inline constexpr int window_limit_bits = 31;

/// xz starts up to `threads` threads of its own. gzip and bzip2 use the caller's: see `predecoder`.
std::unique_ptr<Decoder> make_decoder(Compression compression, FindPredecoded find_predecoded,
                                      unsigned threads);

std::unique_ptr<Decoder> make_gzip_decoder(FindPredecoded find_predecoded = nothing_predecoded);
std::unique_ptr<Decoder> make_bzip2_decoder(FindPredecoded find_predecoded);
std::unique_ptr<Decoder> make_xz_decoder(unsigned threads);
std::unique_ptr<Decoder> make_zstd_decoder();

/// Points a zlib-style stream at `input` and `output`, calls `step`, and moves both past what it used.
template <typename Stream, typename Step>
auto run_stream(Stream& stream, std::string_view& input, std::span<char>& output, Step step) {
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): the C libraries only read their input.
    stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(input.data()));
    stream.avail_in = static_cast<decltype(stream.avail_in)>(input.size());
    stream.next_out = reinterpret_cast<decltype(stream.next_out)>(output.data());
    stream.avail_out = static_cast<decltype(stream.avail_out)>(output.size());
    auto const status = step();
    input.remove_prefix(input.size() - stream.avail_in);
    output = output.last(stream.avail_out);
    return status;
}

} // namespace motifgrep
