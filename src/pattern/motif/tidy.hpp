#pragma once

#include "alphabet/alphabet.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace motifgrep {

/// Whether its only lower-case letters are such as vendors put before the bases of RNA, as in `rGrAmC`.
bool has_sugar_marks(std::string_view text);

struct TidyMotif {
    std::string text;
    std::optional<std::string> warning;
};

/// Whether a motif is nothing but letters that need neither tidying nor parsing.
bool is_plain(std::string_view text, Alphabet alphabet);

/// Turns a DNA or protein pattern as vendors, papers and REBASE print it into PROSITE's syntax. For a form
/// that has several meanings it throws a `Fault` that shows how to write each.
TidyMotif tidy_motif(std::string_view typed, Alphabet alphabet);

} // namespace motifgrep
