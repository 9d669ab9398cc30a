#pragma once

#include "annotation/annotation.hpp"
#include "input/record_transform.hpp"

namespace motifgrep {

/// Translates the CDS of one input's records, and emits each protein as a record of its own. It keeps only
/// the bases that lie in a CDS, so a chromosome is never held whole.
class ProteinSource {
public:
    /// Without `shape.keeps_letters` the proteins have only their headers. Both arguments must outlive it.
    ProteinSource(AnnotationRules const& rules, BatchShape const& shape) : rules_{rules}, shape_{shape} {}

    [[nodiscard]] bool needs_bases_of(RecordAnnotation const& record) const;

    void begin_record(AnnotatedRecords::Pointer record);
    void add_bases(std::string_view bases);

    /// Translates the record's proteins, and queues them for `emit_before`. Throws `Fault`.
    void end_record(AnnotationIssues& issues);

    /// Emits the queued proteins whose CDS comes before `line` in the annotation, in that order.
    void emit_before(std::uint64_t line, RecordTransform::Emit const& emit);

private:
    /// A range of the record whose bases are kept.
    struct Excerpt {
        Range span;
        std::size_t begin; ///< Its offset in `bases_`.
    };

    struct PendingProtein {
        AnnotatedRecords::Pointer record;
        Cds const* cds;
        std::string translated;
    };

    [[nodiscard]] bool needs_bases(Cds const& cds) const {
        return shape_.keeps_letters && cds.translation.empty();
    }
    [[nodiscard]] std::string bases_of(Cds const& cds) const;
    GeneticCode const& code_of(Cds const& cds);
    void emit_one(PendingProtein const& protein, RecordTransform::Emit const& emit);

    AnnotationRules const& rules_;
    BatchShape const& shape_;
    std::map<unsigned, GeneticCode> codes_;

    AnnotatedRecords::Pointer record_;
    std::vector<Excerpt> excerpts_; ///< Sorted, and not overlapping.
    std::size_t next_excerpt_ = 0;  ///< The first whose bases have not all arrived.
    std::string bases_;
    std::size_t length_ = 0; ///< Of the record so far.

    std::multimap<std::uint64_t, PendingProtein> pending_; ///< By the line of the CDS.
    std::string header_;
    std::vector<std::uint64_t> line_ends_;
};

} // namespace motifgrep
