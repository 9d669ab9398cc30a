#pragma once

#include "input/input.hpp"
#include "input/record_id.hpp"
#include "support/buffer.hpp"
#include "support/range.hpp"

#include <array>
#include <limits>
#include <span>

// The folder `input` turns the bytes of a file into batches of records. A file is read in chunks that may end
// anywhere, and no record is held whole unless a query asks for that, so memory does not grow with the input.
// The pieces of a long record overlap, which lets any thread search any batch.
namespace motifgrep {

/// A record, or the part of one that is in a batch, as offsets into the batch's buffers.
struct Piece {
    std::size_t begin = 0;
    std::size_t own_end = 0;  ///< Hits that start before this belong to this piece.
    std::size_t end = 0;      ///< Hits may run up to here: into the next piece, or across the origin.
    std::uint64_t offset = 0; ///< How many letters of the record came before `begin`.
    std::size_t header_begin = 0;
    std::size_t header_end = 0;
    std::size_t extras_begin = 0; ///< In `qualities` for reads, else in `line_ends`.
    std::size_t extras_end = 0;
    bool ends_record = false;
    /// How many letters of context precede `begin`. At the start of a circular record they are its last
    /// letters.
    std::size_t lead = 0;

    /// The length of the record, if this piece ends it.
    [[nodiscard]] std::uint64_t length_so_far() const { return offset + (own_end - begin); }
    /// Converts a position in the batch to a 0-based position in the record.
    [[nodiscard]] std::uint64_t in_record(std::size_t position) const { return offset + (position - begin); }
    /// Converts a span in the same way. On a circular record the result may end past the record's length, but
    /// it starts before it.
    [[nodiscard]] Range span_in_record(Range span) const {
        std::size_t const shift = ends_record && span.begin >= own_end ? length_so_far() : 0;
        return {in_record(span.begin) - shift, in_record(span.end) - shift};
    }
};

/// How a file is to be read, and what its batches must hold.
struct BatchShape {
    /// As an overlap, this keeps every record in one piece.
    static constexpr std::size_t whole_records = std::numeric_limits<std::size_t>::max() / 4;

    std::size_t overlap = 0; ///< How far a piece must reach past the last start that it owns.
    std::size_t wrap = 0;    ///< How many of a record's first letters follow its end again.
    std::size_t lead = 0;    ///< How many letters a piece needs before its first start.
    bool keeps_letters = true;
    bool is_for_rewriting = false; ///< Keep qualities and line ends, to write whole records back.
    bool is_verbatim = false;      ///< Blanks and digits in FASTA are letters.
    bool adds_organism = false;    ///< Add the organism to the headers of GenBank and EMBL entries.
    bool drops_gaps = false;       ///< Remove the gaps of an alignment, '-' and '.'.
    /// Whether to limit the memory of the long records that are being searched at once: see `MemoryBudget`.
    bool has_memory_budget = false;
};

/// The unit of work: many short records, or part of a long one, from one file.
struct Batch {
    /// A line end follows the letters and the header of each piece. It matches nothing in DNA or protein.
    Bytes letters;
    Bytes headers;
    Bytes qualities;
    std::vector<std::uint64_t> line_ends;
    std::vector<Piece> pieces;
    std::vector<RecordMetadata>
        metadata; ///< One for each piece, for a flat file or after a `RecordTransform`. Otherwise empty.

    Input const* input = nullptr;
    std::size_t file_index = 0;     ///< The place of `input` among the inputs of the search.
    std::uint64_t first_record = 0; ///< How many records of the file come before that of the first piece.
    Format format = Format::automatic;
    /// How often each byte occurs in the first residues of the file.
    std::array<std::uint32_t, 256> sample{};
    std::size_t sample_size = 0;

    [[nodiscard]] std::string_view header(Piece const& piece) const {
        return {headers.data() + piece.header_begin, piece.header_end - piece.header_begin};
    }
    [[nodiscard]] std::string_view id(Piece const& piece) const { return id_of(header(piece), format); }
    [[nodiscard]] std::string_view description(Piece const& piece) const {
        return description_of(header(piece), format);
    }

    [[nodiscard]] RecordIdentity identity(std::size_t piece) const {
        return {id(pieces[piece]), format, metadata.empty() ? nullptr : &metadata[piece]};
    }

    /// A new batch for one piece's record, with its header, metadata and file, but no letters yet.
    [[nodiscard]] Batch record_alone(std::size_t piece) const {
        Batch alone{.input = input,
                    .file_index = file_index,
                    .first_record = first_record + piece,
                    .format = format,
                    .sample = sample,
                    .sample_size = sample_size};
        append(alone.headers, header(pieces[piece]));
        alone.pieces.push_back({.header_end = alone.headers.size()});
        if (!metadata.empty())
            alone.metadata.push_back(metadata[piece]);
        return alone;
    }

    [[nodiscard]] std::string_view own_letters(Piece const& piece) const {
        return {letters.data() + piece.begin, piece.own_end - piece.begin};
    }
};

} // namespace motifgrep
