#include "pattern/motif/compile.hpp"

#include "alphabet/letter_sets.hpp"
#include "alphabet/seqan_tables.hpp"
#include "pattern/diagnostics.hpp"
#include "pattern/motif/motif_syntax.hpp"
#include "pattern/motif/tidy.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <array>
#include <bit>

namespace motifgrep {
namespace {

/// Whether a tidy motif needs no parsing. A literal may be longer than a parsed motif, and hold a stop.
bool is_bare(std::string_view text, Alphabet alphabet) {
    return alphabet == Alphabet::text ||
           (!text.empty() &&
            std::all_of(text.begin(), text.end(), [](char each) { return is_letter(each) || each == '*'; }));
}

std::size_t span_of(std::string_view typed, Alphabet alphabet) {
    if (is_plain(typed, alphabet))
        return typed.size();
    std::string const text = tidy_motif(typed, alphabet).text;
    return is_bare(text, alphabet) ? text.size() : parse_motif(text).longest();
}

/// Read as protein, a pattern loses fewer marks and so is no shorter; but a dye's name makes sense only in
/// DNA.
std::size_t span_in_any_alphabet(std::string_view typed) try {
    return span_of(typed, Alphabet::protein);
} catch (Fault const&) {
    return span_of(typed, Alphabet::dna);
}

class MotifCompiler {
public:
    MotifCompiler(Alphabet alphabet, Strand strands, Options const& options)
        : alphabet_{alphabet}, strands_{strands}, options_{options} {
        for (std::size_t byte = 0; byte < sets_.size(); ++byte) {
            sets_[byte] =
                alphabet == Alphabet::text
                    ? static_cast<CodeSet>(byte)
                    : accepted_codes(alphabet, residues_of_letter(alphabet, static_cast<char>(byte)),
                                     options.ambiguous);
        }
    }

    void add(std::string_view text, std::size_t pattern) {
        pattern_ = pattern;
        if (!is_bare(text, alphabet_)) {
            add_variants(text, parse_motif(text));
        } else if (options_.mismatches != 0 || !add_literal(text)) {
            Motif motif;
            for (std::size_t position = 0; position < text.size(); ++position) {
                CodeSet const set = sets_[byte_of(text[position])];
                if (set == 0 && alphabet_ != Alphabet::text)
                    fail_misfit(text, position);
                motif.append({set});
            }
            add_motif(std::move(motif), false, false);
        }
    }

    std::vector<PatternGroup> finish() { return std::move(groups_); }

private:
    /// Returns false if a letter accepts more than one code, or none.
    bool add_literal(std::string_view text) {
        codes_.clear();
        for (char const letter : text) {
            CodeSet const set = sets_[byte_of(letter)];
            if (alphabet_ != Alphabet::text && !std::has_single_bit(set))
                return false;
            codes_.push_back(alphabet_ == Alphabet::text ? byte_of(letter)
                                                         : static_cast<Code>(std::countr_zero(set)));
        }
        if (strands_ != Strand::minus)
            group(false, false, Strand::plus).literals.add(codes_, id_of(pattern_, Strand::plus));
        if (strands_ == Strand::plus)
            return true;
        std::reverse(codes_.begin(), codes_.end());
        if (alphabet_ == Alphabet::dna)
            for (Code& code : codes_)
                code = seqan_tables.complement[code];
        group(false, false, Strand::minus).literals.add(codes_, id_of(pattern_, Strand::minus));
        return true;
    }

    /// `[<M]` and `[G>]` each make two motifs: one with the letter, and one with the anchor in its place.
    void add_variants(std::string_view text, MotifSyntax const& syntax) {
        for (std::size_t cut_first = 0; cut_first <= (syntax.first_may_be_start ? 1U : 0U); ++cut_first) {
            for (std::size_t cut_last = 0; cut_last <= (syntax.last_may_be_end ? 1U : 0U); ++cut_last) {
                Motif motif;
                bool may_be_empty = true;
                for (std::size_t index = cut_first; index + cut_last < syntax.terms.size(); ++index) {
                    Term const& term = syntax.terms[index];
                    CodeSet const set = set_of(text, term);
                    motif.append({set, term.fewest});
                    motif.append({set, term.most - term.fewest, true});
                    may_be_empty = may_be_empty && term.fewest == 0;
                }
                if (may_be_empty && !motif.elements.empty())
                    throw Fault("without its first or last class it would match an empty stretch");
                if (!may_be_empty)
                    add_motif(std::move(motif), syntax.is_at_start || cut_first != 0,
                              syntax.is_at_end || cut_last != 0);
            }
        }
    }

