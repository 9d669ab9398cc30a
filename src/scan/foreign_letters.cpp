#include "scan/foreign_letters.hpp"

#include "alphabet/encode.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {

std::string ForeignLetters::warning() const {
    return fmt::format("{} character{} outside the alphabet matched nothing; the first is {}", count,
                       count == 1 ? "" : "s", first);
}

ForeignLetters foreign_letters_of(Batch const& batch, Alphabet alphabet, std::string_view path) {
    std::array<bool, 256> by_byte{};
    for (std::size_t byte = 0; byte < by_byte.size(); ++byte)
        by_byte[byte] = is_foreign(alphabet, static_cast<char>(byte));
    auto const is_stranger = [&](char letter) { return by_byte[byte_of(letter)]; };

    ForeignLetters foreign;
    for (Piece const& piece : batch.pieces) {
        std::string_view letters = batch.own_letters(piece);
        letters.remove_suffix(piece.ends_record && has_closing_stop(letters, alphabet) ? 1 : 0);
        foreign.has_gaps = foreign.has_gaps || (batch.format == Format::fasta &&
                                                (is_one_of('-', letters) || is_one_of('.', letters)));
        foreign.count +=
            static_cast<std::uint64_t>(std::count_if(letters.begin(), letters.end(), is_stranger));
        if (foreign.count != 0 && foreign.first.empty()) {
            auto const place = static_cast<std::size_t>(
                std::find_if(letters.begin(), letters.end(), is_stranger) - letters.begin());
            foreign.first = fmt::format("{} in {}, record {}, position {}", describe(letters[place]),
                                        shown_path(path), quote(batch.id(piece)), piece.offset + place + 1);
        }
    }
    return foreign;
}

} // namespace motifgrep
