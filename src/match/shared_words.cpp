#include "match/shared_words.hpp"

namespace motifgrep {
namespace {

constexpr std::size_t word_length = 8;
constexpr std::size_t longest_motif = 1024;
constexpr std::size_t sample_size = 512;
/// A word is shared if at least `fewest_sharing` sampled motifs have it, and at least one in `most_families`.
constexpr std::size_t fewest_sharing = 4;
constexpr std::size_t most_families = 32;
/// Stands for a word that does not count.
constexpr std::uint64_t no_word = 0;

} // namespace

SharedWords::SharedWords(std::span<Motif const> motifs, Exact exact) : exact_{exact} {
    if (motifs.size() < fewest_sharing)
        return;
    // The stride is odd so that it samples both strands, which alternate in the list.
    std::size_t const stride = motifs.size() / sample_size | 1U;
    std::vector<std::uint64_t> all;
    for (std::size_t index = 0; index < motifs.size(); index += stride) {
        std::vector<std::uint64_t> hashes = hashes_of(motifs[index]);
        std::sort(hashes.begin(), hashes.end());
        all.insert(all.end(), hashes.begin(), std::unique(hashes.begin(), hashes.end()));
    }
    std::sort(all.begin(), all.end());
    std::size_t const least = std::max(fewest_sharing, motifs.size() / stride / most_families);
    for (auto run = all.begin(); run != all.end();) {
        std::uint64_t const hash = *run;
        auto const end = std::find_if(run, all.end(), [&](std::uint64_t each) { return each != hash; });
        if (auto const count = static_cast<std::size_t>(end - run); count >= least && hash != no_word)
            words_.push_back({hash, count});
        run = end;
    }
}

Range SharedWords::unique_range(Motif const& motif) const {
    std::vector<std::size_t> counts;
    for (std::uint64_t const hash : hashes_of(motif)) {
        auto const word = std::partition_point(words_.begin(), words_.end(),
                                               [&](Word const& each) { return each.hash < hash; });
        counts.push_back(word != words_.end() && word->hash == hash ? word->count : 0);
    }
    Range const all{0, motif.longest()};
    if (counts.empty())
        return all;
    // Only words over half as common as the commonest count, since a word that ends one letter past a shared
    // part is still in a quarter of the motifs.
    std::size_t const least = *std::max_element(counts.begin(), counts.end()) / 2 + 1;
    Range best;
    std::size_t begin = 0;
    for (std::size_t start = 0; start <= counts.size(); ++start) {
        if (start < counts.size() && counts[start] < least)
            continue;
        std::size_t const end = start < counts.size() ? start : all.end;
        if (end > begin + best.size())
            best = {begin, end};
        begin = start + word_length;
    }
    return best.empty() ? all : best;
}

/// The hash of the word that starts at each position of a motif; none if the motif is very long.
std::vector<std::uint64_t> SharedWords::hashes_of(Motif const& motif) const {
    std::vector<std::uint64_t> hashes;
    if (motif.longest() > longest_motif)
        return hashes;
    hashes.reserve(motif.longest());
    // Each position is a byte of the hash, so the oldest drops out by itself.
    static_assert(word_length == sizeof(std::uint64_t));
    std::uint64_t hash = 0;
    std::size_t length = 0;
    std::size_t counted = 0;
    for (Element const& element : motif.elements) {
        for (std::uint32_t index = 0; index < element.length; ++index) {
            constexpr std::uint64_t prime = 251;
            hash = hash << 8U | (element.set % prime + 1);
            counted = element.is_exact && exact_ == Exact::ignore ? 0 : counted + 1;
            if (++length >= word_length)
                hashes.push_back(counted >= word_length ? hash : no_word);
        }
    }
    return hashes;
}

} // namespace motifgrep
