#include "input/compression/gzip/replay.hpp"

#include "support/buffer.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "input/compression/gzip/replay.cpp"
#include <hwy/foreach_target.h>

#include "support/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace motifgrep::gzip::HWY_NAMESPACE {

static_assert(copy_width <= buffer_slack);

/// The two places may overlap: all is read before any is written.
HWY_INLINE void copy_word(char const* source, char* target) {
    using Word [[gnu::vector_size(copy_width)]] = char;
    Word word;
    std::memcpy(&word, source, sizeof word);
    std::memcpy(target, &word, sizeof word);
}

/// Copies a match of any length. One that is longer than its distance repeats the same `distance` bytes.
HWY_INLINE void copy_match(char* text, std::size_t length, std::size_t distance) {
    char const* const source = text - distance;
    char const* const end = text + length;
    if (distance == 1) {
        std::memset(text, *source, length);
        return;
    }
    // Each of these copies adds all that lies between the source and the text, and so doubles it.
    for (; distance < copy_width && text < end; text += distance, distance *= 2)
        copy_word(source, text);
    // These read only what was there before them, as a load from fresh stores would have to wait for those.
    while (text < end) {
        std::size_t const size = std::min(distance, static_cast<std::size_t>(end - text));
        std::size_t const last_word = std::max(size, copy_width) - copy_width;
        for (std::size_t offset = 0; offset < last_word; offset += copy_width)
            copy_word(source + offset, text + offset);
        copy_word(source + last_word, text + last_word);
        text += size;
    }
}

/// Writes the text of one token, and returns its end.
HWY_NOINLINE char* replay_any(Token token, char* text) {
    if (is_literal(token)) {
        auto const literals = static_cast<std::uint16_t>(payload(token));
        std::memcpy(text, &literals, sizeof literals);
    } else {
        copy_match(text, text_length(token), payload(token));
    }
    return text + text_length(token);
}

/// The same, but quick for a token that takes one word.
HWY_INLINE char* replay_one(Token const& token, char* text) {
    // To load each field by itself takes fewer instructions than to shift and mask.
    char const* const fields = reinterpret_cast<char const*>(&token);
    std::size_t const length = load<std::uint8_t>(fields + 1);
    std::size_t const distance = load<std::uint16_t>(fields + 2);
    if (HWY_UNLIKELY(length > copy_width) || HWY_UNLIKELY(distance < length))
        return replay_any(token, text);
    // Literals are copied out of the token itself, so that the choice is one of address. A branch would often
    // be mispredicted, which triples the time; the hint keeps the compiler from making one.
    bool const has_literals = __builtin_expect_with_probability(length < shortest_match ? 1 : 0, 1, 0.5) != 0;
    copy_word(has_literals ? fields + 2 : text - distance, text);
    return text + length;
}

char* replay_all(std::span<Token const>& tokens, char* text, char const* limit) {
    Token const* next = tokens.data();
    Token const* const end = next + tokens.size();
    for (; static_cast<std::size_t>(end - next) >= tokens_per_check && text < limit;
         next += tokens_per_check) {
#pragma GCC unroll 8
        for (std::size_t index = 0; index < tokens_per_check; ++index)
            text = replay_one(next[index], text);
    }
    for (; next != end && text < limit; ++next)
        text = replay_one(*next, text);
    tokens = {next, end};
    return text;
}

} // namespace motifgrep::gzip::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace motifgrep::gzip {

char* replay(std::span<Token const>& tokens, char* text, char const* limit) {
    return MOTIFGREP_KERNEL(replay_all)(tokens, text, limit);
}

} // namespace motifgrep::gzip
#endif
