#include "support/cpu_features.hpp"

#include <catch2/catch.hpp>

#ifdef __x86_64__
#include <cpuid.h>

namespace motifgrep::test {

TEST_CASE("a CPU that lacks one feature gets the instruction set below") {
    // The bits are the compiler's, not those of the table under test.
    auto const check = [](InstructionSet wanted, std::uint32_t CpuReport::*word,
                          std::vector<std::int64_t> const& bits) {
        for (std::int64_t const bit : bits) {
            CpuReport report{~0U, ~0U, ~0U, ~0U};
            report.*word ^= static_cast<std::uint32_t>(bit);
            CAPTURE(bit);
            CHECK(best_set_of(report) == wanted);
        }
    };
    check(InstructionSet::scalar, &CpuReport::leaf_1_edx, {bit_SSE2});
    check(InstructionSet::scalar, &CpuReport::leaf_1_ecx,
          {bit_SSE3, bit_SSSE3, bit_SSE4_1, bit_SSE4_2, bit_POPCNT, bit_AES, 1 << 1 /* PCLMUL */});
    check(InstructionSet::sse4, &CpuReport::leaf_1_ecx, {bit_XSAVE, bit_AVX, bit_FMA, bit_F16C});
    check(InstructionSet::sse4, &CpuReport::leaf_7_ebx, {bit_BMI, bit_BMI2, bit_AVX2});
    check(InstructionSet::sse4, &CpuReport::saved_state, {2, 4});
    check(InstructionSet::avx2, &CpuReport::leaf_7_ebx,
          {bit_AVX512F, bit_AVX512CD, bit_AVX512DQ, bit_AVX512BW, bit_AVX512VL});
    check(InstructionSet::avx2, &CpuReport::saved_state, {32, 64, 128});
    check(InstructionSet::avx512, &CpuReport::leaf_7_ebx, {0, bit_SHA});
}

TEST_CASE("the CPU check agrees with the compiler's") {
    std::vector<std::string_view> const sets = available_instruction_sets();
    // NOLINTBEGIN(readability-implicit-bool-conversion): the compilers differ on the type of this built-in.
    bool const has_avx2 =
        __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("aes");
    bool const has_avx512 = has_avx2 && __builtin_cpu_supports("avx512vl");
    // NOLINTEND(readability-implicit-bool-conversion)
    CHECK((std::count(sets.begin(), sets.end(), "avx2") == 1) == has_avx2);
    CHECK((sets.back() == "avx512") == has_avx512);
}

TEST_CASE("a feature that the CPU check lacks is noticed") {
    CHECK(is_checked(InstructionSet::avx2, "sse2,avx,f16c"));
    CHECK_FALSE(is_checked(InstructionSet::sse4, "sse2,avx"));
    CHECK_FALSE(is_checked(InstructionSet::avx512, "avx512f,gfni"));
}

} // namespace motifgrep::test
#endif
