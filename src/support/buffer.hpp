#pragma once

#include <cstddef>
#include <cstring>
#include <new>
#include <string_view>
#include <vector>

// The folder `support` has what all others use and that knows nothing of sequences. Its main type is
// `Buffer`, a vector that may be read and written a little past its end, so that a vector loop needs no
// scalar tail.
namespace motifgrep {

/// How many bytes past the end of a non-empty `Buffer` may be touched. It spares vector loops a scalar tail.
inline constexpr std::size_t buffer_slack = 256;

/// Aligned to a cache line, or if large, in huge pages.
void* allocate_block(std::size_t size);
void free_block(void* memory, std::size_t size);

/// Adds the slack to each allocation, and leaves new elements unset, so that `resize` is no pass over them.
template <typename Element>
struct SlackAllocator {
    using value_type = Element;

    SlackAllocator() = default;
    template <typename Other>
    explicit SlackAllocator(SlackAllocator<Other> const& /*other*/) {}

    Element* allocate(std::size_t count) {
        return static_cast<Element*>(allocate_block(count * sizeof(Element) + buffer_slack));
    }
    void deallocate(Element* memory, std::size_t count) {
        free_block(memory, count * sizeof(Element) + buffer_slack);
    }
    void construct(Element* place) { ::new (static_cast<void*>(place)) Element; }
    bool operator==(SlackAllocator const&) const = default;
};

template <typename Element>
using Buffer = std::vector<Element, SlackAllocator<Element>>;
using Bytes = Buffer<char>;

inline std::string_view view(Bytes const& bytes) {
    return {bytes.data(), bytes.size()};
}

/// Adds `count` unset elements and returns the first.
template <typename Element>
Element* grow(Buffer<Element>& buffer, std::size_t count) {
    std::size_t const size = buffer.size();
    buffer.resize(size + count);
    return buffer.data() + size;
}

inline void append(Bytes& bytes, std::string_view text) {
    if (!text.empty())
        std::memcpy(grow(bytes, text.size()), text.data(), text.size());
}

/// A word from memory of any alignment.
template <typename Word>
Word load(void const* source) {
    Word word;
    std::memcpy(&word, source, sizeof word);
    return word;
}

} // namespace motifgrep
