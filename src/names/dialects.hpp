#pragma once

#include <string_view>

namespace motifgrep {

struct Title {
    std::string_view whole;
    std::string_view id;
    std::string_view text; ///< What follows the id, with no blanks round it.
};

/// How one database writes its titles.
struct Dialect {
    /// Gives a part of a title's text, or nothing.
    using Getter = std::string_view (*)(std::string_view text);

    bool (*recognises)(Title const& title);
    Getter name;
    Getter organism;
    Getter gene;
    bool has_fields_in_id = false; ///< If so, the getters are given the whole title.
};

Dialect const& dialect_of(Title const& title);

} // namespace motifgrep
