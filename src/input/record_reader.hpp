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

    /// Whether the file is known to be of a kind whose chunks can be parsed before their turn.
    [[nodiscard]] bool allows_parsing_ahead() const {
        return (format_ == Format::fasta || format_ == Format::fastq) && parser_ && decoder_.is_plain();
    }

    /// Once the format is known, any thread may call this.
    [[nodiscard]] std::unique_ptr<Parser> make_parser() const;

    /// In place of `feed`, for a chunk that was parsed ahead from `start` on: takes the text before that.
    /// Returns false, and takes nothing, if it cannot.
    bool feed_head(Chunk& chunk, std::size_t start);

    /// Once the pieces of the head have been read: goes on with `ahead` if its guess was right, and returns
    /// true. Else takes the rest of the chunk.
    bool hand_over(Chunk& chunk, std::size_t start, std::unique_ptr<Parser> ahead);

    /// Whether the chunk had another piece.
    bool next(RecordPiece& piece) {
        return parser_ ? seqan_->next(piece) : sam_ ? sam_->next(piece) : next_raw(piece);
    }

    /// In place of `next`, for a file that allows parsing ahead: all that is left of the chunk.
    std::optional<RecordRun> rest() {
        return seqan_->is_drained() ? std::nullopt : std::optional{seqan_->rest()};
    }

    /// Of a flat file's record that was begun last.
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
    SeqanReader* seqan_ = nullptr; ///< That of the chunk at hand.
    std::unique_ptr<SamReader> sam_;
    std::string_view raw_text_;
    bool has_begun_raw_ = false;
};

} // namespace motifgrep
