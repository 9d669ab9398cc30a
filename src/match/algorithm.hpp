#pragma once

#include <motifgrep/error.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace motifgrep {

/// The choices of `--algorithm`.
enum class Algorithm : std::uint8_t {
    automatic,
    naive,
    kmp,
    rabin_karp,
    boyer_moore,
    automaton,
    aho_corasick,
    simd,
    q_gram,
    myers,
    neighbours,
    re2
};

/// The names that the user types, in the order of `Algorithm`.
inline constexpr std::array<std::string_view, 12> algorithm_names{
    "auto",         "naive", "kmp",    "rabin-karp", "boyer-moore", "automaton",
    "aho-corasick", "simd",  "q-gram", "myers",      "neighbours",  "re2"};

constexpr std::string_view name_of(Algorithm algorithm) {
    return algorithm_names[static_cast<std::size_t>(algorithm)];
}

/// Throws `QueryError` for an unknown name.
Algorithm algorithm_named(std::string_view name);

/// Thrown if the algorithm that the user asked for cannot search for the patterns.
class UnsupportedAlgorithm : public QueryError {
public:
    using QueryError::QueryError;
};

/// Throws `UnsupportedAlgorithm` unless `wanted` is automatic or one of `able`. `what` names the kind of
/// query.
void require_one_of(std::span<Algorithm const> able, Algorithm wanted, std::string_view what);

} // namespace motifgrep
