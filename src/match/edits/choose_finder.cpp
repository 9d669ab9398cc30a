#include "match/edits/choose_finder.hpp"

#include "match/edits/finders.hpp"
#include "match/edits/myers.hpp"
#include "match/near_ambiguity.hpp"
#include "match/neighbours/word_table.hpp"

#include <limits>

namespace motifgrep {
namespace {

/// Real sequences repeat their words more often than random ones do.
constexpr double repeat_factor = 2;

/// One way to search for all patterns.
struct Scheme {
    Algorithm algorithm = Algorithm::automatic;
    std::size_t size = 0;            ///< Of a lane in bits, or of a table's words.
    std::uint32_t edits_in_part = 0; ///< Not for Myers, whose parts are as long as a lane.
    double cycles_per_letter = std::numeric_limits<double>::infinity();
};

std::vector<Part> parts_of(EditSearch const& search, std::uint32_t pattern, Scheme const& scheme) {
    std::size_t const edits = search.edits;
    if (scheme.algorithm == Algorithm::myers) {
        // As few parts as leave each with errors in under a quarter of its lane, if the pattern has the
        // letters.
        std::size_t const filled = search.patterns[pattern].size() / scheme.size;
        std::size_t const count =
            std::max(std::min(edits / (scheme.size / 4), back_from(filled, 1)), edits / (scheme.size - 1)) +
            1;
        return split_pattern(search, pattern, count, scheme.size);
    }
    std::size_t const longest =
        scheme.algorithm == Algorithm::simd ? longest_sieved_part : scheme.size + scheme.edits_in_part;
    return split_pattern(search, pattern, edits / (scheme.edits_in_part + 1) + 1, longest);
}

std::vector<Part> all_parts(EditSearch const& search, Scheme const& scheme, std::size_t stride = 1) {
    std::vector<Part> parts;
    for (std::size_t pattern = 0; pattern < search.patterns.size(); pattern += stride)
        for (Part const& part : parts_of(search, static_cast<std::uint32_t>(pattern), scheme))
            parts.push_back(part);
    return parts;
}

/// Infinite if its table would be too large.
double cycles_for(EditSearch const& search, Scheme const& scheme) {
    constexpr std::size_t sample_size = 64;
    std::size_t const stride = (search.patterns.size() - 1) / sample_size + 1;
    auto const scale = static_cast<double>(stride);
    std::vector<Part> const parts = all_parts(search, scheme, stride);
    double const per_find = repeat_factor * cycles_per_find(search, 0);
    if (scheme.algorithm == Algorithm::neighbours) {
        double entries = 0;
        for (Part const& part : parts)
            entries += scale * neighbour_count(search, part, scheme.size);
        return entries > neighbour_entry_limit ? std::numeric_limits<double>::infinity()
                                               : cycles_for_table(scheme.size, entries, 1, per_find);
    }
    double cycles =
        scheme.algorithm == Algorithm::myers ? cycles_for_myers(parts.size() * stride, scheme.size) : 0;
    for (Part const& part : parts)
        cycles += scale *
                  (chance_of_part(search, part) * per_find +
                   (scheme.algorithm == Algorithm::simd ? search.cycles_to_begin_sieve + cycles_to_sieve(part)
                                                        : 0));
    return cycles;
}

Scheme cheapest_scheme(EditSearch const& search, Algorithm wanted, bool may_use_table) {
    std::vector<Scheme> schemes{{Algorithm::simd, 0, 0},
                                {Algorithm::simd, 0, 1},
                                {Algorithm::myers, 16},
                                {Algorithm::myers, 32},
                                {Algorithm::myers, 64}};
    for (std::size_t length = 1; may_use_table && length <= longest_word; ++length)
        for (std::uint32_t edits = 0; edits <= std::min(search.edits, 2U); ++edits)
            schemes.push_back({Algorithm::neighbours, length, edits});
    Scheme best;
    for (Scheme scheme : schemes) {
        if (wanted != Algorithm::automatic && scheme.algorithm != wanted)
            continue;
        scheme.cycles_per_letter = cycles_for(search, scheme);
        if (best.algorithm == Algorithm::automatic || scheme.cycles_per_letter < best.cycles_per_letter)
            best = scheme;
    }
    return best;
}

std::unique_ptr<Matcher> make_finder(std::shared_ptr<EditSearch const> const& search, Scheme const& scheme) {
    std::vector<Part> parts = all_parts(*search, scheme);
    if (scheme.algorithm == Algorithm::myers)
        return make_myers_finder(search, parts, scheme.size);
    if (scheme.algorithm == Algorithm::simd)
        return make_sieve_finder(search, parts);
    return make_table_finder(search, std::move(parts), scheme.size);
}

} // namespace

std::unique_ptr<Matcher> choose_finder(std::shared_ptr<EditSearch const> const& search, Algorithm wanted,
                                       Ambiguity ambiguity, std::set<Algorithm>& used) {
    using enum Algorithm;
    bool const is_dna = search->alphabet == Alphabet::dna;
    if (is_dna)
        require_one_of(std::array{naive, simd, myers, neighbours}, wanted, "patterns with edits");
    else
        require_one_of(std::array{naive, simd, myers}, wanted, "protein or text with edits");
    if (wanted == naive) {
        used.insert(naive);
        return make_naive_finder(search);
    }
    Scheme const scheme = cheapest_scheme(*search, wanted, is_dna);
    used.insert(scheme.algorithm);
    if (scheme.algorithm != neighbours || ambiguity == Ambiguity::strict)
        return make_finder(search, scheme);

    std::size_t longest = 0;
    for (EditPattern const& pattern : search->patterns)
        longest = std::max(longest, pattern.size());
    auto group = std::make_unique<MatcherGroup>();
    group->add(make_finder(search, scheme));
    group->add(std::make_unique<NearAmbiguity>(
        [search] { return make_finder(search, cheapest_scheme(*search, Algorithm::automatic, false)); },
        search->alphabet, longest + search->edits, NearAmbiguity::AtJoints::clip));
    return group;
}

} // namespace motifgrep
