#pragma once

#include "support/text.hpp"

#include <motifgrep/error.hpp>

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

/// The control characters that enclose an option in a message: ASCII's "start of text" and "end of text".
inline constexpr char option_begin = '\x02';
inline constexpr char option_end = '\x03';

/// A string literal whose backticks have become `option_begin` and `option_end`, in turn.
template <std::size_t size>
struct MarkedLiteral {
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): this is the type of a string literal.
    constexpr MarkedLiteral(char const (&literal)[size]) {
        std::size_t backticks = 0;
        for (std::size_t index = 0; index < size; ++index) {
            text[index] = literal[index];
            if (literal[index] == '`')
                text[index] = backticks++ % 2 == 0 ? option_begin : option_end;
        }
    }

    /// An array, as in a plain literal. Given a pointer in its place, clang 14 can crash inside
    /// `fmt::format`.
    char text[size]{}; // NOLINT(modernize-avoid-c-arrays)
};

/// For a message that names options, as in "add `--by region`"_marked. The program shows `--by region`, and
/// the library and Python show `by=region`: see `request/options/option_table.hpp`. Only the literal is
/// marked, so a file's name that is later put into the message is never taken for an option.
template <MarkedLiteral literal>
constexpr auto const& operator""_marked() {
    return literal.text;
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
