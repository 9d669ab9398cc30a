#include "input/text_decoder.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

bool is_high_surrogate(std::uint32_t unit) {
    return unit >= 0xD800 && unit < 0xDC00;
}

bool is_low_surrogate(std::uint32_t unit) {
    return unit >= 0xDC00 && unit < 0xE000;
}

/// Returns the end of what it wrote.
char* write_utf8(std::uint32_t character, char* output) {
    if (character < 0x80) {
        *output++ = static_cast<char>(character);
        return output;
    }
    unsigned following = 1U + (character >= 0x800 ? 1U : 0U) + (character >= 0x10000 ? 1U : 0U);
    *output++ = static_cast<char>((0xFF80U >> following) | (character >> (6 * following)));
    while (following-- > 0)
        *output++ = static_cast<char>(0x80U | ((character >> (6 * following)) & 0x3FU));
    return output;
}

} // namespace

void TextDecoder::decode(Bytes& text, bool is_last) {
    insert(text, 0, buffered_);
    buffered_.clear();
    if (is_at_start_) {
        if (text.size() < 4 && !is_last) {
            buffered_ = view(text);
            text.clear();
            return;
        }
        read_byte_order_mark(text);
    }
    if (is_binary_)
        return;
    if (unit_size_ != 1)
        convert(text, is_last);
    unify_line_ends(text);
    if (!text.empty())
        is_line_open_ = text.back() != '\n';
    if (is_last && is_line_open_)
        text.push_back('\n');
}

bool TextDecoder::pass(std::string_view text) {
    if (follows_return_)
        return false;
    is_line_open_ = !text.ends_with('\n');
    return true;
}

void TextDecoder::read_byte_order_mark(Bytes& text) {
    using namespace std::string_view_literals;
    is_at_start_ = false;
    std::string_view const start = view(text);
    is_binary_ = !binary_magic_.empty() && start.starts_with(binary_magic_);
    if (start.starts_with(byte_order_mark)) {
        text.erase(text.begin(), text.begin() + byte_order_mark.size());
        return;
    }
    if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv))
        unit_size_ = 4;
    else if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF"))
        unit_size_ = 2;
    else
        return;
    is_big_endian_ = !start.starts_with('\xFF');
    text.erase(text.begin(), text.begin() + unit_size_);
    converted_ = unit_size_;
}

std::uint32_t TextDecoder::first_unit(std::string_view input) const {
    std::uint32_t unit = 0;
    for (std::size_t byte = 0; byte < unit_size_; ++byte)
        unit = (unit << 8U) | byte_of(input[is_big_endian_ ? byte : unit_size_ - 1 - byte]);
    return unit;
}

/// Converts to UTF-8. It avoids iconv, which loads modules that a static program or a small container lacks.
void TextDecoder::convert(Bytes& text, bool is_last) {
    auto const fault = [this] {
        return Fault("byte " + std::to_string(converted_) +
                     ": a UTF-16 or UTF-32 character is cut or invalid");
    };
    Bytes result(2 * text.size());
    char* output = result.data();
    std::string_view input = view(text);
    while (input.size() >= unit_size_) {
        std::uint32_t character = first_unit(input);
        std::size_t size = unit_size_;
        if (unit_size_ == 2 && is_high_surrogate(character)) {
            size = 4;
            if (input.size() < size)
                break;
            if (std::uint32_t const low = first_unit(input.substr(2)); is_low_surrogate(low))
                character = 0x10000 + ((character & 0x3FFU) << 10U) + (low & 0x3FFU);
        }
        if (character > 0x10FFFF || is_high_surrogate(character) || is_low_surrogate(character))
            throw fault();
        output = write_utf8(character, output);
        input.remove_prefix(size);
        converted_ += size;
    }
    if (is_last && !input.empty())
        throw fault();
    buffered_ = input;
    result.resize(static_cast<std::size_t>(output - result.data()));
    text.swap(result);
}

void TextDecoder::unify_line_ends(Bytes& text) {
    std::string_view const input = view(text);
    std::size_t kept = 0;
    for (std::size_t begin = 0; begin < input.size();) {
        if (follows_return_ && input[begin] == '\n')
            ++begin;
        std::size_t const end = std::min(input.find('\r', begin), input.size());
        if (kept != begin)
            std::memmove(text.data() + kept, text.data() + begin, end - begin);
        kept += end - begin;
        follows_return_ = end < input.size();
        if (follows_return_)
            text[kept++] = '\n';
        begin = end + 1;
    }
    text.resize(kept);
}

} // namespace motifgrep
