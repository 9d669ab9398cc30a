#include "support/buffer.hpp"

#include "support/system.hpp"

namespace motifgrep {
namespace {

constexpr std::size_t cache_line = 64;

std::align_val_t alignment_for(std::size_t size) {
    return std::align_val_t{size < huge_page_size ? cache_line : huge_page_size};
}

} // namespace

void* allocate_block(std::size_t size) {
    void* const memory = ::operator new(size, alignment_for(size));
    ask_for_huge_pages(memory, size);
    return memory;
}

void free_block(void* memory, std::size_t size) {
    ::operator delete(memory, alignment_for(size));
}

} // namespace motifgrep
