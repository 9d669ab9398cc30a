#pragma once

#include "names/header_query.hpp"
#include "pattern/regex.hpp"

namespace motifgrep {

/// A regular expression for headers, which it reads as UTF-8. Throws `Fault` if it is malformed.
class NameRegex {
public:
    NameRegex(std::string_view text, NameRules rules);

    /// How many matches that do not overlap the header has.
    [[nodiscard]] std::size_t count(std::string_view header) const;

private:
    NameMatch match_;
    std::unique_ptr<RE2> plain_;
    std::unique_ptr<RE2> as_word_;
};

/// Whether no letter or digit, of any script, stands right before `begin` or at `end`.
bool stands_alone(std::string_view header, std::size_t begin, std::size_t end);

} // namespace motifgrep
