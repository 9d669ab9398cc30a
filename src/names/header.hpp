#pragma once

#include "input/batch.hpp"

#include <motifgrep/names.hpp>

#include <algorithm>
#include <cstdint>
#include <string_view>

// The folder `names` finds the protein name, organism and gene in a header. Each database has its own
// dialect, and files mix them, so each title is judged alone, by the table in `dialects.cpp`.
namespace motifgrep {

/// How a name that the user gave must match a header: `--match` and `-i`.
struct NameRules {
    NameExtent match = NameExtent::word;
    bool ignores_case = false;
};

/// Returns a field of one title, as a view into it, or an empty view if the title lacks it.
std::string_view field_of(std::string_view title, HeaderField field);

/// Whether a name contains ids, coordinates or `key=` pairs, a sign that its title's dialect is unknown.
bool holds_ids(std::string_view name);

/// Where the first ` >` that begins another title is, or else the size of `titles`.
std::size_t end_of_first_title(std::string_view titles);

/// Calls `visit` with each title of a header. NCBI joins the titles of identical sequences into one header:
/// with byte 1 in the files that it publishes, and with ` >` in what `blastdbcmd` prints.
template <typename Visit>
void for_each_title(std::string_view header, Visit visit) {
    for (std::size_t begin = 0; begin <= header.size();) {
        std::size_t const end = std::min(header.find('\1', begin), header.size());
        while (begin <= end) {
            std::size_t const size = end_of_first_title(header.substr(begin, end - begin));
            visit(header.substr(begin, size));
            begin += size + (begin + size == end ? 1 : 2);
        }
    }
}

/// Calls `visit(value, title)` for each title in a piece's header. For a record with `StatedFields` it calls
/// once, with an empty title.
template <typename Visit>
void for_each_field(Batch const& batch, std::size_t piece, HeaderField field, Visit visit) {
    if (batch.metadata.empty() || !batch.metadata[piece].stated)
        return for_each_title(batch.header(batch.pieces[piece]),
                              [&](std::string_view title) { visit(field_of(title, field), title); });
    StatedFields const& stated = *batch.metadata[piece].stated;
    if (field == HeaderField::name)
        visit(batch.description(batch.pieces[piece]), std::string_view{});
    else
        visit(field == HeaderField::organism ? stated.organism : stated.gene_name, std::string_view{});
}

} // namespace motifgrep
