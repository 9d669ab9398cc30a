#include "input/compression/decoder.hpp"

#include <bzlib.h>

#include <algorithm>
#include <bit>

// A bzip2 stream is "BZh" and a digit, then blocks that do not depend on each other, then an end. Each block,
// and the end, begins with a mark of 48 bits and a checksum of 32. They begin at any bit, and state no size.
// libbz2 does all the decoding; this file cuts a stream at its marks, and gives libbz2 each block as a stream
// of its own.
namespace motifgrep {
namespace {

constexpr std::uint64_t block_mark = 0x314159265359;
constexpr std::uint64_t end_mark = 0x177245385090;
constexpr unsigned mark_bits = 48;
constexpr unsigned checksum_bits = 32;

constexpr std::string_view damaged_bzip2 = "invalid data or a wrong checksum";

/// Up to 57 bits from bit `position` on, highest first. Past the end of `bytes` they are zeros.
std::uint64_t bits_from(std::string_view bytes, std::size_t position, unsigned count) {
    std::uint64_t word = 0;
    if (position / 8 + sizeof word <= bytes.size())
        word = load<std::uint64_t>(&bytes[position / 8]);
    else if (position / 8 < bytes.size())
        std::memcpy(&word, &bytes[position / 8], bytes.size() - position / 8);
    return __builtin_bswap64(word) << position % 8 >> (64 - count);
}

/// The first bit from `position` on at which a whole mark stands, be it by chance inside a block.
std::optional<std::size_t> find_mark(std::string_view bytes, std::size_t position) {
    // A mark covers the byte after the one where it begins. Few bytes can be that one.
    constexpr std::array<bool, 256> may_be_second_byte = [] {
        std::array<bool, 256> table{};
        for (std::uint64_t const mark : {block_mark, end_mark})
            for (unsigned shift = 0; shift < 8; ++shift)
                table[mark >> (32 + shift) & 0xFFU] = true;
        return table;
    }();
    while (position + mark_bits <= 8 * bytes.size()) {
        if (!may_be_second_byte[byte_of(bytes[position / 8 + 1])]) {
            position = (position / 8 + 1) * 8;
            continue;
        }
        if (std::uint64_t const bits = bits_from(bytes, position, mark_bits);
            bits == block_mark || bits == end_mark)
            return position;
        ++position;
    }
    return std::nullopt;
}

/// Decodes one block. libbz2 does not say where a block ends, but it gives text as soon as it has the whole.
/// So it is given the input up to the next mark, and if it then gives no text, that mark was none.
class BlockDecoder {
public:
    BlockDecoder() {
        if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK)
            throw std::bad_alloc{};
        append(aligned_, "BZh9");
    }
    BlockDecoder(BlockDecoder const&) = delete;
    BlockDecoder& operator=(BlockDecoder const&) = delete;
    ~BlockDecoder() { BZ2_bzDecompressEnd(&stream_); }

    /// Reads from bit `position` of `input` on, and moves that and `output`, which must have room. Returns
    /// whether the block has ended. Throws `Fault`.
    bool decode(std::string_view input, std::size_t& position, std::span<char>& output) {
        std::size_t const room = output.size();
        if (bits_to_end_ == 0) {
            std::optional<std::size_t> const mark = find_mark(input, position + 1);
            std::size_t const searched = std::max(8 * input.size(), position + mark_bits) - mark_bits;
            std::size_t const count = mark ? (*mark - position + 7) / 8 : (searched - position) / 8;
            bool const took_all = feed(input, position, count, output);
            if (output.size() == room) {
                position += 8 * count;
                return false;
            }
            if (!mark || !took_all)
                throw Fault(damaged_bzip2);
            bits_to_end_ = *mark - position;
        } else {
            feed(input, position, 0, output);
        }
        if (output.empty())
            return false;
        // libbz2 refuses these next bytes unless the block ended at the very bit of the mark.
        feed(input, position + (bits_to_end_ + 7) / 8 * 8, mark_bits / 8, output);
        position += bits_to_end_;
        return true;
    }

private:
    /// Gives libbz2 `count` bytes that begin at bit `position`. Returns whether it took them all.
    bool feed(std::string_view input, std::size_t position, std::size_t count, std::span<char>& output) {
        for (char& byte : std::span{grow(aligned_, count), count}) {
            byte = static_cast<char>(bits_from(input, position, 8));
            position += 8;
        }
        std::string_view rest = view(aligned_);
        int const status = run_stream(stream_, rest, output, [&] { return BZ2_bzDecompress(&stream_); });
        aligned_.clear();
        if (status == BZ_MEM_ERROR)
            throw std::bad_alloc{};
        if (status != BZ_OK)
            throw Fault(damaged_bzip2);
        return rest.empty();
    }

