#include "input/compression/deflate_libraries.hpp"
#include "support/buffer.hpp"
#include "support/fault.hpp"

#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>

namespace motifgrep {
namespace {

class IsalDecoder final : public Decoder {
public:
    void restart() override {
        isal_inflate_init(&state_);
        state_.crc_flag = ISAL_GZIP;
    }

    bool decode(std::string_view& input, std::span<char>& output) override {
        return run_stream(state_, input, output, [&] {
            // After an error ISA-L's count of unread input may be nonsense, so throw before it is used.
            int const status = isal_inflate(&state_);
            if (status == ISAL_INCORRECT_CHECKSUM)
                throw Fault("the checksum is wrong");
            if (status != ISAL_DECOMP_OK)
                throw Fault("invalid data");
            return state_.block_state == ISAL_BLOCK_FINISH;
        });
    }

private:
    inflate_state state_{};
};

} // namespace

std::unique_ptr<Decoder> make_isal_decoder() {
    return std::make_unique<IsalDecoder>();
}

std::size_t isal_deflate_block(std::string_view text, std::span<char> output) {
    thread_local Buffer<std::uint8_t> workspace(ISAL_DEF_LVL2_DEFAULT);
    auto const stream = std::make_unique<isal_zstream>();
    isal_deflate_stateless_init(stream.get());
    stream->level = 2;
    stream->level_buf = workspace.data();
    stream->level_buf_size = ISAL_DEF_LVL2_DEFAULT;
    stream->end_of_stream = 1;
    if (run_stream(*stream, text, output, [&] { return isal_deflate_stateless(stream.get()); }) != COMP_OK)
        throw Error("ISA-L could not compress a block");
    return stream->total_out;
}

std::uint32_t isal_checksum(std::string_view text) {
    return crc32_gzip_refl(0, reinterpret_cast<unsigned char const*>(text.data()), text.size());
}

} // namespace motifgrep
