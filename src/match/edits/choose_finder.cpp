
#include "match/edits/finders.hpp"
#include "match/fallback.hpp"
#include "match/near_ambiguity.hpp"
#include "match/neighbours/word_table.hpp"

#include <limits>

namespace motifgrep {
namespace {

/// Real sequences repeat their words more often than random ones do.
constexpr double repeat_factor = 2;
constexpr double cycles_to_list_neighbour = 200;

/// A finder and its settings, with which all patterns could be searched for, and its estimated cost.
struct Scheme {
    Algorithm algorithm = Algorithm::automatic;
    std::size_t size = 0;            ///< The bits of a Myers lane, or the length of a table's words.
    std::uint32_t edits_in_part = 0; ///< The edits allowed in each part. Myers derives them from `size`.
    TextModel text_model = TextModel::random;
    double cycles_per_letter = std::numeric_limits<double>::infinity(); ///< In random text.
    double cycles_at_shared_sites = 0; ///< The further cost in reads that hold the shared words.
    double entries = 0;                ///< The size of the table, if there is one.
};

std::vector<Part> parts_of(EditSearch const& search, std::uint32_t pattern, Scheme const& scheme) {
    std::size_t const edits = search.edits;
    if (scheme.algorithm == Algorithm::myers) {
        // Use the fewest parts that keep each one's edits under a quarter of its lane, as far as the pattern
        // is long enough to fill the lanes.
        std::size_t const filled = search.patterns[pattern].size() / scheme.size;
        std::size_t const count = std::max(std::min(edits / (scheme.size / 4), saturating_sub(filled, 1)),
                                           edits / (scheme.size - 1)) +
                                  1;
        return split_pattern(search, pattern, count, scheme.size, scheme.text_model);
    }
    std::size_t const longest =
        scheme.algorithm == Algorithm::simd ? longest_filtered_part : scheme.size + scheme.edits_in_part;
    return split_pattern(search, pattern, edits / (scheme.edits_in_part + 1) + 1, longest, scheme.text_model);
}

std::vector<Part> all_parts(EditSearch const& search, Scheme const& scheme, std::size_t stride = 1) {
    std::vector<Part> parts;
    for (std::size_t pattern = 0; pattern < search.patterns.size(); pattern += stride)
        for (Part const& part : parts_of(search, static_cast<std::uint32_t>(pattern), scheme))
            parts.push_back(part);
    return parts;
}

double cycles_in_random_text(EditSearch const& search, Scheme const& scheme, std::span<Part const> sample,
                             std::size_t stride) {
    auto const scale = static_cast<double>(stride);
    double const per_candidate = repeat_factor * cycles_per_candidate_end(search, 0);
    if (scheme.algorithm == Algorithm::neighbours)
        return scheme.entries > neighbour_entry_limit
                   ? std::numeric_limits<double>::infinity()
                   : cycles_for_table(scheme.size, scheme.entries, 1, per_candidate);
    double cycles =
        scheme.algorithm == Algorithm::myers ? cycles_for_myers(sample.size() * stride, scheme.size) : 0;
    for (Part const& part : sample)
        cycles += scale * (chance_of_part(search, part) * per_candidate +
                           (scheme.algorithm == Algorithm::simd
                                ? search.cycles_to_begin_filter + cycles_to_filter(part)
                                : 0));
    return cycles;
}

/// Fills in a scheme's cost, from a sample of the patterns. It is infinite if the table would be too large.
Scheme priced(EditSearch const& search, Scheme scheme) {
    constexpr std::size_t sample_size = 64;
    std::size_t const stride = (search.patterns.size() - 1) / sample_size + 1;
    std::vector<Part> const sample = all_parts(search, scheme, stride);
    if (scheme.algorithm == Algorithm::neighbours)
        for (Part const& part : sample)
            scheme.entries += static_cast<double>(stride) * neighbour_count(search, part, scheme.size);
    scheme.cycles_per_letter = cycles_in_random_text(search, scheme, sample, stride);
    if (scheme.text_model == TextModel::rich_in_shared_words)
        for (Part const& part : sample)
            scheme.cycles_at_shared_sites += static_cast<double>(stride) *
                                             chance_at_shared_sites(search, part) *
                                             cycles_per_candidate_end(search, 0);
    return scheme;
}

/// Every scheme of the wanted algorithm, with its estimated cost.
std::vector<Scheme> priced_schemes(EditSearch const& search, Algorithm wanted, bool may_use_table,
                                   TextModel text_model) {
    std::vector<Scheme> schemes{{Algorithm::simd, 0, 0},
                                {Algorithm::simd, 0, 1},
                                {Algorithm::myers, 16},
                                {Algorithm::myers, 32},
                                {Algorithm::myers, 64}};
    for (std::size_t length = 1; may_use_table && length <= longest_word; ++length)
        for (std::uint32_t edits = 0; edits <= std::min(search.edits, 2U); ++edits)
            schemes.push_back({Algorithm::neighbours, length, edits});
    if (wanted != Algorithm::automatic)
        std::erase_if(schemes, [&](Scheme const& scheme) { return scheme.algorithm != wanted; });
    for (Scheme& scheme : schemes) {
        scheme.text_model = text_model;
        scheme = priced(search, scheme);
    }
    return schemes;
}

Scheme cheapest_of(std::span<Scheme const> schemes, Algorithm wanted = Algorithm::automatic) {
    auto const rank = [&](Scheme const& scheme) {
        return std::pair{wanted != Algorithm::automatic && scheme.algorithm != wanted,
                         scheme.cycles_per_letter + scheme.cycles_at_shared_sites};
    };
    return *std::min_element(schemes.begin(), schemes.end(),
                             [&](Scheme const& one, Scheme const& other) { return rank(one) < rank(other); });
}

/// The scheme to begin with, and then those to fall back on.
std::vector<Scheme> schemes_for(EditSearch const& search, Algorithm wanted, bool may_use_table) {
    std::vector<Scheme> choices = priced_schemes(search, wanted, may_use_table, TextModel::random);
    std::vector<Scheme> schemes{cheapest_of(choices)};
    TextModel const worst_case =
        search.has_shared_words ? TextModel::rich_in_shared_words : TextModel::random;
    if (search.has_shared_words) {
        // Anchored patterns are meant for reads, which hold the shared words. Other input may be a genome, so
        // the scheme for shared words comes first only if it costs little more in random text.
        constexpr double little_more = 1.25;
        choices = priced_schemes(search, wanted, may_use_table, worst_case);
        Scheme const best = cheapest_of(choices);
        bool const comes_first =
            search.is_anchored || best.cycles_per_letter <= little_more * schemes.front().cycles_per_letter;
        schemes.insert(comes_first ? schemes.begin() : schemes.end(), best);
    }
    if (wanted != Algorithm::automatic)
        return schemes;
    // Repeats hold a table's short words far more often than chance predicts. So fall back on finders that
    // compare more of each pattern.
    std::size_t const lane =
        std::clamp<std::size_t>(std::bit_ceil(search.longest_hit - search.edits), 16, 64);
    for (Scheme const& other : {cheapest_of(choices, Algorithm::simd), cheapest_of(choices, Algorithm::myers),
                                priced(search, {Algorithm::myers, lane, 0, worst_case})})
        if (std::none_of(schemes.begin(), schemes.end(), [&](Scheme const& each) {
                return each.algorithm == other.algorithm && each.size == other.size &&
                       each.text_model == worst_case;
            }))
            schemes.push_back(other);
    return schemes;
}

std::unique_ptr<Matcher> make_finder(std::shared_ptr<EditSearch const> const& search, Scheme const& scheme,
                                     Ambiguity ambiguity) {
    std::vector<Part> parts = all_parts(*search, scheme);
    if (scheme.algorithm == Algorithm::myers)
        return make_myers_finder(search, parts, scheme.size);
    if (scheme.algorithm == Algorithm::simd)
        return make_plane_finder(search, parts);
    std::unique_ptr<Matcher> table = make_table_finder(search, std::move(parts), scheme.size);
    if (ambiguity == Ambiguity::strict)
        return table;
    auto make_slow = [search, text_model = scheme.text_model] {
        return make_finder(search,
                           cheapest_of(priced_schemes(*search, Algorithm::automatic, false, text_model)),
                           Ambiguity::any);
    };
    return std::make_unique<NearAmbiguity>(std::move(table), std::move(make_slow),
                                           NearAmbiguity::Settings{search->alphabet, search->patterns.size(),
                                                                   search->longest_hit,
                                                                   NearAmbiguity::AtBoundary::clip});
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
    std::vector<Scheme> const schemes = schemes_for(*search, wanted, is_dna);
    used.insert(schemes.front().algorithm);
    std::vector<Fallback::Plan> plans;
    plans.reserve(schemes.size());
    for (Scheme const& scheme : schemes)
        plans.push_back({[=] { return make_finder(search, scheme, ambiguity); }, scheme.cycles_per_letter,
                         scheme.entries * cycles_to_list_neighbour});
    return with_fallback(plans, search->longest_hit, search->counting);
}

} // namespace motifgrep
