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
