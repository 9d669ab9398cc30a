#pragma once

#include "input/formats/format.hpp"
#include "support/buffer.hpp"
#include "support/text.hpp"

#include <memory>
#include <optional>
#include <string>

namespace motifgrep {

struct Gene;
struct RecordAnnotation;

/// The gene and organism of a protein made by `--proteins`, which need not be parsed from its header. The
/// protein's name is the record's description.
struct StatedFields {
    Gene const* gene;
    std::string_view gene_name;
    std::string_view organism;
};

/// What is known of a record beside its header, from its GenBank or EMBL entry or from an annotation.
struct RecordMetadata {
    std::string accession; ///< With its version, if it has one. May be empty.
    bool is_circular = false;
    /// Null unless the search uses an annotation and the record has one. Genes and names point into it.
    std::shared_ptr<RecordAnnotation const> annotation;
    bool is_cut_from_genome = false; ///< If so, its annotation is that of the whole chromosome.
    std::optional<StatedFields> stated;
    bool is_control = false;              ///< For `enrich`.
    bool is_reverse_complemented = false; ///< Whether it was cut from the minus strand.
};

/// The text without its leading blanks and no-break spaces.
constexpr std::string_view after_spaces(std::string_view text) {
    for (text = trim_front(text); text.starts_with(no_break_space);)
        text = trim_front(text.substr(no_break_space.size()));
    return text;
}

/// The first word of a header. A no-break space ends it too, as in text copied from a web page.
inline std::string_view record_id(std::string_view header) {
    if (header.starts_with(no_break_space))
        header = after_spaces(header);
    // Skip eight bytes at a time while all are from '!' to 127. A lower byte gets its top bit by the
    // subtraction.
    constexpr std::uint64_t ones = 0x0101'0101'0101'0101;
    std::size_t length = 0;
    for (; length + sizeof ones <= header.size(); length += sizeof ones)
        if (auto const word = load<std::uint64_t>(&header[length]);
            (((word - '!' * ones) | word) & 0x80 * ones) != 0)
            break;
    for (; length < header.size(); ++length) {
        // Bytes above 127 are negative here, so an ordinary letter takes one comparison.
        if (static_cast<signed char>(header[length]) > ' ')
            continue;
        if (is_blank(header[length]) || header.substr(length).starts_with(no_break_space))
            return header.substr(0, length);
    }
    return header;
}

/// The header of a raw file is its path, and all of that is the id.
inline std::string_view id_of(std::string_view header, Format format) {
    return format == Format::raw ? header : record_id(header);
}

/// The header after the id.
inline std::string_view description_of(std::string_view header, Format format) {
    std::string_view const id = id_of(header, format);
    return trim(after_spaces(header.substr(static_cast<std::size_t>(id.data() - header.data()) + id.size())));
}

/// The names under which a record is looked up in lists of ids, regions and annotations.
struct RecordIdentity {
    std::string_view id;
    Format format = Format::fasta;
    RecordMetadata const* metadata = nullptr;

    /// Calls `visit` with each name: the id, a SAM read's name without `/1` or `/2`, and an entry's accession
    /// with and without its version.
    template <typename Visit>
    void for_each_name(Visit visit) const {
        visit(id);
        if ((format == Format::sam || format == Format::bam) && (id.ends_with("/1") || id.ends_with("/2")))
            visit(id.substr(0, id.size() - 2));
        if (metadata == nullptr)
            return;
        std::string_view const whole = metadata->accession;
        if (!whole.empty() && whole != id)
            visit(whole);
        if (std::string_view const unversioned = whole.substr(0, whole.rfind('.'));
            unversioned != whole && unversioned != id)
            visit(unversioned);
    }
};

} // namespace motifgrep
