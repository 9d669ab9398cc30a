#include "input/compression/deflate.hpp"

#include "input/compression/deflate_libraries.hpp"
#include "input/compression/gzip/gzip.hpp"
#include "support/instruction_set.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <atomic>
#include <cstdlib>

namespace motifgrep {
namespace {

struct Inflater {
    std::string_view name;
    std::string_view title;
    std::unique_ptr<Decoder> (*make)(FindPredecoded&&);
};

constexpr std::array inflaters{
    Inflater{"builtin", "built-in",
             [](FindPredecoded&& find) { return gzip::make_member_decoder(std::move(find)); }},
#ifndef MOTIFGREP_WITHOUT_ISAL
    Inflater{"isal", "ISA-L", [](FindPredecoded&& /*find*/) { return make_isal_decoder(); }},
#endif
    Inflater{"zlib", "zlib", [](FindPredecoded&& /*find*/) { return make_zlib_decoder(); }}};

std::atomic<Inflater const*> chosen_inflater = nullptr;

/// Ours has been measured against ISA-L only on processors that have AVX2.
std::string_view default_inflater() {
    bool const has_avx2 = active_set == InstructionSet::avx2 || active_set == InstructionSet::avx512;
    return has_avx2 || !has_isal() ? "builtin" : "isal";
}

Inflater const& inflater() {
    if (chosen_inflater == nullptr) {
        char const* const name = std::getenv("MOTIFGREP_INFLATE");
        force_inflater(name != nullptr && *name != '\0' ? name : default_inflater());
    }
    return *chosen_inflater;
}

} // namespace

std::vector<std::string_view> available_inflaters() {
    std::vector<std::string_view> names;
    names.reserve(inflaters.size());
    for (Inflater const& each : inflaters)
        names.push_back(each.name);
    return names;
}

void force_inflater(std::string_view name) {
    for (Inflater const& each : inflaters) {
        if (each.name == name) {
            chosen_inflater = &each;
            return;
        }
    }
    throw QueryError(fmt::format("MOTIFGREP_INFLATE is '{}', but this build has only: {}", name,
                                 fmt::join(available_inflaters(), ", ")));
}

std::string_view active_inflater() {
    return inflater().title;
}

std::unique_ptr<Decoder> make_gzip_decoder(FindPredecoded find_predecoded) {
    return inflater().make(std::move(find_predecoded));
}

std::size_t deflate_block(std::string_view text, std::span<char> output, CompressionLevel level) {
#ifndef MOTIFGREP_WITHOUT_ISAL
    if (!level)
        return isal_deflate_block(text, output);
#endif
    constexpr int fast_level = 2;
    return zlib_deflate_block(text, output, level.value_or(fast_level));
}

std::uint32_t gzip_checksum(std::string_view text, std::uint32_t before) {
#ifdef MOTIFGREP_WITHOUT_ISAL
    return zlib_checksum(text, before);
#else
    return isal_checksum(text, before);
#endif
}

bool has_isal() {
#ifdef MOTIFGREP_WITHOUT_ISAL
    return false;
#else
    return true;
#endif
}

#ifdef MOTIFGREP_WITHOUT_ISAL
std::optional<InflatedBlock> inflate_one_block(std::string_view /*input*/, std::size_t /*begin_bit*/,
                                               std::string_view /*history*/, std::span<char> /*output*/) {
    return std::nullopt;
}
#endif

} // namespace motifgrep
