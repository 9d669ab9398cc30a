#include "support/buffer.hpp"

#include <sys/mman.h>

#include <memory>

namespace motifgrep {
namespace {

constexpr std::size_t cache_line = 64;
constexpr std::size_t huge_page = std::size_t{2} << 20U;

std::align_val_t alignment_for(std::size_t size) {
    return std::align_val_t{size < huge_page ? cache_line : huge_page};
}

} // namespace

void ask_for_huge_pages(void* memory, std::size_t size) {
    // It is no loss if the system says no.
    if (std::align(huge_page, huge_page, memory, size) != nullptr)
        ::madvise(memory, size / huge_page * huge_page, MADV_HUGEPAGE);
}

void* allocate_block(std::size_t size) {
    void* const memory = ::operator new(size, alignment_for(size));
    ask_for_huge_pages(memory, size);
    return memory;
}

void free_block(void* memory, std::size_t size) {
    ::operator delete(memory, alignment_for(size));
}

} // namespace motifgrep
