#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <cstring>
#include <memory>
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

/// A vector for plain data, with `buffer_slack` after its elements. Unlike in `std::vector`, new elements of
/// a type such as `char` are left unset, so `resize` takes constant time unless it must allocate. A parser
/// can therefore make room for a whole chunk at each record, and give back what it did not use.
template <typename Element>
class Buffer {
public:
    Buffer() = default;
    explicit Buffer(std::size_t size) { resize(size); }
    Buffer(std::size_t size, Element value) { assign(size, value); }
    Buffer(Buffer const& other) { *this = other; }
    Buffer(Buffer&& other) noexcept { swap(other); }
    ~Buffer() {
        if (data_ != nullptr)
            free_block(data_, bytes_for(capacity_));
    }

    Buffer& operator=(Buffer const& other) {
        if (this != &other) {
            clear();
            resize(other.size_);
            std::copy(other.begin(), other.end(), data_);
        }
        return *this;
    }
    Buffer& operator=(Buffer&& other) noexcept {
        Buffer{std::move(other)}.swap(*this);
        return *this;
    }
    void swap(Buffer& other) noexcept {
        std::swap(data_, other.data_);
        std::swap(size_, other.size_);
        std::swap(capacity_, other.capacity_);
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t capacity() const { return capacity_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }

    Element* data() { return data_; }
    Element* begin() { return data_; }
    Element* end() { return data_ + size_; }
    Element& operator[](std::size_t index) { return data_[checked(index)]; }
    Element& back() { return data_[checked(size_ - 1)]; }
    [[nodiscard]] Element const* data() const { return data_; }
    [[nodiscard]] Element const* begin() const { return data_; }
    [[nodiscard]] Element const* end() const { return data_ + size_; }
    Element const& operator[](std::size_t index) const { return data_[checked(index)]; }

    void reserve(std::size_t capacity) {
        if (capacity > capacity_)
            reallocate(capacity);
    }
    void resize(std::size_t size) {
        if (size > capacity_)
            reallocate(std::max(size, 2 * size_));
        if constexpr (!std::is_trivially_default_constructible_v<Element>)
            std::uninitialized_default_construct(data_ + std::min(size_, size), data_ + size);
        size_ = size;
    }
    void assign(std::size_t size, Element value) {
        clear();
        resize(size);
        std::fill(begin(), end(), value);
    }
    void push_back(Element value) {
        resize(size_ + 1);
        data_[size_ - 1] = value;
    }
    void pop_back() { size_ = checked(size_ - 1); }
    void erase(Element* gap, Element* rest) {
        size_ = static_cast<std::size_t>(std::copy(rest, end(), gap) - data_);
    }
    void clear() { size_ = 0; }

private:
    static std::size_t bytes_for(std::size_t capacity) { return capacity * sizeof(Element) + buffer_slack; }

    /// The slack hides a small overrun from the address sanitizer, so builds with assertions test each index.
    [[nodiscard]] std::size_t checked(std::size_t index) const {
        assert(index < size_);
        return index;
    }

    [[gnu::noinline]] void reallocate(std::size_t capacity) {
        static_assert(std::is_trivially_copyable_v<Element>);
        if (capacity > (PTRDIFF_MAX - buffer_slack) / sizeof(Element))
            throw std::bad_alloc{};
        Buffer larger;
        larger.data_ = static_cast<Element*>(allocate_block(bytes_for(capacity)));
        larger.capacity_ = capacity;
        larger.size_ = size_;
        std::uninitialized_copy(begin(), end(), larger.data_);
        swap(larger);
    }

    Element* data_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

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

/// `text` must not lie in `bytes`.
inline void insert(Bytes& bytes, std::size_t position, std::string_view text) {
    if (text.empty())
        return;
    char* const old_end = grow(bytes, text.size());
    std::copy_backward(bytes.begin() + position, old_end, bytes.end());
    std::copy(text.begin(), text.end(), bytes.begin() + position);
}

/// A word from memory of any alignment.
template <typename Word>
Word load(void const* source) {
    Word word{};
    std::memcpy(&word, source, sizeof word);
    return word;
}

} // namespace motifgrep
