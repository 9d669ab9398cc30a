#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

namespace motifgrep {

enum class Field : std::uint8_t { name, organism, gene };

/// A field of one title, in UniProt's, NCBI's or Ensembl's style; empty if the title lacks it.
std::string_view field_of(std::string_view title, Field field);

/// NCBI joins the titles of equal sequences into one header, with byte 1 between them.
template <typename Visit>
void for_each_title(std::string_view header, Visit visit) {
    for (std::size_t begin = 0; begin <= header.size();) {
        std::size_t const end = std::min(header.find('\1', begin), header.size());
        visit(header.substr(begin, end - begin));
        begin = end + 1;
    }
}

} // namespace motifgrep
