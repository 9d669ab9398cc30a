#pragma once

#include "input/compression/deflate.hpp"
#include "support/buffer.hpp"

#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>

namespace motifgrep {

/// How much text goes into a block that we write. The rest is room for text that does not compress.
inline constexpr std::size_t bgzf_text_size = 0xFF00;

/// Appends a block of at most `bgzf_text_size` bytes of text. An empty one is the marker that ends a file.
void append_bgzf_block(Bytes& output, std::string_view text, CompressionLevel level = {});

/// A queue of text to compress into BGZF blocks. One thread at a time adds text and writes the finished
/// blocks, in order, while any thread may compress. The caller decides where each block ends, so the output
/// does not depend on the number of threads.
class BlockQueue {
public:
    using Write = std::function<void(std::string_view block)>;

    BlockQueue(CompressionLevel level, unsigned threads)
        : level_{level}, queue_limit_{8 * std::size_t{threads}} {}

    /// Queues one block's text, and writes the blocks that are ready. If the queue is full, it compresses or
    /// waits.
    void add(std::string_view text, Write write);
    void write_all() { write_down_to(0); }

    /// Compresses the blocks that no other thread has started. It never waits.
    void compress_pending();

private:
    struct Job {
        std::string text;
        Write write;
        Bytes block;
        std::exception_ptr error;
        bool is_done = false;
    };

    /// Compresses the next block. Returns false if all have been started.
    bool compress_next(std::unique_lock<std::mutex>& lock);
    void write_down_to(std::size_t most);

    CompressionLevel level_;
    std::size_t queue_limit_;
    std::mutex mutex_;
    std::condition_variable done_;
    std::deque<Job> jobs_;
    std::size_t started_ = 0; ///< How many jobs at the front have been started.
};

} // namespace motifgrep
