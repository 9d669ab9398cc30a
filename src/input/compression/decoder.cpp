#include "input/compression/decoder.hpp"

#include "input/compression/bgzf.hpp"
#include "support/buffer.hpp"

namespace motifgrep {

Compression compression_of(std::string_view start) {
    using namespace std::string_view_literals;
    if (start.starts_with("\x1f\x8b"))
        return bgzf_block_size(start) ? Compression::bgzf : Compression::gzip;
    // Text may begin with "BZh" too, so the mark of a block or of the end must follow.
    if (start.starts_with("BZh") && start.size() >= 10 &&
        (start.substr(4, 6) == "1AY&SY" || start.substr(4, 6) == "\x17\x72\x45\x38\x50\x90"))
        return Compression::bzip2;
    if (start.starts_with("\xfd\x37zXZ\0"sv))
        return Compression::xz;
    bool const is_skippable_frame =
        start.size() >= 4 && (load<std::uint32_t>(start.data()) & ~0xFU) == 0x184D2A50;
    if (start.starts_with("\x28\xb5\x2f\xfd") || is_skippable_frame)
        return Compression::zstd;
    return Compression::none;
}

std::string_view name_of(Compression compression) {
    switch (compression) {
    case Compression::gzip: return "gzip";
    case Compression::bgzf: return "BGZF";
    case Compression::bzip2: return "bzip2";
    case Compression::xz: return "xz";
    case Compression::zstd: return "zstd";
    default: return "plain";
    }
}

std::unique_ptr<Decoder> make_decoder(Compression compression, FindPredecoded find_predecoded,
                                      unsigned threads) {
    switch (compression) {
    case Compression::bzip2: return make_bzip2_decoder(std::move(find_predecoded));
    case Compression::xz: return make_xz_decoder(threads);
    case Compression::zstd: return make_zstd_decoder();
    default: return make_gzip_decoder(std::move(find_predecoded));
    }
}

} // namespace motifgrep
