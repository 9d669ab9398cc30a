#include "support/instruction_set.hpp"

#include "support/cpu_features.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>
#ifdef __x86_64__
#include <cpuid.h>
#endif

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
                                  Description{"avx512", 64}, Description{"neon", 16}};

Description const& description_of(InstructionSet set) {
    return descriptions[static_cast<std::size_t>(set)];
}

InstructionSet best_of_processor() noexcept {
#ifdef __x86_64__
    CpuReport report;
    unsigned eax = 0;
    unsigned ebx = 0;
    unsigned ecx = 0;
    unsigned edx = 0;
    __get_cpuid(1, &eax, &ebx, &report.leaf_1_ecx, &report.leaf_1_edx);
    __get_cpuid_count(7, 0, &eax, &report.leaf_7_ebx, &ecx, &edx);
    // The instruction is illegal unless the operating system has switched it on.
    if ((report.leaf_1_ecx & bit_OSXSAVE) != 0)
        asm volatile("xgetbv" : "=a"(report.saved_state) : "c"(0) : "edx");
    return best_set_of(report);
#elif defined(__aarch64__)
    // Every arm64 CPU has it. Highway's target also allows AES, but only where a kernel asks for it by name.
    return InstructionSet::neon;
#else
    return InstructionSet::scalar;
#endif
}

} // namespace

// Until this is initialised it reads as the plainest set, which is safe.
InstructionSet active_set = best_of_processor();

std::vector<std::string_view> available_instruction_sets() {
    InstructionSet const best = best_of_processor();
    if (best == InstructionSet::neon)
        return {description_of(InstructionSet::scalar).name, description_of(best).name};
    std::vector<std::string_view> names;
    for (Description const& each : std::span{descriptions}.first(static_cast<std::size_t>(best) + 1))
        names.push_back(each.name);
    return names;
}

void force_instruction_set(std::string_view name) {
    std::vector<std::string_view> const names = available_instruction_sets();
    if (std::find(names.begin(), names.end(), name) == names.end())
        throw QueryError(fmt::format("MOTIFGREP_SIMD is '{}', but this machine has only: {}", name,
                                     fmt::join(names, ", ")));
    for (std::size_t index = 0; index < descriptions.size(); ++index)
        if (descriptions[index].name == name)
            active_set = static_cast<InstructionSet>(index);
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
