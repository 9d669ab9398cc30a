#pragma once

#include "support/buffer.hpp"

// Each adds a user's text to `output` so that it stays text in one kind of file.
namespace motifgrep {

/// `\t`, `\n`, `\r` and `\xHH` for control bytes. A backslash stays, so that paths and expressions read as
/// typed.
void append_for_tsv(Bytes& output, std::string_view text);

/// Quoted by RFC 4180, with an apostrophe before what a spreadsheet would run as a formula.
void append_for_csv(Bytes& output, std::string_view text);

/// In quotes. A byte that is not UTF-8 becomes U+FFFD.
void append_for_json(Bytes& output, std::string_view text);

void append_for_gff3_seqid(Bytes& output, std::string_view text);
void append_for_gff3_attribute(Bytes& output, std::string_view text);

/// Valid UTF-8 with no control character, so that nothing in it can steer a terminal.
std::string for_terminal(std::string_view text);

std::string for_html(std::string_view text);

/// As one word of a shell. An apostrophe cannot stand inside single quotes, so they are closed around it.
std::string for_shell(std::string_view word);

} // namespace motifgrep
