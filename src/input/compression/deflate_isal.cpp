#include "input/compression/deflate.hpp"
#include "input/compression/deflate_libraries.hpp"
#include "support/buffer.hpp"
#include "support/fault.hpp"

#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>

namespace motifgrep {
namespace {

std::uint8_t* as_isal_input(std::string_view bytes) {
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): ISA-L only reads it.
    return reinterpret_cast<std::uint8_t*>(const_cast<char*>(bytes.data()));
}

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

std::optional<InflatedBlock> inflate_one_block(std::string_view input, std::size_t begin_bit,
                                               std::string_view history, std::span<char> output) {
    auto const state = std::make_unique_for_overwrite<inflate_state>();
    isal_inflate_init(state.get());
    if (isal_inflate_set_dict(state.get(), as_isal_input(history),
                              static_cast<std::uint32_t>(history.size())) != COMP_OK)
        return std::nullopt;
    // The first bits are put in ISA-L's bit buffer. The very first is set, which says that the block is the
    // last of its stream, so ISA-L stops at its end and never reads a header that has not been checked.
    state->read_in = byte_of(input[begin_bit / 8]) >> begin_bit % 8 | 1U;
    state->read_in_length = static_cast<std::int32_t>(8 - begin_bit % 8);
    std::string_view const rest = input.substr(begin_bit / 8 + 1);
    state->next_in = as_isal_input(rest);
    state->avail_in = static_cast<std::uint32_t>(rest.size());
    state->next_out = reinterpret_cast<std::uint8_t*>(output.data());
    state->avail_out = static_cast<std::uint32_t>(output.size());
    if (isal_inflate(state.get()) != ISAL_DECOMP_OK || state->block_state != ISAL_BLOCK_FINISH)
        return std::nullopt;
    return InflatedBlock{8 * (input.size() - state->avail_in) -
                             static_cast<std::size_t>(state->read_in_length),
                         output.size() - state->avail_out};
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

std::uint32_t isal_checksum(std::string_view text, std::uint32_t before) {
    return crc32_gzip_refl(before, reinterpret_cast<unsigned char const*>(text.data()), text.size());
}

} // namespace motifgrep
