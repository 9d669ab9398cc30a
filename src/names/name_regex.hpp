#pragma once

#include "names/header.hpp"
#include "pattern/regex/regex.hpp"

#include <cstdint>
#include <string>
#include <string_view>

namespace motifgrep {

/// Whether the match from `begin` to `end` is a whole word: no letter or digit, of any script, is next to it.
bool stands_alone(std::string_view header, std::size_t begin, std::size_t end);

/// A regular expression for headers. They are read as UTF-8, and an invalid byte as Latin-1. Throws `Fault`
/// if the expression is malformed.
class NameRegex {
public:
    NameRegex(std::string_view text, NameRules rules);

    /// Counts the non-overlapping matches in a piece's header.
    [[nodiscard]] std::size_t count(Batch const& batch, std::size_t piece) const;

private:
    [[nodiscard]] std::size_t count_in_utf8(std::string_view header) const;

    NameExtent match_;
    std::unique_ptr<RE2> plain_;
    std::unique_ptr<RE2> as_word_;
};

} // namespace motifgrep
