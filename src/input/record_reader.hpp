#pragma once

#include "input/byte_source.hpp"
#include "input/formats/sam.hpp"
#include "input/formats/seqan_reader.hpp"
#include "input/formats/sniffer.hpp"
#include "input/text_decoder.hpp"

namespace motifgrep {

/// Turns the chunks of one file, whatever its encoding and format, into pieces of records. Throws `Fault`.
class RecordReader {
public:
    /// `path` names the one record of a raw file.
    RecordReader(std::string path, Format format, ParserSettings settings);

    /// Takes the next chunk, and may rewrite it.
    void feed(Chunk& chunk);

    /// Whether chunks can be parsed out of order, which needs FASTA or FASTQ in UTF-8. See `ParsedAhead`.
    [[nodiscard]] bool allows_parsing_ahead() const {
        return (format_ == Format::fasta || format_ == Format::fastq) && parser_ && decoder_.is_plain();
    }

    /// Once the format is known, any thread may call this.
    [[nodiscard]] std::unique_ptr<Parser> make_parser() const;

    /// Replaces `feed` for a chunk that was parsed ahead from `start` on: takes only the text before `start`.
    /// Returns false, and takes nothing, if the chunk needs decoding.
    bool feed_head(Chunk& chunk, std::size_t start);

    /// Call after reading the pieces of `feed_head`. If the guess of the parser `ahead` was right, adopts
    /// that parser and returns true. Otherwise feeds the rest of the chunk to the file's own parser.
    bool hand_over(Chunk& chunk, std::size_t start, std::unique_ptr<Parser> ahead);

    /// Reads the next piece of the chunk. Returns false if there is none.
    bool next(RecordPiece& piece) {
        return parser_ ? seqan_->next(piece) : sam_ ? sam_->next(piece) : next_raw(piece);
    }

    /// Reads all remaining records of the chunk at once. Only if `allows_parsing_ahead`.
    std::optional<RecordRun> rest() {
        return seqan_->is_drained() ? std::nullopt : std::optional{seqan_->rest()};
    }

    /// The metadata of the current GenBank or EMBL entry.
    [[nodiscard]] RecordMetadata metadata() const { return parser_->metadata(); }

    [[nodiscard]] bool has_products() const {
        return sniffer_.has_products() || (parser_ && parser_->has_products());
    }

    /// Checks that the file may end here, and returns what its user should be warned of.
    [[nodiscard]] std::vector<std::string> finish() const;

    [[nodiscard]] Format format() const { return format_; }

private:
    void start(Format found);
    void feed_parser(Chunk& chunk, std::span<char> text);
    bool next_raw(RecordPiece& piece);

    std::string path_;
    Format format_;
    ParserSettings settings_;
    TextDecoder decoder_{bam_magic};
    Sniffer sniffer_;
    std::unique_ptr<Parser> parser_;
    SeqanReader* seqan_ = nullptr; ///< The reader of the current chunk.
    std::unique_ptr<SamReader> sam_;
    std::string_view raw_text_;
    bool has_begun_raw_ = false;
};

} // namespace motifgrep
