#include "input/compression/decoder.hpp"

#include <lzma.h>

#include <algorithm>
#include <utility>

namespace motifgrep {
namespace {

class XzDecoder final : public Decoder {
public:
    explicit XzDecoder(unsigned threads) : threads_{threads} {}
    ~XzDecoder() override { lzma_end(&stream_); }

    void restart() override {
        if (start() != LZMA_OK)
            throw std::bad_alloc{};
    }

    bool decode(std::string_view& input, std::span<char>& output) override {
        // With threads, one call may do nothing although text is still to come. Only a second says that none
        // is.
        std::size_t const before = input.size() + output.size();
        while (status_ == LZMA_OK && input.size() + output.size() == before)
            status_ = run_stream(stream_, input, output, [&] { return lzma_code(&stream_, LZMA_RUN); });
        // Whether liblzma has looked past the text that fills the output depends on its threads. So what it
        // found there waits for the next call.
        switch (output.empty() ? LZMA_OK : std::exchange(status_, LZMA_OK)) {
        case LZMA_STREAM_END: return true;
        case LZMA_OK:
        case LZMA_BUF_ERROR: return false;
        case LZMA_MEMLIMIT_ERROR: fail("its window is over the limit of 2 GiB");
        case LZMA_MEM_ERROR: fail("there is not enough memory for its window");
        default: fail("invalid data or a wrong checksum");
        }
    }

private:
    /// liblzma has threads of its own since 5.4. It uses them if the blocks state their sizes, as those of
    /// `xz -T` do.
    lzma_ret start() {
        constexpr std::uint64_t room_for_tables = 1U << 20U;
        constexpr std::uint64_t memory_limit = (std::uint64_t{1} << window_limit_bits) + room_for_tables;
#if LZMA_VERSION >= 50040002
        if (threads_ > 1) {
            // A thread holds a whole block, which takes about 40 MB at the default level. Larger blocks get
            // fewer threads. More than 16 would make text faster than it can be searched.
            constexpr std::uint64_t memory_per_thread = std::uint64_t{64} << 20U;
            lzma_mt options{};
            options.threads = std::min(threads_, 16U);
            options.memlimit_threading = options.threads * memory_per_thread;
            options.memlimit_stop = memory_limit;
            return lzma_stream_decoder_mt(&stream_, &options);
        }
#endif
        return lzma_stream_decoder(&stream_, memory_limit, 0);
    }

    /// liblzma does not tell where in the input a fault lies, but it does give all the text before it.
    [[noreturn]] void fail(std::string const& cause) const {
        throw FaultInStream{cause + ", after " + std::to_string(stream_.total_out) + " bytes of text", 0};
    }

    unsigned threads_;
    lzma_stream stream_{};
    lzma_ret status_ = LZMA_OK;
};

} // namespace

std::unique_ptr<Decoder> make_xz_decoder(unsigned threads) {
    return std::make_unique<XzDecoder>(threads);
}

} // namespace motifgrep
