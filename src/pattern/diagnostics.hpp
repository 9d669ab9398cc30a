#pragma once

#include <string_view>

// How motifs and regular expressions tell what is wrong with them.
namespace motifgrep {

/// Throws a `Fault` that shows `text` with a mark under the character at `position`.
[[noreturn]] void fail_at(std::string_view text, std::size_t position, std::string_view cause);

/// Likewise, for a letter that DNA lacks. Protein has them all.
[[noreturn]] void fail_not_dna_letter(std::string_view text, std::size_t position);

} // namespace motifgrep
