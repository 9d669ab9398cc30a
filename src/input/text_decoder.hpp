#pragma once

#include "support/buffer.hpp"

#include <cstdint>
#include <string>

namespace motifgrep {

/// Makes text of any origin look alike, so that no parser need care: UTF-16 or UTF-32 with a mark becomes
/// UTF-8, a byte-order mark goes, and every line, the last too, ends in one line feed.
class TextDecoder {
public:
    TextDecoder() = default;

    /// A file that begins with `binary_mark`, of at most four bytes, is no text and stays as it is.
    explicit TextDecoder(std::string_view binary_magic) : binary_magic_{binary_magic} {}

    /// Rewrites the next chunk of a file in place. Throws `Fault`.
    void decode(Bytes& text, bool is_last);

    /// Whether the file is known to be text in UTF-8, so that only carriage returns would be rewritten.
    [[nodiscard]] bool is_plain() const { return !is_at_start_ && !is_binary_ && unit_size_ == 1; }

    /// In place of `decode`, for plain text with no carriage return that is not the last. Returns false, and
    /// takes nothing, if it needs decoding all the same.
    bool pass(std::string_view text);

private:
    void read_byte_order_mark(Bytes& text);
    [[nodiscard]] std::uint32_t first_unit(std::string_view input) const;
    void convert(Bytes& text, bool is_last);
    void unify_line_ends(Bytes& text);

    std::string_view binary_magic_;
    std::string buffered_; ///< Bytes that make no sense without those to come.
    std::uint64_t converted_ = 0;
    std::uint8_t unit_size_ = 1; ///< In bytes: 2 for UTF-16 and 4 for UTF-32.
    bool is_big_endian_ = false;
    bool is_at_start_ = true;
    bool is_binary_ = false;
    bool follows_return_ = false;
    bool is_line_open_ = false;
};

} // namespace motifgrep
