#include "support/instruction_set.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <mutex>
#include <span>

namespace motifgrep {
namespace {

struct Description {
    std::string_view name;
    unsigned vector_bytes;
};

/// In the order of `InstructionSet`.
constexpr std::array descriptions{Description{"scalar", 8}, Description{"sse4", 16}, Description{"avx2", 32},
                                  Description{"avx512", 64}};

Description const& description_of(InstructionSet set) {
    return descriptions[static_cast<std::size_t>(set)];
}

/// Highway can tell this too, but only from its shared library, and to load version 1.0.3 of that takes 3 ms:
/// it calibrates a timer. The features are those that it compiles each target with.
InstructionSet best_of_processor() noexcept {
#ifdef __x86_64__
    __builtin_cpu_init();
    // NOLINTBEGIN(readability-implicit-bool-conversion): the compilers differ on the type of this built-in.
    if (!__builtin_cpu_supports("sse4.2") || !__builtin_cpu_supports("pclmul") ||
        !__builtin_cpu_supports("aes"))
        return InstructionSet::scalar;
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2") || !__builtin_cpu_supports("fma"))
        return InstructionSet::sse4;
    if (!__builtin_cpu_supports("avx512vl") || !__builtin_cpu_supports("avx512dq") ||
        !__builtin_cpu_supports("avx512bw"))
        return InstructionSet::avx2;
    // NOLINTEND(readability-implicit-bool-conversion)
    return InstructionSet::avx512;
#else
    return InstructionSet::scalar;
#endif
}

} // namespace

// Until this is initialised it reads as the plainest set, which is safe.
InstructionSet active_set = best_of_processor();

std::vector<std::string_view> available_instruction_sets() {
    std::vector<std::string_view> names;
    for (Description const& each :
         std::span{descriptions}.first(static_cast<std::size_t>(best_of_processor()) + 1))
        names.push_back(each.name);
    return names;
}

void force_instruction_set(std::string_view name) {
    std::vector<std::string_view> const names = available_instruction_sets();
    auto const found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
        throw QueryError(fmt::format("MOTIFGREP_SIMD is '{}', but this machine has only: {}", name,
                                     fmt::join(names, ", ")));
    active_set = static_cast<InstructionSet>(found - names.begin());
}

void apply_instruction_set_variable() {
    static std::mutex mutex;
    static bool is_applied = false;
    std::lock_guard const lock{mutex};
    char const* const name = std::getenv("MOTIFGREP_SIMD");
    if (!is_applied && name != nullptr && *name != '\0')
        force_instruction_set(name);
    is_applied = true;
}

std::string_view active_instruction_set() {
    return description_of(active_set).name;
}

unsigned vector_bytes() {
    return description_of(active_set).vector_bytes;
}

} // namespace motifgrep
