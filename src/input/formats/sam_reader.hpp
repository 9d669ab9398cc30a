#pragma once

#include "input/formats/sam_parser.hpp"

#include <array>
#include <string>

namespace motifgrep {

/// Turns the records of SAM or BAM into the reads that `samtools fastq` gives. Neighbours with one name are
/// a template, which gives its first mate, its second and a read that is neither, each at most once and in
/// this order. So a read waits for the next name or the end of the file, which a `Parser` cannot do.
class SamReader {
public:
    SamReader(Format format, ParserSettings settings);

    /// Offers the next chunk, which must outlive the reading of its pieces.
    void feed(std::string_view data, bool is_last);

    /// Whether the chunk had another piece, which is a whole read. Its views are valid until the next call.
    /// Throws `Fault`.
    bool next(RecordPiece& piece);

    /// What the user should know about the whole file, once it has ended.
    [[nodiscard]] std::vector<std::string> warnings() const;

private:
    /// The reads that one warning is about.
    struct Tally {
        std::uint64_t count = 0;
        std::string first;

        void add(SamRecord const& record);
    };

    bool read_template();
    void add_incoming();
    RecordPiece piece_of(SamRecord& read, std::size_t place);

    std::unique_ptr<SamParser> parser_;
    bool keeps_qualities_;
    std::string_view data_;
    bool is_last_ = false;

    /// A record moves into its template as a pointer, which is cheaper than swapping its three buffers.
    std::unique_ptr<SamRecord> incoming_ = std::make_unique<SamRecord>();
    bool has_incoming_ = false;                       ///< It begins the next template.
    std::array<std::unique_ptr<SamRecord>, 3> reads_; ///< Of the current template.
    unsigned filled_ = 0;                             ///< A bit for each of them that is yet to be given.
    bool is_complete_ = false;

    Tally hard_clipped_;
    Tally without_bases_;
    Tally with_other_letters_;
    Tally duplicate_names_;
};

} // namespace motifgrep
