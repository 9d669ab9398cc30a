#include "pattern/motif/motif_reader.hpp"

#include "alphabet/letter_sets.hpp"
#include "pattern/motif/motif_syntax.hpp"
#include "pattern/pattern_list.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep {
namespace {

/// Whether a tidy motif needs no parsing. A literal may be longer than a parsed motif, and hold a stop.
bool needs_no_parsing(std::string_view text, Alphabet alphabet) {
    return alphabet == Alphabet::text ||
           (!text.empty() &&
            std::all_of(text.begin(), text.end(), [](char each) { return is_letter(each) || each == '*'; }));
}

std::size_t span_in(std::string_view typed, Alphabet alphabet) {
    if (is_plain(typed, alphabet))
        return typed.size();
    std::string const text = tidy_motif(typed, alphabet).text;
    return needs_no_parsing(text, alphabet) ? text.size() : parse_motif(text).longest();
}

} // namespace

std::size_t span_of(std::string_view typed, Alphabet alphabet) {
    if (alphabet != Alphabet::automatic)
        return span_in(typed, alphabet);
    // Read as protein, a pattern loses fewer marks and so is no shorter; but a dye makes sense only in DNA.
    try {
        return span_in(typed, Alphabet::protein);
    } catch (Fault const&) {
        return span_in(typed, Alphabet::dna);
    }
}

MotifReader::MotifReader(Alphabet alphabet, MotifOptions const& options)
    : alphabet_{alphabet}, options_{options} {
    for (std::size_t byte = 0; byte < sets_.size(); ++byte) {
        auto const set_under = [&](Ambiguity ambiguity) {
            return alphabet == Alphabet::text
                       ? static_cast<CodeSet>(byte)
                       : accepted_codes(alphabet, residues_of_letter(alphabet, static_cast<char>(byte)),
                                        ambiguity);
        };
        sets_[byte] = set_under(options.ambiguous);
        strict_sets_[byte] =
            options.ambiguous == Ambiguity::strict ? sets_[byte] : set_under(Ambiguity::strict);
    }
    prefix_ = read_affix("`--prefix`"_marked, options.prefix);
    suffix_ = read_affix("`--suffix`"_marked, options.suffix);
}

Motif MotifReader::read_affix(std::string_view option, std::string const& typed) const try {
    std::string const text = is_plain(typed, alphabet_) ? typed : tidy_motif(typed, alphabet_).text;
    Motif affix;
    if (text.empty() || needs_no_parsing(text, alphabet_)) {
        affix = read_letters(text);
    } else {
        read_variants(text, [&](AnchoredMotif variant) {
            if (variant.is_at_start || variant.is_at_end || variant.motif.has_gaps())
                throw Fault("it must have a fixed length and no anchor; an anchor on the pattern holds for "
                            "the whole");
            affix = std::move(variant.motif);
        });
    }
    for (Element& element : affix.elements)
        element.is_exact = true;
    return affix;
} catch (Fault const& fault) {
    throw QueryError(fmt::format("{} {}: {}", option, quote(typed), fault.what()));
}

bool MotifReader::read_literal(std::string_view typed, std::vector<Code>& codes) const {
    if (errors_allowed(options_) != 0 || !options_.prefix.empty() || !options_.suffix.empty() ||
        (options_.ambiguous == Ambiguity::any && alphabet_ != Alphabet::text && typed.size() > span_limit))
        return false;
    codes.clear();
    for (char const letter : typed) {
        CodeSet const set = strict_sets_[byte_of(letter)];
        if (alphabet_ != Alphabet::text && !is_single(set))
            return false;
        codes.push_back(alphabet_ == Alphabet::text ? byte_of(letter)
                                                    : static_cast<Code>(std::countr_zero(set)));
    }
    return true;
}

