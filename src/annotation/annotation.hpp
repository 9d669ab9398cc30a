#pragma once

#include "annotation/record_annotation.hpp"

namespace motifgrep {

/// The annotated records of one file, by name.
class AnnotatedRecords {
public:
    using Pointer = std::shared_ptr<RecordAnnotation const>;

    /// Throws `Fault`.
    void add(RecordFeatures record, AnnotationRules const& rules);

    /// The index in `all` of the annotated record that has the same id or accession, if there is one.
    [[nodiscard]] std::optional<std::size_t> find(RecordIdentity const& record) const;

    /// In the order of the file.
    [[nodiscard]] std::vector<Pointer> const& all() const { return all_; }

private:
    std::vector<Pointer> all_;
    std::map<std::string_view, std::size_t> numbers_;
};

/// What a search needs from annotations, and the content of the `--annotation` file if one was given.
struct Annotation {
    /// Throws `InputError` for a file that cannot be read or is malformed, and `QueryError`.
    Annotation(Options const& options, bool keeps_other_genes);

    AnnotationRules rules;
    std::string path;
    std::optional<AnnotatedRecords> given; ///< Empty without `--annotation`: each input then brings its own.
};

/// The types that `--features` asks for and that are missing from `types`.
std::vector<std::string> missing_types(FeatureNeeds const& needs, FeatureTypes const& types);

} // namespace motifgrep