    bz_stream stream_{};
    Bytes aligned_;
    std::size_t bits_to_end_ = 0; ///< From the position, once the end is known.
};

void predecode_bzip2(std::string_view bytes, std::size_t own_size, PredecodedBlocks& result) try {
    // A block of one letter may hold 46 MB. One that passes this limit is left to be decoded in order.
    constexpr std::size_t text_limit = std::size_t{4} << 20U;
    result.text.resize(text_limit);
    std::span<char> room{result.text};
    for (std::optional<std::size_t> begin = find_mark(bytes, 0); begin && *begin < 8 * own_size;) {
        std::size_t position = *begin;
        if (bits_from(bytes, position, mark_bits) == block_mark) {
            std::size_t const text_begin = text_limit - room.size();
            BlockDecoder block;
            for (std::size_t before = position; !block.decode(bytes, position, room); before = position)
                if (position == before)
                    return;
            result.entries.push_back(
                {.bits = {*begin, position}, .text = {text_begin, text_limit - room.size()}});
        }
        begin = find_mark(bytes, std::max(position, *begin + 1));
    }
} catch (Fault const&) {
    // The mark was none, or else the decoder will meet the same fault in its turn.
}

class Bzip2Decoder final : public Decoder {
public:
    explicit Bzip2Decoder(FindPredecoded find_predecoded) : find_predecoded_{std::move(find_predecoded)} {}

    void restart() override {
        offset_ = block_offset_ = 0;
        position_ = 0;
        checksum_ = 0;
        block_.reset();
        predecoded_.reset();
    }

    bool decode(std::string_view& input, std::span<char>& output) override try {
        bool const has_ended = !output.empty() && step(input, output);
        input.remove_prefix(position_ / 8);
        offset_ += position_ / 8;
        position_ %= 8;
        return has_ended;
    } catch (Fault const& cause) {
        throw FaultInStream{cause.what(), block_offset_};
    }

    [[nodiscard]] Predecode predecoder() const override { return predecode_bzip2; }

private:
    bool step(std::string_view input, std::span<char>& output) {
        if (offset_ == 0) {
            if (input.size() < 4 || input[3] < '1' || input[3] > '9')
                throw Fault("its header is invalid");
            position_ = 32;
            return false;
        }
        if (!block_ && !predecoded_) {
            if (position_ + mark_bits + checksum_bits > 8 * input.size())
                return false;
            if (read_mark(input) == end_mark)
                return true;
        }
        if (predecoded_)
            copy_predecoded(output);
        else if (block_->decode(input, position_, output))
            block_.reset();
        return false;
    }

    /// Begins a block, or passes the end of the stream.
    std::uint64_t read_mark(std::string_view input) {
        std::uint64_t const mark = bits_from(input, position_, mark_bits);
        auto const checksum =
            static_cast<std::uint32_t>(bits_from(input, position_ + mark_bits, checksum_bits));
        block_offset_ = mark == block_mark ? offset_ : 0;
        if (mark == block_mark) {
            checksum_ = std::rotl(checksum_, 1) ^ checksum;
            predecoded_ = find_predecoded_(position_);
            if (!predecoded_)
                block_.emplace();
        } else if (mark == end_mark && checksum == checksum_) {
            position_ = (position_ + mark_bits + checksum_bits + 7) / 8 * 8;
        } else {
            throw Fault(damaged_bzip2);
        }
        return mark;
    }

    void copy_predecoded(std::span<char>& output) {
        std::size_t const size = predecoded_->text.copy(output.data(), output.size());
        predecoded_->text.remove_prefix(size);
        output = output.subspan(size);
        if (predecoded_->text.empty()) {
            position_ += predecoded_->input_bits;
            predecoded_.reset();
        }
    }

    FindPredecoded find_predecoded_;
    std::uint64_t offset_ = 0;       ///< How many bytes of the stream have been passed.
    std::uint64_t block_offset_ = 0; ///< The byte in which the current block begins.
    std::size_t position_ = 0;       ///< In bits of the input.
    std::uint32_t checksum_ = 0;     ///< Of the checksums of the blocks so far.
    std::optional<BlockDecoder> block_;
    std::optional<PredecodedBlock> predecoded_;
};

} // namespace

std::unique_ptr<Decoder> make_bzip2_decoder(FindPredecoded find_predecoded) {
    return std::make_unique<Bzip2Decoder>(std::move(find_predecoded));
}

} // namespace motifgrep
