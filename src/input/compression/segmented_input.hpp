#pragma once

#include "input/compression/predecoded.hpp"

#include <condition_variable>
#include <deque>
#include <exception>
#include <memory>
#include <mutex>

namespace motifgrep {

/// The bytes of a compressed file or pipe, read once, in segments. One thread at a time passes through them
/// in order. Meanwhile other threads may predecode the segments that lie ahead of it.
class SegmentedInput {
public:
    /// Fills its target, unless the file ends first, and returns how much it got.
    using Read = std::function<std::size_t(std::span<char>)>;

    /// Each segment has `own_size` bytes, and then a copy of the `overlap` bytes that follow. So whatever
    /// begins in a segment and is no longer than the overlap lies in it whole.
    SegmentedInput(Read read, std::size_t own_size, std::size_t overlap);

    // These are for the thread that passes through the input.

    /// The bytes to come: at least `overlap`, unless the file ends first. Throws what `Read` threw.
    std::string_view peek();
    /// Passes some of what `peek` gave.
    void skip(std::size_t count) { position_ += count; }
    [[nodiscard]] std::uint64_t position() const { return position_; }

    /// Reads on until `count` segments lie ahead of the current one, and queues the new ones for `predecode`.
    /// `peek` must have been called before.
    void read_ahead(std::size_t count, Predecode predecode);

    /// As `FindPredecoded`, for the input that `peek` gave. It may wait for a thread that is in
    /// `predecode_next`.
    std::optional<PredecodedBlock> find_predecoded(std::size_t bit);

    // These are for any thread, at any time. Neither waits for other work.

    [[nodiscard]] std::size_t queued_count() const;
    /// Predecodes the first queued segment, if there is one.
    void predecode_next();

private:
    struct Segment {
        std::uint64_t offset = 0;
        Bytes bytes;
        std::exception_ptr read_failure; ///< Thrown only when the segment is needed.
        Predecode predecode = nullptr;   ///< Set if the segment has been queued.
        bool is_being_predecoded = false;
        PredecodedBlocks blocks;
        bool was_used = false; ///< Whether the decoder took any of those blocks.
    };

    [[nodiscard]] bool is_last(Segment const& segment) const {
        return segment.bytes.size() < own_size_ + overlap_;
    }
    Segment& read_segment();
    void take_back(Segment& segment);
    void drop_current();

    Read read_;
    std::size_t own_size_;
    std::size_t overlap_;
    std::uint64_t position_ = 0;
    std::deque<std::unique_ptr<Segment>> segments_; ///< The current one, and those ahead.
    std::vector<std::unique_ptr<Segment>> spares_;  ///< Those that were dropped, for their memory.
    std::size_t pause_ = 0;      ///< How many segments to pass before any is read ahead again.
    std::size_t next_pause_ = 0; ///< The pause after the next search in vain.

    mutable std::mutex mutex_; ///< Guards `queue_` and each `is_being_predecoded`.
    std::condition_variable predecoded_;
    std::deque<Segment*> queue_;
};

} // namespace motifgrep
