#pragma once

#include <memory>
#include <optional>
#include <string>

namespace motifgrep {

struct Gene;
struct RecordAnnotation;

/// Of a record whose fields need not be guessed from its header. Its description is its name.
struct StatedFields {
    Gene const* gene;
    std::string_view gene_name;
    std::string_view organism;
};

/// What is known of a record beside its header, from its GenBank or EMBL entry or from an annotation.
struct RecordMetadata {
    std::string accession; ///< With its version, if it has one. May be empty.
    bool is_circular = false;
    /// Null unless the search asks for it and it has one. All that points into it needs it alive.
    std::shared_ptr<RecordAnnotation const> annotation;
    bool is_cut_from_genome = false; ///< If so, its annotation is that of the whole chromosome.
    std::optional<StatedFields> stated;
    bool is_control = false;              ///< For `enrich`.
    bool is_reverse_complemented = false; ///< Whether it was cut from the minus strand.
};

} // namespace motifgrep
