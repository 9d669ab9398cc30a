#include "support/unpacking.hpp"

#include "input/compression/deflate_libraries.hpp"
#include "input/compression/gzip/gzip.hpp"
#include "input/compression/segmented_input.hpp"

#include <vector>

namespace motifgrep::test {
namespace {

/// All of a file at once, with nothing after it, so that a sanitizer sees any read past its end.
class WholeInput {
public:
    explicit WholeInput(std::string_view file) : bytes_{file.begin(), file.end()} {}

    [[nodiscard]] std::string_view peek() const {
        return std::string_view{bytes_.data(), bytes_.size()}.substr(position_);
    }
    void skip(std::size_t count) { position_ += count; }

private:
    std::vector<char> bytes_;
    std::size_t position_ = 0;
};

void predecode_exact_copy(std::string_view bytes, std::size_t own_size, PredecodedBlocks& result) {
    gzip::predecode(WholeInput{bytes}.peek(), own_size, result);
}

template <typename Input, typename BeforeStep>
void run_decoder(Decoder& decoder, Input& input, std::size_t output_size, Unpacked& result,
                 BeforeStep before_step) {
    constexpr std::size_t text_limit = std::size_t{4} << 20U;
    std::vector<char> storage(output_size);
    for (bool has_ended = true; result.fault.empty() && result.text.size() < text_limit;) {
        std::string_view bytes = input.peek();
        if (has_ended && bytes.empty())
            return;
        if (has_ended)
            decoder.restart();
        before_step();
        std::size_t const offered = bytes.size();
        std::span<char> output{storage};
        try {
            has_ended = decoder.decode(bytes, output);
            if (!has_ended && bytes.size() == offered && output.size() == storage.size())
                result.fault = "cut short";
            input.skip(offered - bytes.size());
        } catch (FaultInStream const& fault) {
            result.fault = std::to_string(fault.offset) + ": " + fault.what();
        } catch (Fault const& fault) {
            result.fault = fault.what();
        }
        result.text.append(storage.data(), storage.size() - output.size());
    }
    if (result.text.size() >= text_limit)
        result = {result.text.substr(0, text_limit), "", result.predecoded_blocks};
}

std::unique_ptr<Decoder> own_decoder(Compression compression, FindPredecoded find) {
    return compression == Compression::bzip2 ? make_bzip2_decoder(std::move(find))
                                             : gzip::make_member_decoder(std::move(find));
}

/// The two word their faults differently. But if one gets as far as the trailer, so must the other.
std::string_view kind_of(std::string_view fault) {
    if (fault.ends_with("the checksum is wrong") || fault == "incorrect data check")
        return "a wrong checksum";
    if (fault.ends_with("the size that is stated") || fault == "incorrect length check")
        return "a wrong size";
    return fault.empty() ? "no fault" : "another fault";
}

} // namespace

Unpacked unpack(Compression compression, std::string_view file, UnpackSizes sizes) {
    Unpacked result;
    if (sizes.segment == 0) {
        WholeInput input{file};
        run_decoder(*own_decoder(compression, nothing_predecoded), input, sizes.output, result, [] {});
        return result;
    }
    SegmentedInput input{[&](std::span<char> target) {
                             std::size_t const count = file.copy(target.data(), target.size());
                             file.remove_prefix(count);
                             return count;
                         },
                         sizes.segment, sizes.overlap};
    std::unique_ptr<Decoder> const decoder = own_decoder(compression, [&](std::size_t bit) {
        std::optional<PredecodedBlock> const block = input.find_predecoded(bit);
        result.predecoded_blocks += block ? 1U : 0U;
        return block;
    });
    run_decoder(*decoder, input, sizes.output, result, [&] {
        input.read_ahead(1, compression == Compression::gzip ? predecode_exact_copy : decoder->predecoder());
        input.predecode_next();
    });
    return result;
}

Unpacked unpack_with_zlib(std::string_view file) {
    Unpacked result;
    WholeInput input{file};
    run_decoder(*make_zlib_decoder(), input, UnpackSizes{}.output, result, [] {});
    return result;
}

std::string difference_from_zlib(std::string_view file, UnpackSizes sizes) {
    Unpacked const expected = unpack_with_zlib(file);
    Unpacked const whole = unpack(Compression::gzip, file);
    Unpacked const in_parts = unpack(Compression::gzip, file, sizes);
    if (whole.text == expected.text && kind_of(whole.fault) == kind_of(expected.fault) &&
        in_parts.text == whole.text && in_parts.fault == whole.fault)
        return {};
    auto const summary = [](Unpacked const& each) {
        return std::to_string(each.text.size()) + " bytes, then '" + each.fault + "'";
    };
    return "zlib: " + summary(expected) + "; whole: " + summary(whole) + "; in parts: " + summary(in_parts);
}

} // namespace motifgrep::test
