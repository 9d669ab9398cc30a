#include "support/buffer.hpp"

#include <sys/mman.h>

#include <memory>

namespace motifgrep {

void ask_for_huge_pages(void* memory, std::size_t size) {
    constexpr std::size_t huge_page = std::size_t{2} << 20U;
    // It is no loss if the system says no.
    if (size >= 4 * huge_page && std::align(huge_page, huge_page, memory, size) != nullptr)
        ::madvise(memory, size / huge_page * huge_page, MADV_HUGEPAGE);
}

} // namespace motifgrep
