#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace motifgrep {

struct FoundFiles {
    std::vector<std::string> paths;
    /// A message for each directory that cannot be read or has no file to give. The rest is still walked, so
    /// that the caller can choose to go on.
    std::vector<std::string> errors;
    std::vector<std::string> warnings;
};

/// The name without a final `.gz` or the like, in upper or lower case.
std::string_view without_compression_ending(std::string_view name);

/// Whether the name ends in `.csv`, ignoring case and any ending of compression.
bool is_named_csv(std::string_view path);

/// Follows symbolic links. `-` is standard input, and so never a directory.
bool is_directory(std::string const& path);

/// Which files below a directory are read when there is no `--glob`.
enum class Wanted : bool { sequences, annotations };

/// Replaces each directory with the files below it, sorted by path. It takes the files that match one of
/// `globs`, or without globs, those with a wanted ending. Other paths stay as they are.
FoundFiles expand_directories(std::span<std::string const> paths, std::span<std::string const> globs = {},
                              Wanted wanted = Wanted::sequences);

} // namespace motifgrep
