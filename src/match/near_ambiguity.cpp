#include "match/near_ambiguity.hpp"

#include "alphabet/letter_sets.hpp"
#include "match/approximate/bit_planes.hpp"

#include <bit>
#include <utility>

namespace motifgrep {

std::vector<Range> NearAmbiguity::stretches_of(Codes text) const {
    std::vector<std::uint64_t> plane(text.size() / letters_per_word + 1);
    fill_plane(alphabet_, ~ambiguous_codes(alphabet_), text, plane.data());
    std::vector<Range> stretches;
    for (std::size_t word = 0; word < plane.size(); ++word) {
        if (plane[word] == 0)
            continue;
        std::size_t const first =
            word * letters_per_word + static_cast<std::size_t>(std::countr_zero(plane[word]));
        std::size_t const end =
            word * letters_per_word + static_cast<std::size_t>(std::bit_width(plane[word]));
        if (first >= text.size())
            break;
        if (stretches.empty() || stretches.back().end < back_from(first, span_))
            stretches.push_back({back_from(first, span_), 0});
        stretches.back().end = std::min(end + span_, text.size());
    }
    return stretches;
}

void NearAmbiguity::find(Codes text, MatchSink& matches) const {
    std::vector<Range> const stretches = stretches_of(text);
    if (stretches.empty())
        return;
    Buffer<Code> joined;
    std::vector<std::size_t> ends; // In the joined text.
    for (Range const stretch : stretches) {
        std::copy_n(&text[stretch.begin], stretch.size(), grow(joined, stretch.size()));
        ends.push_back(joined.size());
    }
    auto const pass_on = [&](Match const& match) {
        auto index =
            static_cast<std::size_t>(std::upper_bound(ends.begin(), ends.end(), match.start) - ends.begin());
        for (; index < ends.size() && ends[index] - stretches[index].size() < match.end; ++index) {
            std::size_t const begin = ends[index] - stretches[index].size();
            Range const part = Range{match.start, match.end}.within({begin, ends[index]});
            if (at_joints_ == AtJoints::clip || part.size() == match.end - match.start)
                matches.add(stretches[index].begin + part.begin - begin, part.size(), match.id,
                            match.mismatches);
        }
    };
    MatchSink finds{joined.size(), [&](std::span<Match const> found) {
                        std::for_each(found.begin(), found.end(), pass_on);
                    }};
    std::call_once(is_made_, [&] { inner_ = make_(); });
    inner_->find(joined, finds);
    finds.flush();
}

PatternSet with_loose_literals(PatternSet patterns) {
    if (patterns.ambiguity != Ambiguity::any || patterns.alphabet == Alphabet::text)
        return patterns;
    Literals const literals = std::exchange(patterns.literals, {});
    for (std::size_t index = 0; index < literals.size(); ++index) {
        Motif motif{.id = literals.id(index)};
        for (Code const code : literals[index])
            motif.append({accepted_codes(patterns.alphabet, residues_of_code(patterns.alphabet, code),
                                         Ambiguity::any)});
        patterns.add(motif);
    }
    return patterns;
}

PatternSet for_plain_text(PatternSet const& patterns) {
    PatternSet plain = patterns.emptied();
    plain.ambiguity = Ambiguity::strict;
    plain.literals = patterns.literals;
    CodeSet const kept = ~ambiguous_codes(patterns.alphabet);
    Motif motif;
    for (Motif const& loose : patterns.motifs) {
        motif = loose;
        for (Element& element : motif.elements)
            element.set &= kept;
        plain.add(motif);
    }
    return plain;
}

} // namespace motifgrep
