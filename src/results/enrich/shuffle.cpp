#include "results/enrich/shuffle.hpp"

#include "alphabet/letter_sets.hpp"
#include "alphabet/seqan_tables.hpp"

namespace motifgrep {
namespace {

/// SplitMix64. It takes no time to seed, and gives the same numbers on every platform.
class RandomNumbers {
public:
    explicit RandomNumbers(std::uint64_t seed) : state_{seed} {}

    std::uint64_t next() {
        std::uint64_t word = state_ += 0x9E37'79B9'7F4A'7C15U;
        word = (word ^ word >> 30U) * 0xBF58'476D'1CE4'E5B9U;
        word = (word ^ word >> 27U) * 0x94D0'49BB'1331'11EBU;
        return word ^ word >> 31U;
    }

    /// For a bound far below 2^32.
    std::uint32_t below(std::uint32_t bound) {
        return static_cast<std::uint32_t>((next() >> 32U) * bound >> 32U);
    }

private:
    std::uint64_t state_;
};

/// How often each base follows some base.
using Followers = std::array<std::uint32_t, 4>;

std::size_t draw_follower(Followers const& counts, RandomNumbers& random) {
    std::uint32_t const ticket = random.below(counts[0] + counts[1] + counts[2] + counts[3]);
    return (ticket >= counts[0] ? 1U : 0U) + (ticket >= counts[0] + counts[1] ? 1U : 0U) +
           (ticket >= counts[0] + counts[1] + counts[2] ? 1U : 0U);
}

/// Altschul and Erickson's shuffle: a random walk through the graph of bases that uses each dinucleotide once
/// as an edge. It cannot get stuck if the edges by which it leaves each base for the last time form a tree
/// that leads to the last base. Wilson's algorithm picks such a tree at random.
void shuffle_plain_bases(std::span<char> bases, RandomNumbers& random) {
    auto const code_of = [](char base) { return std::size_t{seqan_tables.dna_codes[byte_of(base)]}; };
    std::array<Followers, 4> unused{};
    for (std::size_t place = 1; place < bases.size(); ++place)
        ++unused[code_of(bases[place - 1])][code_of(bases[place])];
    std::array<std::size_t, 4> last_edge{};
    std::array<bool, 4> is_in_tree{};
    is_in_tree[code_of(bases.back())] = true;
    for (std::size_t first = 0; first < 4; ++first) {
        if (unused[first] == Followers{})
            continue;
        for (std::size_t base = first; !is_in_tree[base]; base = last_edge[base]) {
            Followers others = unused[base];
            others[base] = 0;
            last_edge[base] = draw_follower(others, random);
        }
        for (std::size_t base = first; !is_in_tree[base]; base = last_edge[base])
            is_in_tree[base] = true;
    }
    for (std::size_t base = 0; base < 4; ++base)
        if (base != code_of(bases.back()) && is_in_tree[base])
            --unused[base][last_edge[base]];
    std::size_t base = code_of(bases.front());
    for (char& letter : bases.subspan(1)) {
        Followers& followers = unused[base];
        if ((followers[0] | followers[1] | followers[2] | followers[3]) == 0)
            base = last_edge[base];
        else
            --followers[base = draw_follower(followers, random)];
        letter = Dna::letters[base];
    }
}

void shuffle_dna(std::span<char> letters, bool skips_masked, RandomNumbers& random) {
    auto const is_fixed = [&](char letter) {
        return seqan_tables.dna_codes[byte_of(letter)] >= Dna::literal_size ||
               (skips_masked && is_lower(letter));
    };
    for (auto begin = letters.begin(); begin != letters.end();) {
        auto const end = std::find_if(begin, letters.end(), is_fixed);
        if (end != begin)
            shuffle_plain_bases({begin, end}, random);
        begin = std::find_if_not(end, letters.end(), is_fixed);
    }
}

void shuffle_residues(std::span<char> letters, Alphabet alphabet, bool skips_masked, RandomNumbers& random) {
    std::vector<char*> movable;
    for (char& letter : letters)
        if (!(skips_masked && is_lower(letter)) &&
            (alphabet == Alphabet::text || (is_letter(letter) && !is_ambiguous(alphabet, letter))))
            movable.push_back(&letter);
    for (auto count = static_cast<std::uint32_t>(movable.size()); count > 1; --count)
        std::swap(*movable[count - 1], *movable[random.below(count)]);
}

std::uint64_t seed_of(std::initializer_list<std::uint64_t> parts) {
    std::uint64_t seed = 0;
    for (std::uint64_t const part : parts)
        seed = RandomNumbers{seed ^ part}.next();
    return seed;
}

} // namespace

void shuffle(std::span<char> letters, Alphabet alphabet, bool skips_masked, std::uint64_t seed) {
    RandomNumbers random{seed};
    if (alphabet == Alphabet::dna)
        shuffle_dna(letters, skips_masked, random);
    else
        shuffle_residues(letters, alphabet, skips_masked, random);
}

void shuffle(Batch& batch, Alphabet alphabet, ShuffleRules rules) {
    for (std::size_t index = 0; index < batch.pieces.size(); ++index) {
        Piece const& piece = batch.pieces[index];
        Range const known{saturating_sub(piece.offset, piece.lead),
                          piece.in_record(piece.ends_record ? piece.own_end : piece.end)};
        char* const first = batch.letters.data() + piece.begin - (piece.offset - known.begin);
        // A block that the piece has only some of lies beyond what its search looks into.
        for (std::size_t block = (known.begin + shuffle_block - 1) / shuffle_block;
             block * shuffle_block < known.end; ++block) {
            Range const span = Range{block * shuffle_block, (block + 1) * shuffle_block}.within(known);
            shuffle({first + (span.begin - known.begin), span.size()}, alphabet, rules.skips_masked,
                    seed_of({rules.seed, batch.file_index, batch.first_record + index, block}));
        }
        if (!rules.is_circular)
            continue;
        std::copy_n(first, piece.end - piece.own_end, first + known.size());
        std::copy_n(first + known.size() - piece.lead, piece.lead, first - piece.lead);
    }
}

} // namespace motifgrep
