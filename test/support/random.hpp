#pragma once

#include <cstdlib>
#include <random>
#include <string>
#include <vector>

namespace motifgrep::test {

/// The number in an environment variable; 0 if it is not set.
inline std::uint64_t number_in(char const* variable) {
    char const* const text = std::getenv(variable);
    return text == nullptr ? 0 : std::stoull(text);
}

/// How many seeds to try. Sanitizers and emulators slow each case down tenfold, and the quick tests are for
/// after each edit; the plain build tries all.
inline std::uint64_t seed_count(std::uint64_t full) {
#if defined(MOTIFGREP_IS_SANITIZED) || defined(MOTIFGREP_IS_EMULATED)
    return full / 8;
#else
    return number_in("MOTIFGREP_QUICK") != 0 ? full / 8 : full;
#endif
}

/// How many hits those seeds must give for a test to have shown something. A few seeds may have most of them.
inline std::uint64_t least_hits(std::uint64_t full) {
    return seed_count(seed_count(full));
}

/// Draws the same on every platform, which the standard's distributions do not. MOTIFGREP_SEED gives all
/// tests other cases.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_{seed + (number_in("MOTIFGREP_SEED") << 32U)} {}

    std::size_t below(std::size_t bound) { return engine_() % bound; }
    std::size_t between(std::size_t least, std::size_t most) { return least + below(most - least + 1); }
    bool one_in(std::size_t count) { return below(count) == 0; }

    template <typename Value>
    Value pick(std::vector<Value> const& values) {
        return values[below(values.size())];
    }

    std::string letters(std::string_view alphabet, std::size_t length) {
        std::string text;
        while (text.size() < length)
            text += alphabet[below(alphabet.size())];
        return text;
    }

    /// With stretches that repeat earlier ones, which is where matchers go wrong.
    std::string repetitive(std::string_view alphabet, std::size_t length) {
        std::string text = letters(alphabet, between(1, 8));
        while (text.size() < length) {
            std::size_t const distance =
                between(1, one_in(2) ? std::min<std::size_t>(text.size(), 6) : text.size());
            for (std::size_t count = below(one_in(8) ? 300 : 20); count > 0; --count)
                text += text[text.size() - distance];
            text += letters(alphabet, below(12));
        }
        return text.substr(0, length);
    }

private:
    std::mt19937_64 engine_;
};

} // namespace motifgrep::test
