#pragma once

#include "support/buffer.hpp"

#include <cstdint>
#include <string>

namespace motifgrep {

/// Normalises text, so that no parser has to. UTF-16 and UTF-32 with a byte-order mark become UTF-8, the mark
/// is dropped, and every line, including the last, ends in one line feed.
class TextDecoder {
public:
    TextDecoder() = default;

    /// A file that begins with `binary_magic`, of at most four bytes, is binary and passes unchanged.
    explicit TextDecoder(std::string_view binary_magic) : binary_magic_{binary_magic} {}

    /// Rewrites the next chunk of a file in place. Throws `Fault`.
    void decode(Bytes& text, bool is_last);

    /// Whether the file is known to be text in UTF-8, so that only carriage returns would be rewritten.
    [[nodiscard]] bool is_plain() const { return !is_at_start_ && !is_binary_ && unit_size_ == 1; }

    /// Replaces `decode` for a chunk of UTF-8 that has no carriage return and is not the last. Returns false
    /// if the previous chunk ended in a carriage return, and this one must be decoded after all.
    bool pass(std::string_view text);

private:
    void read_byte_order_mark(Bytes& text);
    [[nodiscard]] std::uint32_t first_unit(std::string_view input) const;
    void convert(Bytes& text, bool is_last);
    void unify_line_ends(Bytes& text);

    std::string_view binary_magic_;
    std::string buffered_; ///< The start of a character or a byte-order mark that the next chunk completes.
    std::uint64_t converted_ = 0;
    std::uint8_t unit_size_ = 1; ///< In bytes: 2 for UTF-16 and 4 for UTF-32.
    bool is_big_endian_ = false;
    bool is_at_start_ = true;
    bool is_binary_ = false;
    bool follows_return_ = false;
    bool is_line_open_ = false;
};

} // namespace motifgrep
