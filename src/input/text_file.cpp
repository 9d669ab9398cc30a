#include "input/text_file.hpp"

#include "input/formats/sniffer.hpp"
#include "support/text.hpp"

namespace motifgrep {

TextFile::TextFile(std::string const& path) : path_{path}, source_{path, default_chunk_size} {
    source_.read(chunk_);
    if (view(chunk_.text).starts_with("PK\3\4")) {
        // A zip archive lists its contents at its end, and a pipe cannot go back.
        std::string bytes{view(chunk_.text)};
        while (!chunk_.is_last && bytes.size() <= workbook_limit) {
            source_.read(chunk_);
            bytes += view(chunk_.text);
        }
        rest_ = worksheet_.emplace(read_workbook(bytes)).text;
    } else if (std::optional<ForeignKind> const kind = binary_kind_of(view(chunk_.text))) {
        throw Fault("this is not text or an Excel workbook; it looks like " + std::string{kind->description});
    } else {
        decode();
    }
}

void TextFile::decode() {
    with_path(path_, [&] { decoder_.decode(chunk_.text, chunk_.is_last); });
    rest_ = view(chunk_.text);
}

std::vector<std::string> TextFile::warnings() const {
    return worksheet_ && worksheet_->warning ? std::vector{*worksheet_->warning} : std::vector<std::string>{};
}

std::optional<std::string_view> TextFile::next_line() {
    while (!rest_.empty() || !chunk_.is_last) {
        if (rest_.empty()) {
            source_.read(chunk_);
            decode();
        } else if (std::optional<std::string_view> const line = lines_.take(rest_, line_number_ + 1)) {
            ++line_number_;
            // Concatenated files may have a byte-order mark on any line.
            return without_byte_order_mark(*line);
        }
    }
    return std::nullopt;
}

} // namespace motifgrep
