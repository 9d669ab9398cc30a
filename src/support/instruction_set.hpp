#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

// Chooses at run time which of the compiled copies of each vector kernel runs.
namespace motifgrep {

/// The sets of x86-64 come in order, each with all features of the one before. NEON is that of arm64.
enum class InstructionSet : std::uint8_t { scalar, sse4, avx2, avx512, neon };

extern InstructionSet active_set;

/// Picks the copy of a kernel for the active set, or `baseline` if none was compiled for it.
template <typename Kernel>
Kernel* active_copy(std::array<Kernel*, 5> const& copies, Kernel* baseline) {
    Kernel* const copy = copies[static_cast<std::size_t>(active_set)];
    return copy != nullptr ? copy : baseline;
}

/// The names of the instruction sets that this CPU has, best last.
std::vector<std::string_view> available_instruction_sets();

/// Makes all vector kernels use the named set. It must not be called while a search runs.
void force_instruction_set(std::string_view name);

/// Obeys MOTIFGREP_SIMD, the first time that it is called.
void apply_instruction_set_variable();

std::string_view active_instruction_set();

/// The width of a vector of the active set, for estimates of cost.
unsigned vector_bytes();

} // namespace motifgrep
