#pragma once

#include "match/exact/kmp.hpp"

// The forms that books teach, to measure ours against. Each returns the number of hits.
namespace motifgrep::textbook {

inline std::size_t kmp(std::string_view text, std::string_view pattern) {
    std::vector<std::uint32_t> const borders = prefix_function(as_codes(pattern));
    std::size_t hits = 0;
    std::size_t matched = 0;
    for (char const letter : text) {
        while (matched > 0 && pattern[matched] != letter)
            matched = borders[matched - 1];
        if (pattern[matched] == letter)
            ++matched;
        if (matched == pattern.size()) {
            ++hits;
            matched = borders[matched - 1];
        }
    }
    return hits;
}

inline std::size_t rabin_karp(std::string_view text, std::string_view pattern) {
    constexpr std::uint64_t prime = 1'000'000'007;
    constexpr std::uint64_t base = 256;
    Codes const letters = as_codes(text);
    std::uint64_t wanted = 0;
    std::uint64_t hash = 0;
    std::uint64_t leaving_weight = 1;
    for (Code const letter : as_codes(pattern)) {
        wanted = (wanted * base + letter) % prime;
        leaving_weight = leaving_weight * base % prime;
    }
    std::size_t hits = 0;
    for (std::size_t end = 1; end <= text.size(); ++end) {
        std::uint64_t const leaving = end > pattern.size() ? letters[end - 1 - pattern.size()] : 0;
        hash = (hash * base + letters[end - 1] + leaving * (prime - leaving_weight)) % prime;
        if (hash == wanted && text.substr(0, end).ends_with(pattern))
            ++hits;
    }
    return hits;
}

} // namespace motifgrep::textbook
