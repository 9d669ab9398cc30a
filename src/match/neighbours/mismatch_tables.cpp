#include "match/neighbours/mismatch_tables.hpp"

#include "match/approximate/verifier.hpp"
#include "match/neighbours/core.hpp"

namespace motifgrep {
namespace {

/// Counts bits inline. Plain x86-64 has no instruction for it, so `std::popcount` would be a call.
constexpr std::uint32_t bit_count(std::uint32_t bits) {
    bits -= bits >> 1U & 0x55555555U;
    bits = (bits & 0x33333333U) + (bits >> 2U & 0x33333333U);
    return ((bits + (bits >> 4U)) & 0x0F0F0F0FU) * 0x01010101U >> 24U;
}

/// The numbers that turn a word into each of its neighbours, by exclusive or.
std::vector<std::uint32_t> changes_for(std::size_t length, std::uint32_t errors) {
    std::vector<PackedBases> changes(1);
    for (std::size_t position = 0; position < length; ++position) {
        for (std::size_t index = 0, earlier = changes.size(); index < earlier; ++index) {
            PackedBases const change = changes[index];
            for (unsigned other = 1; other < 4 && bit_count(change.low | change.high) < errors; ++other)
                changes.emplace_back(change).set(position, other);
        }
    }
    std::vector<std::uint32_t> words;
    words.reserve(changes.size());
    for (PackedBases const change : changes)
        words.push_back(change.word(0, length));
    std::sort(words.begin(), words.end());
    return words;
}

WordTable table_for(std::span<Core const> cores, NeighbourGroup::Word word) {
    std::size_t const length = word.positions.size();
    std::vector<std::pair<std::uint32_t, std::uint32_t>> own_words;
    std::vector<PackedBases> variants;
    for (std::uint32_t number = 0; number < cores.size(); ++number) {
        cores[number].list_variants(word.positions, variants);
        for (PackedBases const variant : variants)
            own_words.emplace_back(variant.word(word.positions.begin, length), number);
    }
    std::vector<std::uint32_t> const changes = changes_for(length, word.errors);
    // Once sorted, consecutive words have their neighbours in nearby slots, which are then in the cache.
    if (changes.size() > 1)
        std::sort(own_words.begin(), own_words.end());
    return {length, [&](auto add) {
                for (auto const& [own, number] : own_words)
                    for (std::uint32_t const change : changes)
                        add(own ^ change, number);
            }};
}

class MismatchTables final : public Matcher {
public:
    MismatchTables(std::shared_ptr<std::vector<Motif> const> motifs, NeighbourGroup const& group,
                   std::uint32_t mismatches, Counting counting)
        : motifs_{std::move(motifs)},
          members_{group.members},
          words_{group.words},
          mismatches_{mismatches},
          counting_{counting} {
        plane_map_ = PlaneMap{Alphabet::dna,
                              std::max<std::size_t>(group.core_begin + Core::longest,
                                                    group.exact.empty() ? 0 : group.exact.back().offset)};
        for (Position const position : group.exact)
            sites_.offsets.push_back(plane_map_.locate(position.set, position.offset));
        bases_ = {plane_map_, group.core_begin};
        no_bases_ = plane_map_.locate(0xF, group.core_begin);

        std::vector<Core> cores;
        cores.reserve(members_.size());
        for (std::uint32_t const member : members_) {
            Motif const& motif = (*motifs_)[member];
            Core const& core = cores.emplace_back(motif);
            cores_.push_back({core.plain_bases(), core.plain(), motif.id});
            is_all_plain_.push_back(core.is_all_plain());
        }
        for (NeighbourGroup::Word const word : words_)
            tables_.push_back(table_for(cores, word));
    }

