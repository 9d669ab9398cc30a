#include "results/compare/sampling.hpp"

#include "alphabet/letter_sets.hpp"

#include <bit>
#include <random>

namespace motifgrep {

std::optional<std::string> sample_pattern(std::span<Batch const> batches, Alphabet alphabet,
                                          std::size_t length) {
    auto const is_plain = [&](char letter) {
        return alphabet == Alphabet::text || std::has_single_bit(residues_of_letter(alphabet, letter));
    };
    std::mt19937_64 random{length};
    std::optional<std::string_view> chosen;
    std::uint64_t starts_seen = 0;
    for (Batch const& batch : batches) {
        for (Piece const& piece : batch.pieces) {
            std::size_t const end = piece.ends_record ? piece.own_end : piece.end;
            // Each stretch replaces the choice so far by its share of all starts, which makes them all
            // equally likely.
            for (std::size_t begin = piece.begin, position = begin; position <= end; ++position) {
                if (position < end && is_plain(batch.letters[position]))
                    continue;
                if (position - begin >= length) {
                    std::size_t const starts = position - begin - length + 1;
                    starts_seen += starts;
                    if (std::uint64_t const draw = random() % starts_seen; draw < starts)
                        chosen = view(batch.letters).substr(begin + draw, length);
                }
                begin = position + 1;
            }
        }
    }
    if (!chosen)
        return std::nullopt;
    return alphabet == Alphabet::text ? std::string{*chosen} : to_upper(*chosen);
}

} // namespace motifgrep
