#pragma once

#include "input/formats/format.hpp"
#include "input/record_metadata.hpp"
#include "support/text.hpp"

namespace motifgrep {

/// Without the blanks and no-break spaces that it begins with.
constexpr std::string_view after_spaces(std::string_view text) {
    for (text = trim_front(text); text.starts_with(no_break_space);)
        text = trim_front(text.substr(no_break_space.size()));
    return text;
}

/// The first word of a header. Text that was copied from a web page has a no-break space after it.
constexpr std::string_view record_id(std::string_view header) {
    if (header.starts_with(no_break_space))
        header = after_spaces(header);
    for (std::size_t length = 0; length < header.size(); ++length) {
        // Bytes above 127 are negative here, so an ordinary letter takes one comparison.
        if (static_cast<signed char>(header[length]) > ' ')
            continue;
        if (is_blank(header[length]) || header.substr(length).starts_with(no_break_space))
            return header.substr(0, length);
    }
    return header;
}

/// The header of a raw file is its path, and all of that is the id.
constexpr std::string_view id_of(std::string_view header, Format format) {
    return format == Format::raw ? header : record_id(header);
}

/// The header after the id.
constexpr std::string_view description_of(std::string_view header, Format format) {
    std::string_view const id = id_of(header, format);
    return trim(after_spaces(header.substr(static_cast<std::size_t>(id.data() - header.data()) + id.size())));
}

/// What a list, regions or an annotation may know a record by.
struct RecordIdentity {
    std::string_view id;
    Format format = Format::fasta;
    RecordMetadata const* metadata = nullptr;

    /// Calls `visit` with its id, an entry's accession with and without the version, and the name that a mate
    /// has in SAM.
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
