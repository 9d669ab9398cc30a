#pragma once

#include "input/formats/parser.hpp"

#include <array>
#include <string>

namespace motifgrep {

// SAM and BAM are a text and a binary form of the same records, so their parsers fill the same type.

/// The bits of FLAG that decide which read a record gives.
struct SamFlag {
    static constexpr std::uint16_t paired = 0x1;
    static constexpr std::uint16_t reversed = 0x10;
    static constexpr std::uint16_t first_mate = 0x40;
    static constexpr std::uint16_t second_mate = 0x80;
    static constexpr std::uint16_t not_primary = 0x100 | 0x800; ///< Secondary or supplementary.
};

/// What a record says of its read, in the direction of the reference.
struct SamRecord {
    Bytes name;
    Bytes letters;   ///< Each is one of `sam_bases`.
    Bytes qualities; ///< As in FASTQ. Empty unless the record has them and is to be rewritten.
    std::uint16_t flag = 0;
    bool has_qualities = false;
    bool is_hard_clipped = false;
    bool had_other_letters = false; ///< Whether letters that are not bases were replaced by N.
};

/// The letters that a record can hold, in the order of BAM's codes. `=` means the reference's base.
inline constexpr std::string_view sam_bases = "=ACMGRSVTWYHKDBN";

inline constexpr std::string_view bam_magic = "BAM\1";

/// Finds the primary records in data that comes in chunks, which may end anywhere. Malformed data is a
/// `Fault`.
class SamParser {
public:
    SamParser() = default;
    SamParser(SamParser const&) = delete;
    SamParser& operator=(SamParser const&) = delete;
    virtual ~SamParser() = default;

    /// Takes `data`, which lies in a `Buffer`, up to the end of the next primary record, and returns whether
    /// there was one. If not, `record` may be half filled, and the next call must get it back as it is.
    virtual bool parse(std::string_view& data, SamRecord& record) = 0;

    /// Checks that the data may end here.
    virtual void finish() const {}
};

/// Whether a text that begins at the start of a line is SAM, with or without header lines.
bool begins_like_sam(std::string_view text);

std::unique_ptr<SamParser> make_sam_parser(ParserSettings settings);
std::unique_ptr<SamParser> make_bam_parser(ParserSettings settings);

/// Turns SAM or BAM records into the reads that `samtools fastq` gives. Consecutive records with one name
/// form a template, which gives at most one first mate, one second mate and one unpaired read, in that order.
/// So a read is complete only at the next name or the end of the file, which a `Parser` cannot wait for.
class SamReader {
public:
    SamReader(Format format, ParserSettings settings);

    /// Offers the next chunk, which must outlive the reading of its pieces.
    void feed(std::string_view data, bool is_last);

    /// Reads the next piece, a whole read, and returns false if the chunk has no more. The piece's views are
    /// valid until the next call. Throws `Fault`.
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
    bool has_incoming_ = false;                       ///< Whether `incoming_` begins the next template.
    std::array<std::unique_ptr<SamRecord>, 3> reads_; ///< Of the current template.
    unsigned filled_ = 0; ///< A bit for each of `reads_` that has yet to be returned.
    bool is_complete_ = false;

    Tally hard_clipped_;
    Tally without_bases_;
    Tally with_other_letters_;
    Tally duplicate_names_;
};

} // namespace motifgrep
