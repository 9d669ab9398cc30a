#include "support/instruction_set.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>
#include <hwy/targets.h>

#include <array>
#include <cstdlib>
#include <mutex>

namespace motifgrep {
namespace {

struct InstructionSet {
    std::string_view name;
    std::int64_t targets;
    unsigned vector_bytes;
};

constexpr std::array instruction_sets{
    InstructionSet{"avx512", HWY_AVX3, 64},
    InstructionSet{"avx2", HWY_AVX2, 32},
    InstructionSet{"sse4", HWY_SSE4, 16},
    InstructionSet{"neon", HWY_NEON, 16},
    InstructionSet{"scalar", HWY_SCALAR | HWY_EMU128, 8},
};

/// Asked once: CPUID traps in a virtual machine, and forcing a set hides the others.
std::vector<InstructionSet> const& available_sets() {
    static std::vector<InstructionSet> const sets = [] {
        std::int64_t const usable = hwy::SupportedTargets() & HWY_TARGETS;
        std::vector<InstructionSet> found;
        for (InstructionSet const& set : instruction_sets)
            if ((set.targets & usable) != 0)
                found.push_back(set);
        return found;
    }();
    return sets;
}

InstructionSet& active_set() {
    static InstructionSet set = available_sets().front();
    return set;
}

} // namespace

std::vector<std::string_view> available_instruction_sets() {
    std::vector<std::string_view> names;
    for (InstructionSet const& set : available_sets())
        names.push_back(set.name);
    return names;
}

void force_instruction_set(std::string_view name) {
    for (InstructionSet const& set : available_sets()) {
        if (set.name == name) {
            active_set() = set;
            hwy::SetSupportedTargetsForTest(set.targets & HWY_TARGETS);
            return;
        }
    }
    throw QueryError(fmt::format("MOTIFGREP_SIMD is '{}', but this machine has only: {}", name,
                                 fmt::join(available_instruction_sets(), ", ")));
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
    return active_set().name;
}

unsigned vector_bytes() {
    return active_set().vector_bytes;
}

} // namespace motifgrep
