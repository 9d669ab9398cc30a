#pragma once

#include "match/approximate/bit_planes.hpp"
#include "support/buffer.hpp"

#include <bit>
#include <map>

// A text is filtered in tiles, each so short that its bit planes stay in the L1 cache.
namespace motifgrep {

/// Which planes a matcher needs, and where each lies in a tile's memory.
class PlaneMap {
public:
    /// `reach` is the greatest offset that `locate` will be given.
    explicit PlaneMap(Alphabet alphabet = Alphabet::dna, std::size_t reach = 0);

    /// Where a position with this set and offset lies in the planes. Adds a plane for the set if it is new.
    PlaneOffset locate(CodeSet set, std::size_t offset);

    /// How many starts a tile has.
    [[nodiscard]] std::size_t tile_size() const { return tile_words_ * letters_per_word; }
    [[nodiscard]] std::size_t plane_count() const { return planes_.size(); }

private:
    friend class Tile;

    Alphabet alphabet_;
    std::size_t reach_;
    std::size_t tile_words_;
    std::size_t plane_words_;
    std::map<CodeSet, std::size_t> planes_; ///< The first word of each set's plane.
};

/// The bit planes of one tile of a text, and the starts in it that pass a filter.
class Tile {
public:
    /// Builds the planes for the tile at the beginning of `text`, which must lie in a `Buffer`.
    void fill(PlaneMap const& plane_map, Codes text);

    /// A plane's bits from the position `offset` of `start` on. At least the low 57 are valid.
    [[nodiscard]] std::uint64_t bits(PlaneOffset offset, std::size_t start) const {
        std::size_t const bit = offset.bit + start;
        return load<std::uint64_t>(reinterpret_cast<char const*>(planes_.data() + offset.word) + bit / 8) >>
               (bit % 8);
    }

    /// Calls `visit` with each of the first `count` starts that passes the test.
    template <typename Visit>
    void for_each_passing(PlaneFilter const& test, std::size_t count, Visit visit) {
        visit_starts(filter_starts(planes_.data(), test, words_for(count), passing_blocks_.data()), count,
                     visit);
    }

    template <typename Visit>
    void for_each_within_one_edit(std::span<PlaneOffset const> offsets, std::size_t count, Visit visit) {
        visit_starts(
            filter_starts_with_one_edit(planes_.data(), offsets, words_for(count), passing_blocks_.data()),
            count, visit);
    }

private:
    std::span<std::uint64_t> words_for(std::size_t count) {
        return std::span{starts_}.first((count + letters_per_word - 1) / letters_per_word);
    }

    template <typename Visit>
    void visit_starts(std::size_t block_count, std::size_t count, Visit visit) const {
        for (std::size_t const block : std::span{passing_blocks_}.first(block_count)) {
            for (std::size_t word = block; word < block + words_per_block && word * letters_per_word < count;
                 ++word) {
                for (std::uint64_t bits = starts_[word]; bits != 0; bits &= bits - 1) {
                    std::size_t const start =
                        word * letters_per_word + static_cast<std::size_t>(std::countr_zero(bits));
                    if (start >= count)
                        return;
                    visit(start);
                }
            }
        }
    }

    Buffer<std::uint64_t> planes_; ///< Aligned, so that half of the filter's loads stay within a cache line.
    Buffer<std::uint64_t> starts_;
    Buffer<std::uint32_t> passing_blocks_;
};

} // namespace motifgrep
