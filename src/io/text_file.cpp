#include "io/text_file.hpp"

namespace motifgrep {

std::optional<std::string_view> TextFile::next_line() {
    while (!rest_.empty() || !chunk_.is_last) {
        if (rest_.empty()) {
            source_.read(chunk_);
            blaming(path_, [&] { decoder_.decode(chunk_.text, chunk_.is_last); });
            rest_ = view(chunk_.text);
        } else if (std::optional<std::string_view> line = lines_.take(rest_, line_number_ + 1)) {
            ++line_number_;
            // Joining files leaves their marks inside the whole.
            if (line->starts_with(byte_order_mark))
                line->remove_prefix(byte_order_mark.size());
            return line;
        }
    }
    return std::nullopt;
}

} // namespace motifgrep
