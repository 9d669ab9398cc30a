#pragma once

#include "names/header_query.hpp"
#include "pattern/regex.hpp"

namespace motifgrep {

/// A regular expression for headers, which it reads as UTF-8 if they are, else as Latin-1. Throws `Fault` if
/// it is malformed.
class NameRegex {
public:
    NameRegex(std::string_view text, NameRules rules);

    /// How many matches that do not overlap the header has.
    [[nodiscard]] std::size_t count(std::string_view header) const;

private:
    struct Compiled {
        std::unique_ptr<RE2> plain;
        std::unique_ptr<RE2> as_word;
    };

    NameMatch match_;
    Compiled for_utf8_;
    Compiled for_bytes_;
};

} // namespace motifgrep
