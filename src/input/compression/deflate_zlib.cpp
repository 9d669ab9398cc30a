#include "input/compression/deflate_libraries.hpp"
#include "support/fault.hpp"

#include <zlib.h>

namespace motifgrep {
namespace {

class ZlibDecoder final : public Decoder {
public:
    ZlibDecoder() {
        constexpr int with_gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + with_gzip_wrapper) != Z_OK)
            throw std::bad_alloc{};
    }
    ~ZlibDecoder() override { inflateEnd(&stream_); }

    void restart() override { inflateReset(&stream_); }

    bool decode(std::string_view& input, std::span<char>& output) override {
        int const status = run_stream(stream_, input, output, [&] { return inflate(&stream_, Z_NO_FLUSH); });
        if (status == Z_MEM_ERROR)
            throw std::bad_alloc{};
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
            throw Fault(stream_.msg != nullptr ? stream_.msg : "invalid data");
        return status == Z_STREAM_END;
    }

private:
    z_stream stream_{};
};

} // namespace

std::unique_ptr<Decoder> make_zlib_decoder() {
    return std::make_unique<ZlibDecoder>();
}

std::size_t zlib_deflate_block(std::string_view text, std::span<char> output, int level) {
    constexpr int memory_level = 8;
    z_stream stream{};
    if (deflateInit2(&stream, level, Z_DEFLATED, -MAX_WBITS, memory_level, Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc{};
    int const status = run_stream(stream, text, output, [&] { return deflate(&stream, Z_FINISH); });
    deflateEnd(&stream);
    if (status != Z_STREAM_END)
        throw Error("zlib could not compress a block");
    return stream.total_out;
}

std::uint32_t zlib_checksum(std::string_view text, std::uint32_t before) {
    return static_cast<std::uint32_t>(
        crc32_z(before, reinterpret_cast<Bytef const*>(text.data()), text.size()));
}

} // namespace motifgrep
