#pragma once

#include <string_view>
#include <vector>

namespace motifgrep {

/// The names of the instruction sets that this CPU and this build have, best first.
std::vector<std::string_view> available_instruction_sets();

/// Makes all vector kernels use the named set. Not while a search runs.
void force_instruction_set(std::string_view name);

/// Obeys MOTIFGREP_SIMD, the first time that it is called.
void apply_instruction_set_variable();

std::string_view active_instruction_set();

/// The width of a vector of the active set, for estimates of cost.
unsigned vector_bytes();

} // namespace motifgrep