    void find(Codes text, MatchSink& matches) const override {
        thread_local Tile tile;
        thread_local std::vector<std::uint32_t> sites;
        std::size_t const start_limit = std::min(text.size(), matches.start_limit());
        for (std::size_t begin = 0; begin < start_limit; begin += plane_map_.tile_size()) {
            std::size_t const count = std::min(plane_map_.tile_size(), start_limit - begin);
            tile.fill(plane_map_, text.subspan(begin));
            if (sites_.offsets.empty()) {
                find_at(
                    {text, begin, tile}, count, [](std::size_t index) { return index; }, matches);
                continue;
            }
            sites.resize(plane_map_.tile_size());
            std::uint32_t* const first = sites.data();
            std::uint32_t* next = first;
            tile.for_each_passing(sites_, count,
                                  [&](std::size_t start) { *next++ = static_cast<std::uint32_t>(start); });
            find_at(
                {text, begin, tile}, static_cast<std::size_t>(next - first),
                [=](std::size_t index) { return first[index]; }, matches);
        }
    }

private:
    /// All that is needed to verify most candidates, kept together so that each costs one cache miss.
    struct PackedCore {
        PackedBases bases;
        std::uint32_t is_plain = 0;
        PatternId id = 0;
    };

    /// The tile that is being searched, and where it begins in the text.
    struct Place {
        Codes text;
        std::size_t begin;
        Tile const& tile;
    };

    template <typename SiteAt>
    void find_at(Place place, std::size_t site_count, SiteAt site_at, MatchSink& matches) const {
        std::size_t comparisons = 0;
        for (std::size_t word = 0; word < tables_.size(); ++word) {
            Range const positions = words_[word].positions;
            BaseReader const bases = bases_;
            auto const word_at = [&](std::size_t index) {
                return bases.at(place.tile, site_at(index)).word(positions.begin, positions.size());
            };
            tables_[word].look_up(site_count, word_at, cores_.data(),
                                  [&](std::size_t index, std::span<std::uint32_t const> numbers) {
                                      PackedBases const seen = bases.at(place.tile, site_at(index));
                                      comparisons += numbers.size();
                                      for (std::uint32_t const number : numbers) {
                                          PackedCore const core = cores_[number];
                                          std::uint32_t const misses = bit_count(
                                              ((seen.low ^ core.bases.low) | (seen.high ^ core.bases.high)) &
                                              core.is_plain);
                                          if (misses <= mismatches_) [[unlikely]]
                                              confirm(place, site_at(index), number, misses, matches);
                                      }
                                  });
        }
        count_comparisons(counting_, comparisons + site_count * tables_.size());
    }

    /// Reports a candidate that passed the packed comparison. That count is exact for plain bases; if the
    /// motif or the text has anything else, the motif is verified in full.
    void confirm(Place place, std::size_t site, std::uint32_t number, std::uint32_t misses,
                 MatchSink& matches) const {
        PackedCore const& core = cores_[number];
        std::size_t const length = sites_.offsets.size() + bit_count(core.is_plain);
        std::size_t const start = place.begin + site;
        if (!is_all_plain_[number] || (place.tile.bits(no_bases_, site) & core.is_plain) != 0)
            Verifier<Dna, Uncounted>{place.text, (*motifs_)[members_[number]], mismatches_}.check(start,
                                                                                                  matches);
        else if (start + length <= place.text.size())
            matches.add(start, length, core.id, misses);
    }

    std::shared_ptr<std::vector<Motif> const> motifs_;
    std::vector<std::uint32_t> members_;
    std::vector<NeighbourGroup::Word> words_;
    std::uint32_t mismatches_;
    Counting counting_;
    PlaneMap plane_map_;
    PlaneFilter sites_;
    BaseReader bases_;
    PlaneOffset no_bases_{};
    Buffer<PackedCore> cores_;
    std::vector<bool> is_all_plain_;
    std::vector<WordTable> tables_;
};

} // namespace

std::unique_ptr<Matcher> make_mismatch_tables(std::shared_ptr<std::vector<Motif> const> motifs,
                                              NeighbourGroup const& group, std::uint32_t mismatches,
                                              Counting counting) {
    return std::make_unique<MismatchTables>(std::move(motifs), group, mismatches, counting);
}

} // namespace motifgrep
