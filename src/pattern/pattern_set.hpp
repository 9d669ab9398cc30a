#pragma once

#include "alphabet/alphabet.hpp"
#include "support/buffer.hpp"

#include <algorithm>
#include <bit>
#include <vector>

// The folder `pattern` turns what the user typed into what a matcher takes. A `PatternList` keeps the text,
// since a pattern's meaning depends on the alphabet of the file. A `PatternSet` has codes, and holds the
// reverse complement of each pattern, so that the text is read in one direction only.
namespace motifgrep {

/// A pattern's index and a strand in one number. It sorts as the output does: by pattern, then plus before
/// minus.
using PatternId = std::uint32_t;

constexpr PatternId id_of(std::size_t pattern, Strand strand) {
    return static_cast<PatternId>(2 * pattern) + (strand == Strand::minus ? 1 : 0);
}

constexpr std::uint32_t pattern_of(PatternId id) {
    return id / 2;
}
constexpr Strand strand_of(PatternId id) {
    return id % 2 == 0 ? Strand::plus : Strand::minus;
}

/// Patterns that accept exactly one code at each position. They share one buffer, which is padded so that a
/// whole word may be read at its end.
class Literals {
public:
    /// Adds a literal, and returns where the caller must write its codes.
    Code* add(std::size_t length, PatternId id) {
        ends_.push_back(pool_.size() + length);
        ids_.push_back(id);
        return grow(pool_, length);
    }
    void add(Codes codes, PatternId id) { std::copy(codes.begin(), codes.end(), add(codes.size(), id)); }

    [[nodiscard]] std::size_t size() const { return ids_.size(); }
    [[nodiscard]] bool empty() const { return ids_.empty(); }
    [[nodiscard]] std::size_t letter_count() const { return pool_.size(); }
    [[nodiscard]] PatternId id(std::size_t index) const { return ids_[index]; }
    [[nodiscard]] Codes operator[](std::size_t index) const {
        return {pool_.data() + ends_[index], ends_[index + 1] - ends_[index]};
    }
    void prefetch(std::size_t index) const {
        __builtin_prefetch(pool_.data() + ends_[index]);
        __builtin_prefetch(&ids_[index]);
    }

private:
    Buffer<Code> pool_;
    std::vector<std::size_t> ends_{0};
    std::vector<PatternId> ids_;
};

/// A run of positions that accept the same codes: exactly `length` of them, or if optional, from 0 to
/// `length`.
struct Element {
    CodeSet set = 0;
    std::uint32_t length = 1;
    bool is_optional = false;
    bool is_exact = false; ///< No error may fall here, as in a PAM.

    bool operator==(Element const&) const = default;

    /// The cost of a mismatch here, given the number of errors allowed. In an exact element it exceeds that
    /// number.
    [[nodiscard]] std::uint32_t cost_of_miss(std::uint32_t allowed) const {
        return is_exact ? allowed + 1 : 1;
    }
};

struct Motif {
    std::vector<Element> elements;
    PatternId id = 0;

    bool operator==(Motif const&) const = default;

    void append(Element element) {
        if (element.length == 0)
            return;
        if (!elements.empty() && elements.back().set == element.set &&
            elements.back().is_optional == element.is_optional &&
            elements.back().is_exact == element.is_exact)
            elements.back().length += element.length;
        else
            elements.push_back(element);
    }
    [[nodiscard]] std::size_t longest() const {
        std::size_t length = 0;
        for (Element const& element : elements)
            length += element.length;
        return length;
    }
    [[nodiscard]] std::size_t shortest() const {
        std::size_t length = 0;
        for (Element const& element : elements)
            length += element.is_optional ? 0 : element.length;
        return length;
    }
    [[nodiscard]] bool has_gaps() const {
        return std::any_of(elements.begin(), elements.end(), [](Element each) { return each.is_optional; });
    }
};

template <typename Letters>
Motif motif_of(Codes literal, PatternId id) {
    Motif motif{.id = id};
    for (Code const code : literal)
        motif.append({Letters::only(code)});
    return motif;
}

/// What one matcher searches for.
struct PatternSet {
    Alphabet alphabet = Alphabet::dna;
    std::uint32_t mismatches = 0; ///< If any are allowed, all patterns are motifs.
    Literals literals;
    std::vector<Motif> motifs;
    bool has_indels = false; ///< Whether insertions and deletions count among the mismatches.
    /// Under `any`, a motif's sets say what it accepts, but a literal also accepts each ambiguous code that
    /// may stand for its own. `with_loose_literals` spells that out.
    Ambiguity ambiguity = Ambiguity::strict;
    /// If true, the matcher sees only a few letters at one end of each record, in separate calls.
    bool is_anchored = false;

    /// Adds a motif, as a literal if it is one, like `G-A-A-T(2)-C`. It is copied, so the caller can reuse
    /// it.
    void add(Motif const& motif) {
        auto const is_one_letter = [&](Element each) {
            return !each.is_optional && (alphabet == Alphabet::text || is_single(each.set));
        };
        if (mismatches != 0 || !std::all_of(motif.elements.begin(), motif.elements.end(), is_one_letter)) {
            motifs.push_back(motif);
            return;
        }
        Code* code = literals.add(motif.longest(), motif.id);
        for (Element const& each : motif.elements)
            code = std::fill_n(code, each.length,
                               alphabet == Alphabet::text ? static_cast<Code>(each.set)
                                                          : static_cast<Code>(std::countr_zero(each.set)));
    }

    /// The same settings, with no patterns.
    [[nodiscard]] PatternSet emptied() const {
        return {alphabet, mismatches, {}, {}, has_indels, ambiguity, is_anchored};
    }
    [[nodiscard]] bool empty() const { return literals.empty() && motifs.empty(); }
    [[nodiscard]] std::size_t size() const { return literals.size() + motifs.size(); }

    /// How many letters a match may have, insertions aside.
    [[nodiscard]] std::size_t longest() const {
        std::size_t length = 0;
        for (Motif const& motif : motifs)
            length = std::max(length, motif.longest());
        for (std::size_t index = 0; index < literals.size(); ++index)
            length = std::max(length, literals[index].size());
        return length;
    }

    /// What each pattern adds to a plane filter's cycles for each letter, just to begin on each text. It
    /// counts for anchored sets, since only the first or last few letters of a read are searched for them.
    [[nodiscard]] double cycles_to_begin_filter() const {
        constexpr std::size_t few = 8;
        return is_anchored && size() >= few ? 4 : 0;
    }
};

} // namespace motifgrep
