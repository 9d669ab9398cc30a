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

/// The reader of a pipe has exited, as `head` does. This ends the run, but is not a failure.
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
        std::size_t block_size = bgzf_text_size; ///< How much text is buffered before a write.
        bool makes_folders = false;
        /// Whether a regular file is closed between writes, to save descriptors.
        bool reopens_to_write = false;
    };

    OutputFile(std::string path, Settings settings);
    OutputFile(OutputFile const&) = delete;
    OutputFile& operator=(OutputFile const&) = delete;
    ~OutputFile();

    void write(std::string_view text);

    /// Writes the buffered text. For a compressed file it writes only the full blocks.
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

/// A key that is equal for all paths to one regular file, even if it does not exist yet. Nothing for a pipe
/// or a device. The path `-` stands for the descriptor `standard`.
std::optional<std::string> file_identity(std::string const& path, int standard);

/// Any number of outputs that appear together, or not at all.
class OutputSet {
public:
    OutputSet(std::function<void()> before_terminal_write, CompressionLevel level, unsigned threads)
        : before_terminal_write_{std::move(before_terminal_write)}, blocks_{level, threads} {}

    OutputFile& open(std::string path);

    /// Opens many outputs, and creates their folders on `commit`. To stay within the limits on memory and
    /// descriptors, they may get smaller buffers, and be closed between writes.
    std::vector<OutputFile*> open_many(std::span<std::string const> paths);

    /// Any idle thread may call this.
    void help_to_compress() { blocks_.compress_pending(); }

    /// Closes all files, and moves them to their final names. If one fails, the moves that can be undone are,
    /// and the results stay in hidden files, which the error names.
    void commit();

private:
    std::function<void()> before_terminal_write_;
    BlockQueue blocks_;
    std::deque<OutputFile> files_;
};

/// The format that a name such as `hits.bed.gz` implies, in lower case and spelled as for `--format`.
std::optional<std::string_view> format_implied_by(std::string_view path);

/// Whether a file of this format may have this name without misleading anyone.
bool name_suits_format(std::string_view path, std::string_view format);

inline constexpr std::string_view name_placeholder = "{name}";

/// Replaces each `{name}` in a path. The name is percent-encoded, so that it cannot leave the folder, make a
/// hidden file, or look like an option.
std::string with_name(std::string_view path, std::string_view name);

} // namespace motifgrep
