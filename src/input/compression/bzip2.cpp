#include "input/compression/decoder.hpp"
#include "support/fault.hpp"

#include <bzlib.h>

namespace motifgrep {
namespace {

class Bzip2Decoder final : public Decoder {
public:
    ~Bzip2Decoder() override { BZ2_bzDecompressEnd(&stream_); }

    void restart() override {
        BZ2_bzDecompressEnd(&stream_);
        if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK)
            throw std::bad_alloc{};
    }

    bool decode(std::string_view& input, std::span<char>& output) override {
        int const status = run_stream(stream_, input, output, [&] { return BZ2_bzDecompress(&stream_); });
        if (status == BZ_MEM_ERROR)
            throw std::bad_alloc{};
        if (status != BZ_OK && status != BZ_STREAM_END)
            throw Fault("invalid data or a wrong checksum");
        return status == BZ_STREAM_END;
    }

private:
    bz_stream stream_{};
};

} // namespace

std::unique_ptr<Decoder> make_bzip2_decoder() {
    return std::make_unique<Bzip2Decoder>();
}

} // namespace motifgrep
