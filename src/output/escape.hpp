#pragma once

#include "support/buffer.hpp"

// These functions escape a user's text, so that it cannot be taken for the syntax of the output format.
namespace motifgrep {

/// Writes control bytes as `\t`, `\n`, `\r` or `\xHH`. A backslash is not escaped, so that paths and
/// expressions read as typed.
void append_for_tsv(Bytes& output, std::string_view text);

/// Quoted by RFC 4180, with an apostrophe before what a spreadsheet would run as a formula.
void append_for_csv(Bytes& output, std::string_view text);

/// Writes a JSON string, with its quotes. A byte that is not UTF-8 becomes U+FFFD.
void append_for_json(Bytes& output, std::string_view text);

void append_for_gff3_seqid(Bytes& output, std::string_view text);
void append_for_gff3_attribute(Bytes& output, std::string_view text);

/// Valid UTF-8 with no control character, so that nothing in it can steer a terminal.
std::string for_terminal(std::string_view text);

std::string for_html(std::string_view text);

/// Quotes the text as one word of a shell command, if it needs that.
std::string for_shell(std::string_view word);

} // namespace motifgrep
