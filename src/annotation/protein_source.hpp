#pragma once

#include "annotation/annotation.hpp"
#include "input/record_transform.hpp"

namespace motifgrep {

/// Makes the proteins of one input's records, as records of their own. Of a record it keeps only the bases
/// that it has to translate.
class ProteinSource {
public:
    /// Without `shape.keeps_letters` the proteins have only their headers. Both arguments must outlive it.
    ProteinSource(AnnotationRules const& rules, BatchShape const& shape) : rules_{rules}, shape_{shape} {}

    [[nodiscard]] bool needs_bases_of(RecordAnnotation const& record) const;

    void begin_record(AnnotatedRecords::Pointer record);
    void add_bases(std::string_view bases);

    /// Its proteins then wait to be given out. Throws `Fault`.
    void end_record(AnnotationIssues& issues);

    /// Gives out those that wait and come before a line of the annotation, in its order.
    void emit_before(std::uint64_t line, RecordTransform::Emit const& emit);

private:
    struct Excerpt {
        Range span;
        std::size_t begin; ///< Among the bases that are kept.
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
    std::vector<Excerpt> excerpts_; ///< In order, and apart from each other.
    std::size_t next_excerpt_ = 0;  ///< The first that is not whole yet.
    std::string bases_;
    std::size_t length_ = 0; ///< Of the record so far.

    std::multimap<std::uint64_t, PendingProtein> pending_; ///< By line.
    std::string header_;
    std::vector<std::uint64_t> line_ends_;
};

} // namespace motifgrep
