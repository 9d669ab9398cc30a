#include "input/compression/segmented_input.hpp"

#include <algorithm>
#include <utility>

namespace motifgrep {

SegmentedInput::SegmentedInput(Read read, std::size_t own_size, std::size_t overlap)
    : read_{std::move(read)}, own_size_{own_size}, overlap_{overlap} {}

std::string_view SegmentedInput::peek() {
    if (segments_.empty())
        read_segment();
    for (;;) {
        Segment const& current = *segments_.front();
        if (current.read_failure)
            std::rethrow_exception(current.read_failure);
        if (position_ < current.offset + own_size_ || is_last(current))
            return view(current.bytes).substr(position_ - current.offset);
        if (segments_.size() == 1)
            read_segment();
        drop_current();
    }
}

void SegmentedInput::read_ahead(std::size_t count, Predecode predecode) {
    while (pause_ == 0 && segments_.size() <= count && !is_last(*segments_.back())) {
        Segment& segment = read_segment();
        segment.predecode = predecode;
        std::lock_guard const lock{mutex_};
        queue_.push_back(&segment);
    }
}

std::optional<PredecodedBlock> SegmentedInput::find_predecoded(std::size_t bit) {
    Segment& current = *segments_.front();
    take_back(current);
    PredecodedBlocks const& blocks = current.blocks;
    std::size_t const begin = 8 * (position_ - current.offset) + bit;
    auto const entry = std::partition_point(blocks.entries.begin(), blocks.entries.end(),
                                            [&](auto const& each) { return each.bits.begin < begin; });
    if (entry == blocks.entries.end() || entry->bits.begin != begin)
        return std::nullopt;
    current.was_used = true;
    return PredecodedBlock{entry->bits.size(),
                           std::span{blocks.tokens}.subspan(entry->tokens.begin, entry->tokens.size()),
                           view(blocks.text).substr(entry->text.begin, entry->text.size())};
}

std::size_t SegmentedInput::queued_count() const {
    std::lock_guard const lock{mutex_};
    return queue_.size();
}

void SegmentedInput::predecode_next() {
    std::unique_lock lock{mutex_};
    if (queue_.empty())
        return;
    Segment& segment = *queue_.front();
    queue_.pop_front();
    segment.is_being_predecoded = true;
    lock.unlock();
    try {
        segment.predecode(view(segment.bytes), is_last(segment) ? segment.bytes.size() : own_size_,
                          segment.blocks);
    } catch (std::bad_alloc const&) {
        // The blocks so far are whole, and the decoder does the others itself.
    }
    lock.lock();
    segment.is_being_predecoded = false;
    predecoded_.notify_all();
}

SegmentedInput::Segment& SegmentedInput::read_segment() {
    if (spares_.empty())
        spares_.push_back(std::make_unique<Segment>());
    std::unique_ptr<Segment> segment = std::move(spares_.back());
    spares_.pop_back();
    Bytes& bytes = segment->bytes;
    bytes.resize(own_size_ + overlap_);
    std::size_t filled = 0;
    if (!segments_.empty()) {
        segment->offset = segments_.back()->offset + own_size_;
        filled = view(segments_.back()->bytes).copy(bytes.data(), overlap_, own_size_);
    }
    try {
        filled += read_(std::span{bytes}.subspan(filled));
    } catch (...) {
        segment->read_failure = std::current_exception();
    }
    bytes.resize(filled);
    return *segments_.emplace_back(std::move(segment));
}

/// After this no other thread touches the segment.
void SegmentedInput::take_back(Segment& segment) {
    std::unique_lock lock{mutex_};
    if (std::erase(queue_, &segment) != 0)
        segment.predecode = nullptr;
    predecoded_.wait(lock, [&] { return !segment.is_being_predecoded; });
}

void SegmentedInput::drop_current() {
    Segment& segment = *segments_.front();
    take_back(segment);
    // Some files have no blocks that can be found. So each search in vain is followed by a longer pause.
    constexpr std::size_t longest_pause = 255;
    if (segment.was_used) {
        pause_ = next_pause_ = 0;
    } else if (segment.predecode != nullptr) {
        pause_ = std::exchange(next_pause_, std::min(2 * next_pause_ + 1, longest_pause));
    } else if (pause_ != 0) {
        --pause_;
    }
    segment.predecode = nullptr;
    segment.was_used = false;
    segment.blocks.entries.clear();
    segment.blocks.tokens.clear();
    segment.blocks.text.clear();
    spares_.push_back(std::move(segments_.front()));
    segments_.pop_front();
}

} // namespace motifgrep
