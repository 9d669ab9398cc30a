#pragma once

#include "alphabet/alphabet.hpp"
#include "pattern/regex/regex_tokens.hpp"

#include <re2/re2.h>

#include <memory>
#include <string>

// What is wrong with a regular expression is thrown as a `Fault`.
namespace motifgrep {

/// Compiles to find the leftmost longest match, as grep does; but an expression with a lazy repeat means
/// Perl's order of preference, and gets it.
std::unique_ptr<RE2> compile_regex(std::string const& text, RE2::Options options);

/// For sequences in which each code is its upper-case letter, and what matches nothing is a line end.
/// Text stands as it is.
std::unique_ptr<RE2> compile_sequence_regex(std::string_view text, Alphabet alphabet);

/// Of the characters that a sequence of this alphabet can hold, those that a character token matches.
std::string letters_matched_by(RegexToken const& token, Alphabet alphabet);

bool has_end_anchor(std::string_view text);

} // namespace motifgrep
