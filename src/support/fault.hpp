#pragma once

#include "support/text.hpp"

#include <motifgrep/error.hpp>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace motifgrep {

/// What is wrong with some bytes, from code that does not know which file they are from.
class Fault : public std::runtime_error {
public:
    explicit Fault(std::string_view cause) : std::runtime_error{without_zero_bytes(cause)} {}

    Fault(std::uint64_t line, std::string const& cause)
        : Fault{"line " + std::to_string(line) + ": " + cause} {}
};

/// Stands on both sides of an option in a message: ASCII's record separator.
inline constexpr char option_mark = '\x1E';

/// A string literal whose backticks have become option marks.
template <std::size_t size>
struct MarkedLiteral {
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): this is the type of a string literal.
    constexpr MarkedLiteral(char const (&literal)[size]) {
        std::replace_copy(literal, literal + size, text.begin(), '`', option_mark);
    }

    std::array<char, size> text{};
};

/// For a message that names options, as in "add `--by region`"_marked. The program shows `--by region`, and
/// the library and Python show `by=region`: see `request/options/option_table.hpp`. Only the literal is
/// marked, so a file's name that is later put into the message is never taken for an option.
template <MarkedLiteral literal>
consteval char const* operator""_marked() {
    return literal.text.data();
}

/// A path as messages give it.
inline std::string shown_path(std::string_view path) {
    return std::string{path == "-" ? "standard input" : path};
}

/// Runs `function`, and turns a `Fault` into an error that names the file.
template <typename ErrorType = InputError, typename Function>
decltype(auto) with_path(std::string_view path, Function&& function) {
    try {
        return function();
    } catch (Fault const& fault) {
        throw ErrorType(shown_path(path) + ": " + fault.what());
    }
}

} // namespace motifgrep
