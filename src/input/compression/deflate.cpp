#include "input/compression/deflate.hpp"

#include "input/compression/deflate_libraries.hpp"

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
    std::unique_ptr<Decoder> (*make)();
};

constexpr std::array inflaters{
#ifndef MOTIFGREP_WITHOUT_ISAL
    Inflater{"isal", "ISA-L", make_isal_decoder},
#endif
    Inflater{"zlib", "zlib", make_zlib_decoder}};

std::atomic<Inflater const*> chosen_inflater = nullptr;

Inflater const& inflater() {
    if (chosen_inflater == nullptr) {
        char const* const name = std::getenv("MOTIFGREP_INFLATE");
        force_inflater(name != nullptr && *name != '\0' ? name : inflaters.front().name);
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

std::unique_ptr<Decoder> make_gzip_decoder() {
    return inflater().make();
}

std::size_t deflate_block(std::string_view text, std::span<char> output, CompressionLevel level) {
#ifndef MOTIFGREP_WITHOUT_ISAL
    if (!level)
        return isal_deflate_block(text, output);
#endif
    constexpr int fast_level = 2;
    return zlib_deflate_block(text, output, level.value_or(fast_level));
}

std::uint32_t gzip_checksum(std::string_view text) {
#ifdef MOTIFGREP_WITHOUT_ISAL
    return zlib_checksum(text);
#else
    return isal_checksum(text);
#endif
}

} // namespace motifgrep
