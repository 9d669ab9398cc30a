#pragma once

#include "input/formats/parser.hpp"
#include "input/record_id.hpp"

#include <functional>

namespace motifgrep {

/// Stands between the reader of one file and its batches. It sees the records in order, and may add to what
/// is known of them, or give others in their place. Failures are `Fault`s.
class RecordTransform {
public:
    /// The metadata count only with the piece that begins a record.
    using Emit = std::function<void(RecordPiece const&, RecordMetadata const&)>;

    RecordTransform() = default;
    RecordTransform(RecordTransform const&) = delete;
    RecordTransform& operator=(RecordTransform const&) = delete;
    virtual ~RecordTransform() = default;

    /// May ask for the lines of annotation that the parsers would skip.
    virtual void configure_parser(ParserSettings& settings) = 0;

    /// Whether the last record gave way to others, which count as FASTA.
    [[nodiscard]] virtual bool replaces_records() const = 0;

    /// `record` counts only with the piece that begins it, and has metadata.
    virtual void add(RecordPiece const& piece, RecordIdentity const& record, Emit const& emit) = 0;

    /// Returns what is to be done once all earlier files have ended too.
    virtual std::function<void()> finish(Emit const& emit) = 0;
};

} // namespace motifgrep
