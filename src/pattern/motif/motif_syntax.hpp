#pragma once

#include "alphabet/alphabet.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// PROSITE's syntax, apart from any alphabet. What is wrong with a motif is thrown as a `Fault`.
namespace motifgrep {

inline constexpr std::size_t span_limit = 100'000;

/// A letter, a class or an exclusion, with its count of repeats.
struct Term {
    std::string_view letters; ///< A part of the motif's text.
    bool is_exclusion = false;
    std::uint32_t fewest = 1;
    std::uint32_t most = 1;
};

struct MotifSyntax {
    std::vector<Term> terms;
    bool is_at_start = false;
    bool is_at_end = false;
    bool first_may_be_start = false; ///< As in `[<M]`.
    bool last_may_be_end = false;    ///< As in `[G>]`.

    [[nodiscard]] std::size_t longest() const;
};

MotifSyntax parse_motif(std::string_view text);

/// Whether the only lower-case letters are those that vendors put before RNA bases, as in `rGrAmC`.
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
