#pragma once

#include "output/bgzf_writer.hpp"
#include "output/temporary_files.hpp"
#include "support/buffer.hpp"

#include <motifgrep/error.hpp>

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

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
    struct Settings {
        std::function<void()> before_terminal_write;
        BlockQueue* blocks = nullptr;            ///< Needed for a compressed file.
        std::size_t block_size = bgzf_text_size; ///< So much text is gathered.
        bool makes_folders = false;
        bool reopens_to_write = false; ///< Whether a regular file is open only while it is written to.
    };

    OutputFile(std::string path, Settings settings);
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
    void write_pending();
    void write_bytes(std::string_view bytes);
    void close_descriptor();
    void make_folders() const;
    [[noreturn]] void fail(std::string_view action, std::string_view remark = {}) const;

    std::string path_;
    Settings settings_;
    std::optional<TemporaryFile> temporary_;
    int descriptor_ = -1;
    bool is_compressed_;
    Bytes pending_;
};

/// Whether an `OutputFile` of this path is written as BGZF.
bool is_compressed_name(std::string_view path);

/// The same for all paths that name one regular file, or will once it is made. Nothing for a pipe or a
/// device. `-` is the given descriptor.
std::optional<std::string> file_identity(std::string const& path, int standard);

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

/// The format that a name such as `hits.bed.gz` promises, in lower case and as `--format` would call it.
std::optional<std::string_view> format_implied_by(std::string_view path);

/// Whether a file of that format is what the name promises, if it promises any.
bool name_suits_format(std::string_view path, std::string_view format);

inline constexpr std::string_view name_placeholder = "{name}";

/// A path with a name in each of its slots. The name is percent-encoded, so that it can neither leave the
/// folder, nor hide, nor pass for an option.
std::string with_name(std::string_view path, std::string_view name);

} // namespace motifgrep
