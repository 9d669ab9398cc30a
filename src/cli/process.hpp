#pragma once

// Settings of the whole process, which a library must leave alone.
namespace motifgrep::cli {

/// If the caller has closed standard error, the next file opened would take its number, and get the warnings.
void reserve_standard_streams();

/// A signal that ends the process first removes its temporary files.
void handle_signals();

} // namespace motifgrep::cli
