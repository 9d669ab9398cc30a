#include "match/approximate/tile.hpp"

#include "support/range.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

/// The planes of 16,384 letters stay in the L1 cache.
constexpr std::size_t shortest_tile_words = 256;

constexpr std::size_t whole_blocks_past(std::size_t reach) {
    return (reach / letters_per_word / words_per_block + 1) * words_per_block;
}

template <typename Element>
void ensure_size(Buffer<Element>& elements, std::size_t size) {
    if (std::size_t const added = saturating_sub(size, elements.size()); added != 0)
        std::fill_n(grow(elements, added), added, 0);
}

} // namespace

PlaneMap::PlaneMap(Alphabet alphabet, std::size_t reach)
    : alphabet_{alphabet},
      reach_{reach},
      tile_words_{std::max(shortest_tile_words, whole_blocks_past(reach))},
      plane_words_{tile_words_ + whole_blocks_past(reach)} {}

PlaneOffset PlaneMap::locate(CodeSet set, std::size_t offset) {
    std::size_t const plane = planes_.try_emplace(set, planes_.size() * plane_words_).first->second;
    return {static_cast<std::uint32_t>(plane + offset / letters_per_word),
            static_cast<std::uint32_t>(offset % letters_per_word)};
}

void Tile::fill(PlaneMap const& plane_map, Codes text) {
    ensure_size(planes_, plane_map.plane_count() * plane_map.plane_words_ + 1);
    ensure_size(starts_, plane_map.tile_words_);
    ensure_size(passing_blocks_, plane_map.tile_words_);
    text = text.first(std::min(plane_map.tile_size() + plane_map.reach_, text.size()));
    for (auto const& [set, plane] : plane_map.planes_)
        fill_plane(plane_map.alphabet_, set, text, &planes_[plane]);
}

} // namespace motifgrep
