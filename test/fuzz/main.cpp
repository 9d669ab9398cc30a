#include "fuzz/targets.hpp"

#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(std::uint8_t const* data, std::size_t size) {
    static char const* const target = std::getenv("MOTIFGREP_FUZZ_TARGET");
    if (target == nullptr ||
        !motifgrep::test::withstands(target, {reinterpret_cast<char const*>(data), size}))
        std::abort();
    return 0;
}
