#include "match/neighbours/mismatch_tables.hpp"

#include "match/approximate/verifier.hpp"
#include "match/neighbours/word_table.hpp"

#include <bit>

namespace motifgrep {
namespace {

/// Without an instruction for it, which plain x86-64 lacks, `std::popcount` is a call.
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

/// Adds each plain word that some positions accept.
void add_variants(std::span<CodeSet const> sets, std::vector<PackedBases>& words) {
    words.assign(1, {});
    for (std::size_t position = 0; position < sets.size(); ++position) {
        for (std::size_t index = 0, earlier = words.size(); index < earlier; ++index) {
            unsigned bases = bases_of(sets[position]);
            for (; !is_one_base(bases); bases &= bases - 1)
                words.emplace_back(PackedBases{words[index]})
                    .set(position, static_cast<unsigned>(std::countr_zero(bases)));
            words[index].set(position, static_cast<unsigned>(std::countr_zero(bases)));
        }
    }
}

class MismatchTables final : public Matcher {
public:
    MismatchTables(std::shared_ptr<std::vector<Motif> const> motifs, NeighbourGroup const& group,
                   std::uint32_t mismatches, Counting counting)
        : motifs_{std::move(motifs)}, mismatches_{mismatches}, counting_{counting} {
        layout_ = PlaneLayout{Alphabet::dna,
                              std::max<std::size_t>(group.core_begin + Core::longest,
                                                    group.exact.empty() ? 0 : group.exact.back().offset)};
        for (Position const position : group.exact)
            sites_.offsets.push_back(layout_.locate(position.set, position.offset));
        bases_ = {layout_, group.core_begin};
        no_bases_ = layout_.locate(0xF, group.core_begin);

        std::vector<std::vector<std::pair<std::uint32_t, std::uint32_t>>> own_words(group.errors.size());
        std::vector<PackedBases> variants;
        for (std::uint32_t const member : group.members) {
            Core const core{(*motifs_)[member]};
            for (std::size_t word = 0; word < own_words.size(); ++word) {
                add_variants(std::span{core.sets}.subspan(word * group.word_length, group.word_length),
                             variants);
                for (PackedBases const variant : variants)
                    own_words[word].emplace_back(variant.word(0, group.word_length), cores_.size());
            }
            add_motif(member, core);
        }
        for (std::size_t word = 0; word < own_words.size(); ++word) {
            std::vector<std::uint32_t> const changes = changes_for(group.word_length, group.errors[word]);
            // In order, a motif's neighbours lie near those of the last, and so in the cache.
            if (changes.size() > 1)
                std::sort(own_words[word].begin(), own_words[word].end());
            tables_.emplace_back(group.word_length, [&](auto add) {
                for (auto const& [own, number] : own_words[word])
                    for (std::uint32_t const change : changes)
                        add(own ^ change, number);
            });
        }
    }

    void find(Codes text, MatchSink& matches) const override {
        thread_local Tile tile;
        thread_local std::vector<std::uint32_t> sites;
        std::size_t const start_limit = std::min(text.size(), matches.start_limit());
        for (std::size_t begin = 0; begin < start_limit; begin += layout_.tile_size()) {
            std::size_t const count = std::min(layout_.tile_size(), start_limit - begin);
            tile.fill(layout_, text.subspan(begin));
            if (sites_.offsets.empty()) {
                find_at(
                    {text, begin, tile}, count, [](std::size_t index) { return index; }, matches);
                continue;
            }
            sites.resize(layout_.tile_size());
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
    /// What the first comparison needs of a motif: its plain bases, and where those are.
    struct PackedCore {
        PackedBases bases;
        std::uint32_t is_plain = 0;
    };

    struct Target {
        std::uint32_t motif;
        PatternId id;
        std::uint32_t length;
        bool is_all_packed;
    };

    struct Place {
        Codes text;
        std::size_t begin;
        Tile const& tile;
    };

    void add_motif(std::uint32_t member, Core const& core) {
        PackedCore& packed = cores_.emplace_back();
        for (std::size_t position = 0; position < core.size; ++position) {
            if (unsigned const bases = bases_of(core.sets[position]); is_one_base(bases)) {
                packed.bases.set(position, static_cast<unsigned>(std::countr_zero(bases)));
                packed.is_plain |= 1U << position;
            }
        }
        Motif const& motif = (*motifs_)[member];
        targets_.push_back({member, motif.id, static_cast<std::uint32_t>(motif.longest()),
                            !core.is_cut && bit_count(packed.is_plain) == core.size});
    }

    template <typename SiteAt>
    void find_at(Place place, std::size_t site_count, SiteAt site_at, MatchSink& matches) const {
        std::size_t comparisons = 0;
        for (std::size_t word = 0; word < tables_.size(); ++word) {
            std::size_t const length = tables_[word].length();
            BaseReader const bases = bases_;
            auto const word_at = [&](std::size_t index) {
                return bases.at(place.tile, site_at(index)).word(word * length, length);
            };
            tables_[word].look_up(
                site_count, word_at, [&](std::size_t index, std::span<std::uint32_t const> numbers) {
                    PackedBases const seen = bases.at(place.tile, site_at(index));
                    comparisons += numbers.size();
                    for (std::uint32_t const number : numbers) {
                        PackedCore const core = cores_[number];
                        std::uint32_t const misses = bit_count(
                            ((seen.low ^ core.bases.low) | (seen.high ^ core.bases.high)) & core.is_plain);
                        if (misses <= mismatches_) [[unlikely]]
                            confirm(place, site_at(index), number, misses, matches);
                    }
                });
        }
        count_comparisons(counting_, comparisons + site_count * tables_.size());
    }

    /// The packed count is the true one unless the motif or the text has more than plain bases.
    void confirm(Place place, std::size_t site, std::uint32_t number, std::uint32_t misses,
                 MatchSink& matches) const {
        Target const& target = targets_[number];
        std::size_t const start = place.begin + site;
        if (!target.is_all_packed || (place.tile.bits(no_bases_, site) & cores_[number].is_plain) != 0)
            Verifier<Dna, Uncounted>{place.text, (*motifs_)[target.motif], mismatches_}.check(start, matches);
        else if (start + target.length <= place.text.size())
            matches.add(start, target.length, target.id, misses);
    }

    std::shared_ptr<std::vector<Motif> const> motifs_;
    std::uint32_t mismatches_;
    Counting counting_;
    PlaneLayout layout_;
    SieveTest sites_;
    BaseReader bases_;
    PlaneOffset no_bases_{};
    std::vector<PackedCore> cores_;
    std::vector<Target> targets_;
    std::vector<WordTable> tables_;
};

} // namespace

std::unique_ptr<Matcher> make_mismatch_tables(std::shared_ptr<std::vector<Motif> const> motifs,
                                              NeighbourGroup const& group, std::uint32_t mismatches,
                                              Counting counting) {
    return std::make_unique<MismatchTables>(std::move(motifs), group, mismatches, counting);
}

} // namespace motifgrep
