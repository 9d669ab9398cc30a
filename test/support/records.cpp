#include "support/records.hpp"

#include "input/compression/bgzf.hpp"
#include "output/bgzf_writer.hpp"
#include "support/batch_reader.hpp"

#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>

namespace motifgrep::test {
namespace {

/// Each library compresses in one call, and leaves `output` as what it did not use.
void compress_into(Compression compression, std::string_view text, std::span<char>& output) {
    if (compression == Compression::gzip) {
        z_stream stream{};
        deflateInit2(&stream, 6, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
        run_stream(stream, text, output, [&] { return deflate(&stream, Z_FINISH); });
        deflateEnd(&stream);
    } else if (compression == Compression::bzip2) {
        bz_stream stream{};
        BZ2_bzCompressInit(&stream, 1, 0, 0);
        run_stream(stream, text, output, [&] { return BZ2_bzCompress(&stream, BZ_FINISH); });
        BZ2_bzCompressEnd(&stream);
    } else if (compression == Compression::xz) {
        lzma_stream stream{};
        if (lzma_easy_encoder(&stream, 0, LZMA_CHECK_CRC64) == LZMA_OK)
            run_stream(stream, text, output, [&] { return lzma_code(&stream, LZMA_FINISH); });
        lzma_end(&stream);
    } else {
        ZSTD_CCtx* const context = ZSTD_createCCtx();
        ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
        output =
            output.subspan(ZSTD_compress2(context, output.data(), output.size(), text.data(), text.size()));
        ZSTD_freeCCtx(context);
    }
}

} // namespace

std::ostream& operator<<(std::ostream& stream, Record const& record) {
    return stream << '>' << record.header << ' ' << record.letters;
}

std::string as_fasta(Records const& records, std::size_t width) {
    std::string text;
    for (Record const& record : records) {
        text += '>' + record.header + '\n';
        for (std::size_t begin = 0; begin < record.letters.size(); begin += width)
            text += record.letters.substr(begin, width) + '\n';
    }
    return text;
}

std::string as_fastq(Records const& records) {
    std::string text;
    for (Record const& record : records)
        text += '@' + record.header + '\n' + record.letters + "\n+\n" +
                std::string(record.letters.size(), '@') + '\n';
    return text;
}

Records read_records(std::string const& path, std::size_t chunk_size) {
    Records records;
    BatchReader reader{path, 0, {.overlap = 3}, {chunk_size, 1}};
    bool is_open = false;
    for (Batch batch; reader.next(batch);) {
        for (Piece const& piece : batch.pieces) {
            if (!is_open)
                records.push_back({std::string{batch.header(piece)}, ""});
            records.back().letters += batch.own_letters(piece);
            is_open = !piece.ends_record;
        }
    }
    return records;
}

std::string compressed(Compression compression, std::string_view text, std::size_t block_size) {
    if (compression == Compression::none)
        return std::string{text};
    if (compression == Compression::bgzf) {
        Bytes blocks;
        for (std::size_t begin = 0; begin < text.size(); begin += block_size)
            append_bgzf_block(blocks, text.substr(begin, block_size));
        append_bgzf_block(blocks, {});
        return std::string{view(blocks)};
    }
    std::string packed(2 * text.size() + 1000, '\0');
    std::span<char> room{packed};
    compress_into(compression, text, room);
    packed.resize(packed.size() - room.size());
    return packed;
}

} // namespace motifgrep::test
