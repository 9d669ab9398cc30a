#pragma once

#include "support/instruction_set.hpp"

#include <algorithm>

// What an x86-64 CPU must have to run each copy of the kernels. Highway can tell this too, but only from its
// shared library, and to load version 1.0.3 of that takes 3 ms: it calibrates a timer.
namespace motifgrep {

/// What the CPU says of itself, and which registers the operating system saves at a switch of threads.
struct CpuReport {
    std::uint32_t leaf_1_ecx = 0;
    std::uint32_t leaf_1_edx = 0;
    std::uint32_t leaf_7_ebx = 0;
    std::uint32_t saved_state = 0; ///< XCR0.
};

struct CpuFeature {
    std::string_view name; ///< As the compiler spells it.
    InstructionSet needed_from;
    std::uint32_t CpuReport::*word;
    std::uint32_t bits;
};

/// The features that Highway compiles each target with, and SSE3, POPCNT and XSAVE, which the compiler takes
/// as implied.
inline constexpr std::array cpu_features{
    CpuFeature{"sse2", InstructionSet::sse4, &CpuReport::leaf_1_edx, 1U << 26U},
    CpuFeature{"sse3", InstructionSet::sse4, &CpuReport::leaf_1_ecx, 1U << 0U},
    CpuFeature{"ssse3", InstructionSet::sse4, &CpuReport::leaf_1_ecx, 1U << 9U},
    CpuFeature{"sse4.1", InstructionSet::sse4, &CpuReport::leaf_1_ecx, 1U << 19U},
    CpuFeature{"sse4.2", InstructionSet::sse4, &CpuReport::leaf_1_ecx, 1U << 20U},
    CpuFeature{"popcnt", InstructionSet::sse4, &CpuReport::leaf_1_ecx, 1U << 23U},
    CpuFeature{"pclmul", InstructionSet::sse4, &CpuReport::leaf_1_ecx, 1U << 1U},
    CpuFeature{"aes", InstructionSet::sse4, &CpuReport::leaf_1_ecx, 1U << 25U},
    CpuFeature{"xsave", InstructionSet::avx2, &CpuReport::leaf_1_ecx, 1U << 26U},
    CpuFeature{"avx", InstructionSet::avx2, &CpuReport::leaf_1_ecx, 1U << 28U},
    CpuFeature{"fma", InstructionSet::avx2, &CpuReport::leaf_1_ecx, 1U << 12U},
    CpuFeature{"f16c", InstructionSet::avx2, &CpuReport::leaf_1_ecx, 1U << 29U},
    CpuFeature{"bmi", InstructionSet::avx2, &CpuReport::leaf_7_ebx, 1U << 3U},
    CpuFeature{"bmi2", InstructionSet::avx2, &CpuReport::leaf_7_ebx, 1U << 8U},
    CpuFeature{"avx2", InstructionSet::avx2, &CpuReport::leaf_7_ebx, 1U << 5U},
    CpuFeature{"XMM and YMM state", InstructionSet::avx2, &CpuReport::saved_state, 0x06},
    CpuFeature{"avx512f", InstructionSet::avx512, &CpuReport::leaf_7_ebx, 1U << 16U},
    CpuFeature{"evex512", InstructionSet::avx512, &CpuReport::leaf_7_ebx, 1U << 16U}, // Part of AVX-512F.
    CpuFeature{"avx512dq", InstructionSet::avx512, &CpuReport::leaf_7_ebx, 1U << 17U},
    CpuFeature{"avx512cd", InstructionSet::avx512, &CpuReport::leaf_7_ebx, 1U << 28U},
    CpuFeature{"avx512bw", InstructionSet::avx512, &CpuReport::leaf_7_ebx, 1U << 30U},
    CpuFeature{"avx512vl", InstructionSet::avx512, &CpuReport::leaf_7_ebx, 1U << 31U},
    CpuFeature{"mask and ZMM state", InstructionSet::avx512, &CpuReport::saved_state, 0xE0},
};

/// The best set of which the CPU has every feature.
constexpr InstructionSet best_set_of(CpuReport const& report) {
    InstructionSet best = InstructionSet::avx512;
    for (CpuFeature const& feature : cpu_features)
        if ((report.*feature.word & feature.bits) != feature.bits)
            best = std::min(best, static_cast<InstructionSet>(static_cast<int>(feature.needed_from) - 1));
    return best;
}

/// Whether `set` is chosen only if the CPU has all of `features`, which are separated by commas.
constexpr bool is_checked(InstructionSet set, std::string_view features) {
    while (!features.empty()) {
        std::string_view const name = features.substr(0, features.find(','));
        if (std::none_of(cpu_features.begin(), cpu_features.end(), [&](CpuFeature const& each) {
                return each.name == name && each.needed_from <= set;
            }))
            return false;
        features.remove_prefix(std::min(name.size() + 1, features.size()));
    }
    return true;
}

} // namespace motifgrep
