#pragma once

#include "support/buffer.hpp"

#include <iconv.h>

#include <memory>
#include <string>

namespace motifgrep {

/// Makes text of any origin look alike, so that no parser need care: UTF-16 or UTF-32 with a mark becomes
/// UTF-8, a byte-order mark goes, and every line, the last too, ends in one line feed.
class TextDecoder {
public:
    TextDecoder() = default;

    /// A file that begins with `binary_mark`, of at most four bytes, is no text and stays as it is.
    explicit TextDecoder(std::string_view binary_mark) : binary_mark_{binary_mark} {}

    /// Rewrites the next chunk of a file in place. Throws `Fault`.
    void decode(Bytes& text, bool is_last);

    /// Whether the file is known to be text in UTF-8, so that only carriage returns would be rewritten.
    [[nodiscard]] bool is_plain() const { return !is_at_start_ && !is_binary_ && !converter_; }

    /// In place of `decode`, for plain text with no carriage return that is not the last. Returns false, and
    /// takes nothing, if it needs decoding all the same.
    bool pass(std::string_view text);

private:
    void read_mark(Bytes& text);
    void convert(Bytes& text, bool is_last);
    void unify_line_ends(Bytes& text);

    std::string_view binary_mark_;
    std::unique_ptr<void, decltype(&iconv_close)> converter_{nullptr, iconv_close};
    std::string held_; ///< Bytes that make no sense without those to come.
    std::uint64_t converted_ = 0;
    bool is_at_start_ = true;
    bool is_binary_ = false;
    bool follows_return_ = false;
    bool is_line_open_ = false;
};

} // namespace motifgrep
