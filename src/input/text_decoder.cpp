#include "input/text_decoder.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cerrno>

namespace motifgrep {

void TextDecoder::decode(Bytes& text, bool is_last) {
    text.insert(text.begin(), held_.begin(), held_.end());
    held_.clear();
    if (is_at_start_) {
        if (text.size() < 4 && !is_last) {
            held_ = view(text);
            text.clear();
            return;
        }
        read_mark(text);
    }
    if (is_binary_)
        return;
    if (converter_)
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

void TextDecoder::read_mark(Bytes& text) {
    using namespace std::string_view_literals;
    is_at_start_ = false;
    std::string_view const start = view(text);
    is_binary_ = !binary_mark_.empty() && start.starts_with(binary_mark_);
    if (start.starts_with(byte_order_mark)) {
        text.erase(text.begin(), text.begin() + byte_order_mark.size());
        return;
    }
    // iconv takes the byte order from the mark, and drops it.
    bool const is_utf32 = start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv);
    if (is_utf32 || start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) {
        iconv_t converter = iconv_open("UTF-8", is_utf32 ? "UTF-32" : "UTF-16");
        if (reinterpret_cast<std::intptr_t>(converter) == -1)
            throw Fault("this system cannot convert UTF-16 or UTF-32; save the file as UTF-8");
        converter_.reset(converter);
    }
}

void TextDecoder::convert(Bytes& text, bool is_last) {
    if (text.empty())
        return;
    Bytes result(2 * text.size());
    char* input = text.data();
    char* output = result.data();
    std::size_t input_left = text.size();
    std::size_t output_left = result.size();
    iconv(converter_.get(), &input, &input_left, &output, &output_left);
    converted_ += text.size() - input_left;
    if (input_left != 0 && (errno != EINVAL || is_last))
        throw Fault("byte " + std::to_string(converted_) +
                    ": a UTF-16 or UTF-32 character is cut or invalid");
    held_.assign(input, input_left);
    result.resize(result.size() - output_left);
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
