#pragma once

#include "names/header.hpp"

#include <optional>

// One rule for the many databases that write `key=value`, `key="value"` or JSON in their titles.
namespace motifgrep {

bool has_known_key(std::string_view text);

/// The value of the best key for a field that has one.
std::optional<std::string_view> keyed_value(std::string_view text, HeaderField field);

std::string_view text_before_keys(std::string_view text);

} // namespace motifgrep
