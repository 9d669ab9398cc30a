#include "input/text_file.hpp"

#include "support/text.hpp"

namespace motifgrep {

std::optional<std::string_view> TextFile::next_line() {
    while (!rest_.empty() || !chunk_.is_last) {
        if (rest_.empty()) {
            source_.read(chunk_);
            with_path(path_, [&] { decoder_.decode(chunk_.text, chunk_.is_last); });
            rest_ = view(chunk_.text);
        } else if (std::optional<std::string_view> const line = lines_.take(rest_, line_number_ + 1)) {
            ++line_number_;
            // Joining files leaves their marks inside the whole.
            return without_byte_order_mark(*line);
        }
    }
    return std::nullopt;
}

} // namespace motifgrep