std::optional<std::string> MotifReader::read(std::string_view typed,
                                             std::function<void(AnchoredMotif)> const& visit) const {
    if (is_plain(typed, alphabet_)) {
        visit({with_exact_parts(read_letters(typed))});
        return std::nullopt;
    }
    TidyMotif const tidy = tidy_motif(typed, alphabet_);
    if (needs_no_parsing(tidy.text, alphabet_)) {
        visit({with_exact_parts(read_letters(tidy.text))});
        return tidy.warning;
    }
    std::size_t variants = 0;
    read_variants(tidy.text, [&](AnchoredMotif variant) {
        if (options_.edits && (variant.motif.has_gaps() || ++variants > 1))
            throw Fault(
                "`-k` needs a pattern of fixed length; for a gap or an optional end, use `-m`"_marked);
        variant.motif = with_exact_parts(std::move(variant.motif));
        visit(std::move(variant));
    });
    return tidy.warning;
}

Motif MotifReader::read_letters(std::string_view text) const {
    Motif motif;
    motif.elements.reserve(prefix_.elements.size() + text.size() + suffix_.elements.size());
    for (std::size_t position = 0; position < text.size(); ++position) {
        CodeSet const set = sets_[byte_of(text[position])];
        if (set == 0 && alphabet_ != Alphabet::text)
            fail_not_dna_letter(text, position);
        motif.append({set});
    }
    return motif;
}

void MotifReader::read_variants(std::string_view text,
                                std::function<void(AnchoredMotif)> const& visit) const {
    MotifSyntax const syntax = parse_motif(text);
    for (std::size_t cut_first = 0; cut_first <= (syntax.first_may_be_start ? 1U : 0U); ++cut_first) {
        for (std::size_t cut_last = 0; cut_last <= (syntax.last_may_be_end ? 1U : 0U); ++cut_last) {
            Motif motif;
            for (std::size_t index = cut_first; index + cut_last < syntax.terms.size(); ++index) {
                Term const& term = syntax.terms[index];
                CodeSet const set = set_of(text, term);
                motif.append({set, term.fewest});
                motif.append({set, term.most - term.fewest, true});
            }
            if (motif.shortest() != 0)
                visit({std::move(motif), syntax.is_at_start || cut_first != 0,
                       syntax.is_at_end || cut_last != 0});
            else if (!motif.elements.empty())
                throw Fault("without its first or last [...] it could match zero letters");
        }
    }
}

CodeSet MotifReader::set_of(std::string_view text, Term const& term) const {
    auto const begin = static_cast<std::size_t>(term.letters.data() - text.data());
    Residues residues = 0;
    for (std::size_t position = begin; position < begin + term.letters.size(); ++position) {
        Residues const meaning = residues_of_letter(alphabet_, text[position]);
        if (meaning == 0)
            fail_not_dna_letter(text, position);
        residues |= meaning;
    }
    if (term.is_exclusion)
        residues = residues_of_letter(alphabet_, 'X') & ~residues;
    if (residues == 0)
        fail_at(text, begin, "this excludes every residue");
    return accepted_codes(alphabet_, residues, options_.ambiguous);
}

Motif MotifReader::with_exact_parts(Motif core) const {
    if (options_.edits && *options_.edits >= core.longest())
        throw Fault(fmt::format("`-k` must be less than its length, {}, or it would match everywhere"_marked,
                                core.longest()));
    std::vector<Element>& elements = core.elements;
    std::size_t left = options_.exact_end;
    for (std::size_t index = elements.size(); index-- > 0 && left > 0;) {
        if (elements[index].is_optional)
            throw Fault("it has a gap of variable length in the bases that `--exact-end` covers"_marked);
        Element end = elements[index];
        end.length = static_cast<std::uint32_t>(std::min<std::size_t>(end.length, left));
        end.is_exact = true;
        left -= end.length;
        elements[index].length -= end.length;
        if (elements[index].length == 0)
            elements[index] = end;
        else
            elements.insert(elements.begin() + static_cast<std::ptrdiff_t>(index + 1), end);
    }
    elements.insert(elements.begin(), prefix_.elements.begin(), prefix_.elements.end());
    elements.insert(elements.end(), suffix_.elements.begin(), suffix_.elements.end());
    return core;
}

} // namespace motifgrep
