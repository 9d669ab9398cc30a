#pragma once

#include "alphabet/alphabet.hpp"
#include "pattern/regex/regex_tokens.hpp"

#include <re2/re2.h>

#include <memory>
#include <optional>
#include <string>

// What is wrong with a regular expression is thrown as a `Fault`.
namespace motifgrep {

/// The most that an expression's program and cache may take. RE2's default of 8 MB drops expressions such as
/// `A.{12}T` from its DFA to a far slower engine.
inline constexpr std::int64_t most_regex_memory = std::int64_t{64} << 20U;

/// Compiles to find the leftmost longest match, as grep does; but an expression with a lazy repeat means
/// Perl's order of preference, and gets it.
std::unique_ptr<RE2> compile_regex(std::string const& text, RE2::Options options);

/// For sequences in which each code is its upper-case letter, and what matches nothing is a line end.
/// Text stands as it is.
std::unique_ptr<RE2> compile_sequence_regex(std::string_view text, Alphabet alphabet);

/// The same expression with a cache of `memory` bytes, or as much more as its size calls for.
std::unique_ptr<RE2> with_memory(std::unique_ptr<RE2> regex, std::int64_t memory);

/// Of the characters that a sequence of this alphabet can hold, those that a character token matches.
std::string letters_matched_by(RegexToken const& token, Alphabet alphabet);

bool has_end_anchor(std::string_view text);

/// A motif, or a list of patterns, is a valid regular expression too, but one that can never match. For such
/// a one this throws a `Fault` with a hint. For one that may not mean what it seems to, it returns a warning.
std::optional<std::string> check_regex(std::string_view text, Alphabet alphabet);

} // namespace motifgrep