    [[nodiscard]] CodeSet set_of(std::string_view text, Term const& term) const {
        auto const begin = static_cast<std::size_t>(term.letters.data() - text.data());
        Residues residues = 0;
        for (std::size_t position = begin; position < begin + term.letters.size(); ++position) {
            Residues const meaning = residues_of_letter(alphabet_, text[position]);
            if (meaning == 0)
                fail_misfit(text, position);
            residues |= meaning;
        }
        if (term.is_exclusion)
            residues = residues_of_letter(alphabet_, 'X') & ~residues;
        if (residues == 0)
            fail_at(text, begin, "this excludes every residue");
        return accepted_codes(alphabet_, residues, options_.ambiguous);
    }

    void add_motif(Motif motif, bool is_at_start, bool is_at_end) {
        if (motif.longest() > span_limit)
            throw Fault("with codes or mismatches a pattern may span at most 100,000 letters");
        motif.id = id_of(pattern_, Strand::plus);
        if (strands_ != Strand::minus)
            store(motif, group(is_at_start, is_at_end, Strand::plus));
        if (strands_ == Strand::plus)
            return;
        motif.id = id_of(pattern_, Strand::minus);
        std::reverse(motif.elements.begin(), motif.elements.end());
        if (alphabet_ == Alphabet::dna)
            for (Element& element : motif.elements)
                element.set = complement(element.set);
        // NOLINTNEXTLINE(readability-suspicious-call-argument): the minus strand starts at the end.
        store(motif, group(is_at_end, is_at_start, Strand::minus));
    }

    /// `G-A-A-T(2)-C` is as much a literal as `GAATTC`.
    void store(Motif const& motif, PatternSet& patterns) {
        auto const is_exact = [](Element each) { return !each.is_optional && std::has_single_bit(each.set); };
        if (options_.mismatches != 0 ||
            !std::all_of(motif.elements.begin(), motif.elements.end(), is_exact)) {
            patterns.motifs.push_back(motif);
            return;
        }
        codes_.clear();
        for (Element const& element : motif.elements)
            codes_.insert(codes_.end(), element.length, static_cast<Code>(std::countr_zero(element.set)));
        patterns.literals.add(codes_, motif.id);
    }

    PatternSet& group(bool is_at_start, bool is_at_end, Strand strand) {
        Strand const reading = alphabet_ == Alphabet::dna ? Strand::plus : strand;
        for (PatternGroup& each : groups_)
            if (each.is_at_start == is_at_start && each.is_at_end == is_at_end && each.reading == reading)
                return each.patterns;
        groups_.push_back({{alphabet_, options_.mismatches}, is_at_start, is_at_end, reading});
        return groups_.back().patterns;
    }

    Alphabet alphabet_;
    Strand strands_;
    Options const& options_;
    std::array<CodeSet, 256> sets_{}; ///< By letter of a pattern.
    std::vector<PatternGroup> groups_;
    std::vector<Code> codes_;
    std::size_t pattern_ = 0;
};

} // namespace

std::size_t check_motifs(PatternList const& patterns, Options const& options) {
    Alphabet const alphabet = options.translate ? Alphabet::protein : options.alphabet;
    std::size_t span = 0;
    patterns.for_each([&](std::string_view text, std::size_t /*index*/) {
        span = std::max(span, alphabet == Alphabet::automatic ? span_in_any_alphabet(text)
                                                              : span_of(text, alphabet));
    });
    return span;
}

CompiledMotifs compile_motifs(PatternList const& patterns, Alphabet alphabet, Strand strands,
                              Options const& options) {
    MotifCompiler compiler{alphabet, strands, options};
    PatternWarnings warnings{patterns};
    patterns.for_each([&](std::string_view text, std::size_t index) {
        if (is_plain(text, alphabet)) {
            compiler.add(text, index);
        } else {
            TidyMotif const tidy = tidy_motif(text, alphabet);
            warnings.add(index, tidy.warning);
            compiler.add(tidy.text, index);
        }
    });
    return {compiler.finish(), warnings.messages()};
}

} // namespace motifgrep
