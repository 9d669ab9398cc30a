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

/// Less a closing `.gz` or the like, in any case.
std::string_view without_compression_ending(std::string_view name);

/// Whether it ends in `.csv`, in any case and compression.
bool is_named_csv(std::string_view path);

/// Also through a symbolic link. `-` is standard input, and so none.
bool is_directory(std::string const& path);

/// Which files below a directory are read if no glob says.
enum class Wanted : bool { sequences, annotations };

/// Puts the files below each directory in its place, in the byte order of their paths: those that match one
/// of `globs`, or if there is none, those with the ending of a wanted file. Other paths stay as they are.
FoundFiles expand_directories(std::span<std::string const> paths, std::span<std::string const> globs = {},
                              Wanted wanted = Wanted::sequences);

} // namespace motifgrep
