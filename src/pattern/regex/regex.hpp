#pragma once

#include "alphabet/alphabet.hpp"
#include "pattern/regex/regex_tokens.hpp"

#include <re2/re2.h>

#include <memory>
#include <optional>
#include <string>

// Compiles and checks regular expressions, with RE2. An invalid expression throws a `Fault`.
namespace motifgrep {

/// The most that an expression's program and cache may take. RE2's default of 8 MB drops expressions such as
/// `A.{12}T` from its DFA to a far slower engine.
inline constexpr std::int64_t most_regex_memory = std::int64_t{64} << 20U;

/// Compiles an expression to find the leftmost longest match, as grep does. One with a lazy repeat gets
/// Perl's order of preference instead, since only that gives the repeat a meaning.
std::unique_ptr<RE2> compile_regex(std::string const& text, RE2::Options options);

/// Compiles an expression for sequences as `StrandText` spells them: in upper case, with a line end for each
/// letter that must match nothing. For the text alphabet, nothing is respelled.
std::unique_ptr<RE2> compile_sequence_regex(std::string_view text, Alphabet alphabet);

/// Recompiles an expression to use at most `memory` bytes, or the least that its size needs if that is more.
std::unique_ptr<RE2> with_memory(std::unique_ptr<RE2> regex, std::int64_t memory);

/// Of the characters that a sequence of this alphabet can hold, those that a character token matches.
std::string letters_matched_by(RegexToken const& token, Alphabet alphabet);

bool has_end_anchor(std::string_view text);

/// Catches the usual mistakes. A motif or a list of patterns is often a valid expression that can never
/// match: that throws a `Fault` with a hint. Returns a warning if the expression may not mean what it seems
/// to.
std::optional<std::string> check_regex(std::string_view text, Alphabet alphabet);

} // namespace motifgrep
