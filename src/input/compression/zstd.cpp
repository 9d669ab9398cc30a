#include "input/compression/decoder.hpp"
#include "support/fault.hpp"

#include <zstd.h>
#include <zstd_errors.h>

namespace motifgrep {
namespace {

class ZstdDecoder final : public Decoder {
public:
    ZstdDecoder() {
        if (!context_)
            throw std::bad_alloc{};
        ZSTD_DCtx_setParameter(context_.get(), ZSTD_d_windowLogMax, window_limit_bits);
    }

    void restart() override { ZSTD_DCtx_reset(context_.get(), ZSTD_reset_session_only); }

    bool decode(std::string_view& input, std::span<char>& output) override {
        ZSTD_inBuffer source{input.data(), input.size(), 0};
        ZSTD_outBuffer target{output.data(), output.size(), 0};
        std::size_t const status = ZSTD_decompressStream(context_.get(), &target, &source);
        input.remove_prefix(source.pos);
        output = output.subspan(target.pos);
        switch (ZSTD_getErrorCode(status)) {
        case ZSTD_error_no_error: return status == 0;
        case ZSTD_error_frameParameter_windowTooLarge: throw Fault("its window is over the limit of 2 GiB");
        case ZSTD_error_memory_allocation: throw Fault("there is not enough memory for its window");
        case ZSTD_error_checksum_wrong: throw Fault("the checksum is wrong");
        default: throw Fault("invalid data");
        }
    }

private:
    std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context_{ZSTD_createDCtx(), ZSTD_freeDCtx};
};

} // namespace

std::unique_ptr<Decoder> make_zstd_decoder() {
    return std::make_unique<ZstdDecoder>();
}

} // namespace motifgrep
