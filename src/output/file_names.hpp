#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace motifgrep {

/// The format that a name such as `hits.bed.gz` promises, in lower case and as `--format` would call it.
std::optional<std::string_view> format_implied_by(std::string_view path);

/// Whether a file of that format is what the name promises, if it promises any.
bool name_suits_format(std::string_view path, std::string_view format);

inline constexpr std::string_view name_placeholder = "{name}";

/// A path with a name in each of its slots. The name is percent-encoded, so that it can neither leave the
/// folder, nor hide, nor pass for an option.
std::string with_name(std::string_view path, std::string_view name);

} // namespace motifgrep
