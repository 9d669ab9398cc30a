#include "input/compression/deflate.hpp"
#include "input/compression/gzip/gzip.hpp"
#include "input/compression/gzip/inflater.hpp"
#include "input/compression/gzip/member_header.hpp"

namespace motifgrep::gzip {
namespace {

/// One member of a gzip file (RFC 1952): a header, a deflate stream, and the checksum and size of its text.
class MemberDecoder final : public Decoder {
public:
    explicit MemberDecoder(FindPredecoded find_predecoded) : inflater_{std::move(find_predecoded)} {}

    void restart() override {
        member_ = {};
        inflater_.restart();
    }

    /// It reads on only when all text has been taken and more is wanted. So a fault shows after exactly the
    /// text that precedes it, however far ahead that text was made.
    bool decode(std::string_view& input, std::span<char>& output) override {
        if (output.empty())
            return false;
        Window& window = inflater_.window();
        if (!window.has_text() && !inflater_.has_ended())
            read_on(input);
        if (!window.has_text())
            return inflater_.has_ended() && read_trailer(input);
        std::string_view const text = window.take(output.size());
        member_.checksum = gzip_checksum(text, member_.checksum);
        member_.text_size += static_cast<std::uint32_t>(text.size());
        output = output.subspan(text.copy(output.data(), text.size()));
        return false;
    }

    [[nodiscard]] Predecode predecoder() const override { return predecode; }

private:
    /// Goes on until there is text, or a byte of the input has been passed. It then returns, so that the
    /// caller can move on to the input, and the predecoded blocks, that lie ahead.
    void read_on(std::string_view& input) try {
        std::size_t const offered = input.size();
        if (member_.header.read(input) && input.size() == offered) {
            BitReader bits{input, member_.used_bits};
            do {
                if (inflater_.is_between_blocks())
                    member_.block_offset = member_.offset;
            } while (inflater_.step(bits) && bits.position < 8 && !inflater_.window().has_text() &&
                     !inflater_.has_ended());
            input.remove_prefix(bits.position / 8);
            member_.used_bits = bits.position % 8;
        }
        member_.offset += offered - input.size();
    } catch (Fault const& cause) {
        throw FaultInStream{cause.what(), member_.block_offset};
    }

    bool read_trailer(std::string_view& input) const {
        BitReader bits{input, member_.used_bits};
        bits.align_to_byte();
        if (bits.read(32) != member_.checksum && !bits.is_overrun())
            throw FaultInStream{"the checksum is wrong", 0};
        if (bits.read(32) != member_.text_size && !bits.is_overrun())
            throw FaultInStream{"the text is not of the size that is stated", 0};
        if (bits.is_overrun())
            return false;
        input.remove_prefix(bits.position / 8);
        return true;
    }

    struct Member {
        MemberHeader header;
        std::uint64_t offset = 0;       ///< How many of its bytes have been passed.
        std::size_t used_bits = 0;      ///< How many bits of the next byte have been.
        std::uint64_t block_offset = 0; ///< The byte in which the current block begins.
        std::uint32_t checksum = 0;
        std::uint32_t text_size = 0; ///< Modulo 2^32, as the trailer states it.
    };

    Member member_;
    Inflater inflater_;
};

} // namespace

std::unique_ptr<Decoder> make_member_decoder(FindPredecoded find_predecoded) {
    return std::make_unique<MemberDecoder>(std::move(find_predecoded));
}

} // namespace motifgrep::gzip
