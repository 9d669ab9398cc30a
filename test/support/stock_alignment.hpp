#pragma once

#include <cstdint>
#include <string_view>

namespace motifgrep::test {

/// By SeqAn3's pairwise alignment, of plain bases: to all of `text`, or to its best stretch.
std::uint32_t stock_edit_distance(std::string_view text, std::string_view pattern, bool may_skip_text);

} // namespace motifgrep::test
