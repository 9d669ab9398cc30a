#pragma once

#include "input/compression/deflate.hpp"
#include "output/temporary_files.hpp"
#include "support/buffer.hpp"

#include <motifgrep/error.hpp>

#include <deque>
#include <functional>
#include <optional>

namespace motifgrep {

class OutputError : public Error {
public:
    using Error::Error;
};

/// The reader of a pipe has gone, as `head` does. It is no failure.
class ClosedPipe : public OutputError {
public:
    using OutputError::OutputError;
};

/// Where results go: standard output for `-`, BGZF for a name that ends in `.gz` or `.bgz`. A regular file
/// appears only when its `OutputSet` is committed; pipes and devices are written directly.
class OutputFile {
public:
    /// `before_terminal_write` is called before anything goes to a terminal.
    explicit OutputFile(std::string path, std::function<void()> before_terminal_write = {},
                        CompressionLevel level = {});
    OutputFile(OutputFile const&) = delete;
    OutputFile& operator=(OutputFile const&) = delete;
    ~OutputFile();

    void write(std::string_view text);

    /// Passes on what has gathered, unless that would leave a BGZF block short.
    void flush();

    /// Writes all that is left.
    void close();

private:
    friend class OutputSet;

    void open();
    void write_blocks(std::size_t size);
    void write_bytes(std::string_view bytes);
    [[noreturn]] void fail(std::string_view action, std::string_view remark = {}) const;

    std::string path_;
    std::function<void()> before_terminal_write_;
    std::optional<TemporaryFile> temporary_;
    int descriptor_ = -1;
    bool is_compressed_;
    CompressionLevel level_;
    Bytes pending_;
};

/// Any number of outputs that appear together, or not at all.
class OutputSet {
public:
    OutputSet(std::function<void()> before_terminal_write, CompressionLevel level)
        : before_terminal_write_{std::move(before_terminal_write)}, level_{level} {}

    OutputFile& open(std::string path) {
        return files_.emplace_back(std::move(path), before_terminal_write_, level_);
    }

    /// If one cannot be put in place, the others are taken back, and all results stay as hidden files.
    void commit();

private:
    std::function<void()> before_terminal_write_;
    CompressionLevel level_;
    std::deque<OutputFile> files_;
};

/// Whether an `OutputFile` of this path is written as BGZF.
bool is_compressed_name(std::string_view path);

/// Whether two paths name one regular file, or will once it is made. `-` is the given descriptor.
bool is_same_file(std::string const& first, int first_standard, std::string const& second,
                  int second_standard);

} // namespace motifgrep
