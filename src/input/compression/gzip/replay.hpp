#pragma once

#include "input/compression/gzip/token.hpp"

#include <span>

namespace motifgrep::gzip {

/// Text is copied in whole words of this many bytes, which most tokens need only one of.
inline constexpr std::size_t copy_width = 32;
/// `replay` takes this many tokens between two checks of its limit.
inline constexpr std::size_t tokens_per_check = 8;
/// So it may write this far past the limit.
inline constexpr std::size_t replay_overshoot = tokens_per_check * longest_match + copy_width;

/// Writes the text of the first of `tokens` at `text`, until they end or the text reaches `limit`. Drops
/// those tokens, and returns the end of the text. The `window_size` bytes before `text` must be the text so
/// far, and the tokens must lie in a `Buffer`, as it reads a little past them.
char* replay(std::span<Token const>& tokens, char* text, char const* limit);

} // namespace motifgrep::gzip
