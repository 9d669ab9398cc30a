#include "input/parsed_ahead.hpp"

#include "input/packer.hpp"
#include "support/fault.hpp"

namespace motifgrep {

void ParsedAhead::parse(Bytes& text, std::unique_ptr<Parser> new_parser, BatchShape const& shape) {
    // Carriage returns are for the file's `TextDecoder`, which works in order.
    if (view(text).find('\r') != std::string_view::npos)
        return;
    std::optional<std::size_t> const guess = new_parser->guess_start(view(text));
    if (!guess || *guess == text.size())
        return;
    start = *guess;
    residues = 0;
    clear(batch);
    batch.pieces.emplace_back();
    reader.feed(*new_parser, std::span{text}.subspan(start));
    try {
        for (Packer packer{shape}; reader.next(last) && !reader.is_drained();) {
            packer.add(last, batch);
            residues += last.letters.size();
        }
    } catch (Fault const&) {
        // The guess was wrong or the file is faulty. Parsing in order tells which.
        return;
    }
    parser = std::move(new_parser);
}

} // namespace motifgrep
