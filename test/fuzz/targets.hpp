#pragma once

#include <string>
#include <string_view>

namespace motifgrep::test {

/// Feeds `data` to one parser, which is named as its folder in corpus/ is. A refusal is fine.
/// Returns false if two ways to get a result disagree.
bool withstands(std::string_view target, std::string_view data);

} // namespace motifgrep::test
