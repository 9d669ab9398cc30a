#pragma once

#include "output/output_file.hpp"

#include <span>

namespace motifgrep {

/// Any number of outputs that appear together, or not at all.
class OutputSet {
public:
    OutputSet(std::function<void()> before_terminal_write, CompressionLevel level, unsigned threads)
        : before_terminal_write_{std::move(before_terminal_write)}, blocks_{level, threads} {}

    OutputFile& open(std::string path);

    /// For more than a process may have open, or has memory to give a whole block each. Their folders are
    /// made.
    std::vector<OutputFile*> open_many(std::span<std::string const> paths);

    /// For any thread that has time.
    void help_to_compress() { blocks_.compress_pending(); }

    /// If one cannot be put in place, the others are taken back, and all results stay as hidden files.
    void commit();

private:
    std::function<void()> before_terminal_write_;
    BlockQueue blocks_;
    std::deque<OutputFile> files_;
};

} // namespace motifgrep
