#pragma once

#include "annotation/record_annotation.hpp"

namespace motifgrep {

/// The annotated records of one file, by name.
class AnnotatedRecords {
public:
    using Pointer = std::shared_ptr<RecordAnnotation const>;

    /// Throws `Fault`.
    void add(RecordFeatures record, AnnotationRules const& rules);

    /// The number of the one that goes by any of the record's names.
    [[nodiscard]] std::optional<std::size_t> find(RecordIdentity const& record) const;

    /// By number, which is in the order of the file.
    [[nodiscard]] std::vector<Pointer> const& all() const { return all_; }

private:
    std::vector<Pointer> all_;
    std::map<std::string_view, std::size_t> numbers_;
};

/// The annotation of a search: what is wanted of it, and the file of `--annotation` if there is one.
struct Annotation {
    /// Throws `InputError` for a file that cannot be read or is malformed, and `QueryError`.
    Annotation(Options const& options, bool keeps_other_genes);

    AnnotationRules rules;
    std::string path;
    std::optional<AnnotatedRecords> given; ///< If not, each input has its own.
};

/// Those of `--features` that are not among `types`.
std::vector<std::string> missing_types(FeatureNeeds const& needs, FeatureTypes const& types);

} // namespace motifgrep
