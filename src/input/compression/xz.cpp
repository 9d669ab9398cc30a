#include "input/compression/decoder.hpp"
#include "support/fault.hpp"

#include <lzma.h>

namespace motifgrep {
namespace {

class XzDecoder final : public Decoder {
public:
    ~XzDecoder() override { lzma_end(&stream_); }

    void restart() override {
        constexpr std::uint64_t room_for_tables = 1U << 20U;
        constexpr std::uint64_t memory_limit = (std::uint64_t{1} << window_limit_bits) + room_for_tables;
        if (lzma_stream_decoder(&stream_, memory_limit, 0) != LZMA_OK)
            throw std::bad_alloc{};
    }

    bool decode(std::string_view& input, std::span<char>& output) override {
        switch (run_stream(stream_, input, output, [&] { return lzma_code(&stream_, LZMA_RUN); })) {
        case LZMA_STREAM_END: return true;
        case LZMA_OK:
        case LZMA_BUF_ERROR: return false;
        case LZMA_MEMLIMIT_ERROR: throw Fault("its window is over the limit of 2 GiB");
        case LZMA_MEM_ERROR: throw Fault("there is not enough memory for its window");
        default: throw Fault("invalid data or a wrong checksum");
        }
    }

private:
    lzma_stream stream_{};
};

} // namespace

std::unique_ptr<Decoder> make_xz_decoder() {
    return std::make_unique<XzDecoder>();
}

} // namespace motifgrep
