#pragma once

#include "input/formats/format.hpp"
#include "input/record_id.hpp"
#include "support/buffer.hpp"

#include <memory>
#include <optional>
#include <span>
#include <string>

namespace motifgrep {

/// The most letters that a read may have.
inline constexpr std::uint64_t read_limit = std::uint64_t{256} << 20U;

/// A record, or as much of it as one chunk holds.
struct RecordPiece {
    bool begins_record = false;
    std::string_view header;
    std::string_view letters;
    std::string_view qualities;
    std::span<std::uint64_t const> line_ends;
};

/// Many records at once, laid out as in a batch: a line feed follows each header, and separates one record's
/// letters from the next's. Anything before the first start continues the record that was open.
struct RecordRun {
    /// Where a record begins in each field. Its extras are its qualities or its line ends.
    struct Start {
        std::size_t header;
        std::size_t letters;
        std::size_t extras;
    };

    std::string_view headers;
    std::string_view letters;
    std::string_view qualities;
    std::span<std::uint64_t const> line_ends; ///< As offsets into `letters`.
    std::span<Start const> starts;
    std::uint64_t residues = 0;
};

/// The buffers that a parser appends to.
struct RecordFields {
    Bytes& header;
    Bytes& letters;
    Bytes& qualities;
    std::vector<std::uint64_t>& line_ends; ///< FASTA: the size of `letters` at each line's end.
};

class FlatFileHeader;

/// Receives the feature table of each GenBank or EMBL entry, before the entry's record begins.
class FeatureTables {
public:
    virtual ~FeatureTables() = default;

    /// EMBL's lines come without their `FT`.
    virtual void add_table_line(std::string_view line, std::uint64_t number,
                                FlatFileHeader const& header) = 0;

    /// Called for each entry, even one with no table. Returns whether the entry's letters are needed.
    virtual bool end_table(FlatFileHeader const& header) = 0;
};

/// Receives the feature lines of a GFF file, which come before its sequences.
class GffLines {
public:
    virtual ~GffLines() = default;

    virtual void add_gff_line(std::string_view line, std::uint64_t number) = 0;

    /// Called just before the file's first sequence begins.
    virtual void end_gff() = 0;
};

struct ParserSettings {
    std::uint64_t first_line = 1;
    bool is_for_rewriting = false;   ///< Whether qualities and line ends are wanted.
    bool is_verbatim = false;        ///< Whether blanks, digits and non-ASCII bytes of FASTA are letters.
    bool adds_organism = false;      ///< Whether GenBank and EMBL headers end in `OS=` and the organism.
    FeatureTables* tables = nullptr; ///< If null, features are skipped.
    GffLines* gff_lines = nullptr;
    bool begins_with_gff = false;
};

/// Splits the text of one format into records. The text comes in chunks that may end anywhere, so a record
/// comes out in pieces. Malformed text is a `Fault`.
class Parser {
public:
    Parser() = default;
    Parser(Parser const&) = delete;
    Parser& operator=(Parser const&) = delete;
    virtual ~Parser() = default;

    /// Takes one piece off `text`, which lies in a `Buffer`. Returns whether the piece begins a record, and
    /// so has a header.
    virtual bool parse(std::string_view& text, RecordFields const& fields) = 0;

    /// For a new parser that starts in the middle of a file: guesses an offset in `text` at which the state
    /// of parsing is known, takes that state, and returns the offset. See `ParsedAhead`.
    virtual std::optional<std::size_t> guess_start(std::string_view /*text*/) { return std::nullopt; }

    /// Returns whether the guess was right. `before` is a parser of the same format that has read the file up
    /// to the guessed offset. If it was, this parser is now in the state of one that had read the whole file.
    virtual bool continue_from(Parser const& /*before*/) { return false; }

    /// The metadata of the current record.
    [[nodiscard]] virtual RecordMetadata metadata() const { return {}; }

    /// Whether it has skipped a CDS that names its product. `names` then suggests `--proteins`.
    [[nodiscard]] virtual bool has_products() const { return false; }

    /// Checks that the text may end here.
    virtual void finish() const {}

    /// What the user should know about the whole text, once it has ended.
    [[nodiscard]] virtual std::vector<std::string> warnings() const { return {}; }
};

std::unique_ptr<Parser> make_fasta_parser(ParserSettings settings);
std::unique_ptr<Parser> make_fastq_parser(ParserSettings settings);
std::unique_ptr<Parser> make_flat_file_parser(Format format, ParserSettings settings);

} // namespace motifgrep
