#pragma once

#include "input/formats/parser.hpp"
#include "input/record_id.hpp"

#include <functional>

namespace motifgrep {

struct AnnotationNotes;
struct RegionNotes;

/// What the transforms of one input noticed in it. The checks turn this into warnings.
struct TransformNotes {
    std::shared_ptr<AnnotationNotes const> annotation;
    std::vector<std::shared_ptr<RegionNotes const>>
        regions; ///< One for each list of regions that was cut out.
};

/// A link in the chain between the parser of one input and its batches. It sees the records in order, and may
/// add metadata to them or replace them, as `--proteins` replaces a genome with its proteins. It throws
/// `Fault`.
class RecordTransform {
public:
    /// Passes a piece to the next link. The metadata is read only with the piece that begins a record.
    using Emit = std::function<void(RecordPiece const&, RecordMetadata const&)>;

    RecordTransform() = default;
    RecordTransform(RecordTransform const&) = delete;
    RecordTransform& operator=(RecordTransform const&) = delete;
    virtual ~RecordTransform() = default;

    /// Lets the transform ask for the lines of annotation that the parser would otherwise skip.
    virtual void configure_parser(ParserSettings& /*settings*/) {}

    /// Whether the latest record was replaced by others. Those count as FASTA, whatever the file's format.
    [[nodiscard]] virtual bool replaces_records() const = 0;

    /// Takes the next piece. `record` is valid only with the piece that begins a record, and has metadata.
    virtual void add(RecordPiece const& piece, RecordIdentity const& record, Emit const& emit) = 0;

    /// At the end of the input: emits any records that it held back, and fills in its part of `notes`.
    virtual void finish(Emit const& emit, TransformNotes& notes) = 0;
};

/// The first one gets the parser's records, and the last one fills the batches.
using RecordTransforms = std::vector<std::unique_ptr<RecordTransform>>;

} // namespace motifgrep
