#include "pattern/motif/motif_syntax.hpp"

#include "support/fault.hpp"
#include "support/fork_guard.hpp"
#include "support/range.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <vector>

namespace motifgrep {
namespace {

// Most letters are nucleotide codes, so a text can pass for a DNA motif and yet be meant as something else.

/// Whether the text is DNA with inosine, I. A peptide may also have only I and nucleotide codes, but few
/// bases.
bool has_inosine(std::string_view text) {
    auto const count = [&](std::string_view letters) {
        return std::count_if(text.begin(), text.end(),
                             [&](char letter) { return is_one_of(to_upper(letter), letters); });
    };
    return count("I") != 0 && count("EFJLOPQZ") == 0 && count("ACGTU") > count("RYSWKMBDHV");
}

/// Whether the text is an enzyme's name, such as EcoRI or Sau3AI. Some, such as AccI, would pass for DNA.
bool names_enzyme(std::string_view text) {
    if (text.size() < 4 || is_lower(text[0]) || !is_lower(text[1]) || !is_lower(text[2]))
        return false;
    ForkGuard const guard;
    static RE2 const name{R"([A-Z][a-z]{2}[A-Za-z0-9]{0,5}(?:I|V|IX)(?:-HF(?:v2)?|-v2)?)"};
    return RE2::FullMatch({text.data(), text.size()}, name);
}

/// Whether a motif is in PROSITE's style, and has nucleotide codes that are amino acids too. For DNA, people
/// write runs of bases, N for any, and no code inside a class.
bool looks_like_peptide(std::string_view text) {
    bool const has_x = is_one_of('x', text) || is_one_of('X', text);
    if (!has_x && !is_one_of('-', text))
        return false;
    std::size_t bases = 0;
    std::size_t codes = 0;
    bool has_code_in_class = false;
    bool has_run = false;
    bool is_in_class = false;
    for (std::size_t position = 0; position < text.size(); ++position) {
        char const letter = to_upper(text[position]);
        bool const is_code = is_one_of(letter, "RYSWKMDHV");
        is_in_class = is_one_of(letter, "[{") || (is_in_class && !is_one_of(letter, "]}"));
        has_code_in_class = has_code_in_class || (is_code && is_in_class);
        has_run =
            has_run || (!is_in_class && position != 0 && is_letter(letter) && is_letter(text[position - 1]));
        codes += is_code ? 1U : 0U;
        bases += is_one_of(letter, "ACGTU") ? 1U : 0U;
    }
    return codes != 0 &&
           ((is_one_of('-', text) && !has_run) || (has_x && (has_code_in_class || codes >= bases)));
}

struct Rewrite {
    RE2 from;
    char const* to = "";
};

/// Applies each rewrite in turn, until it changes nothing more. Returns whether the text changed.
bool rewrite(std::string& text, std::span<Rewrite const> rewrites) {
    bool has_changed = false;
    for (Rewrite const& each : rewrites)
        while (RE2::GlobalReplace(&text, each.from, each.to) != 0)
            has_changed = true;
    return has_changed;
}

struct Meaning {
    std::string_view what;
    std::string arguments;
};

std::string as_option(std::string_view pattern) {
    return fmt::format("`-p '{}'`"_marked, pattern);
}

[[noreturn]] void refuse(std::string_view form, std::vector<Meaning> const& meanings) {
    std::string message = fmt::format("{} has several meanings; write the one that you want", form);
    for (Meaning const& meaning : meanings)
        message += fmt::format("\n    {}: {}", meaning.what, meaning.arguments);
    throw Fault(message);
}

std::string replaced(std::string text, RE2 const& from, char const* replacement) {
    RE2::GlobalReplace(&text, from, replacement);
    return text;
}

/// Undoes what word processors and web pages make of spaces, dashes and primes.
void undo_typesetting(std::string& text) {
    static std::array<Rewrite, 4> const rewrites{{
        {{R"([\s\pZ\x{200B}\x{AD}\x{FEFF}]+)"}},
        {{R"([\x{2010}-\x{2015}\x{2212}])"}, "-"},
        {{R"([`\x{B4}\x{2B9}\x{2BC}\x{2C8}\x{2CA}\x{384}\x{2018}\x{2019}\x{201B}\x{2032}\x{FF07}])"}, "'"},
        {{R"([\x{2191}\x{2193}\x{25B2}\x{25BC}])"}},
    }};
    // In Windows' code page, the right quote and the dash are these bytes.
    if (!is_utf8(text)) {
        std::replace(text.begin(), text.end(), '\x92', '\'');
        std::replace(text.begin(), text.end(), '\x96', '-');
        text = as_utf8(text);
    }
    rewrite(text, rewrites);
}

/// Removes 5' and 3' marks, and the labels that vendors attach there. A dye's name, such as TAMRA, may be all
/// nucleotide codes, so a name is removed only if it cannot be bases, or if other marks show that this is an
/// oligo. Returns whether a doubtful name is left.
bool strip_ends(std::string& text, Alphabet alphabet) {
    static RE2 const backwards{"3['-]-?(.+?)-?(?:5'|-5)"};
    static std::array<Rewrite, 5> const marks{{
        {{"^5(?:'-?|-)"}},
        {{"(?:-?3'|-3)$"}},
        {{"^/5[^/]*/-?"}},
        {{"-?/3[^/]*/$"}},
        {{"/(?:ZEN|TAO)/"}},
    }};
    static std::string const dyes =
        "(?:[56]-?)?FAM|HEX|VIC|TET|JOE|ROX|CY[357]|BHQ-?[0-3]?|MGB-?(?:NFQ)?|NFQ|BBQ|"
        "BIOTIN|BTN-?TEG|PHOS|DABCYL|IABKFQ";
    // Nobody would write these as classes.
    static std::string const bracketed = dyes + "|BTN|BTNTG|TAMRA";
    static std::string const more = dyes + "|TAMRA|TAM|BIO|BTN|P|PO4|OH|NH2|AMC6";
    static std::array<Rewrite, 2> const labels{{
        {{fmt::format(R"((?i)^(?:(?:{})-|[\[(](?:{})[\])]-?))", dyes, bracketed)}},
        {{fmt::format(R"((?i)(?:-(?:{})|-?[\[(](?:{})[\])])$)", dyes, bracketed)}},
    }};
    static std::array<Rewrite, 2> const doubtful_labels{{
        {{fmt::format(R"((?i)^(?:(?:{0})-|[\[(](?:{0})[\])]-?))", more)}},
        {{fmt::format(R"((?i)(?:-(?:{0})|-?[\[(](?:{0})[\])])$)", more)}},
    }};

    if (std::string core; RE2::FullMatch(text, backwards, &core))
        refuse("a pattern from 3' to 5'",
               {{"that strand, from 5' to 3'", as_option(std::string{core.rbegin(), core.rend()})},
                {"the letters in the order typed", as_option(core)}});
    bool const has_marks = rewrite(text, marks);
    if (alphabet == Alphabet::dna && (rewrite(text, labels) || has_marks))
        rewrite(text, doubtful_labels);
    static RE2 const inner_modification{"(/i[^/]+/)"};
    if (std::string name; RE2::PartialMatch(text, inner_modification, &name))
        throw Fault(fmt::format("the inner modification {} may stand for a base; write that base in its "
                                "place, or leave it out",
                                name));
    return alphabet == Alphabet::dna &&
           std::any_of(doubtful_labels.begin(), doubtful_labels.end(),
                       [&](Rewrite const& label) { return RE2::PartialMatch(text, label.from); });
}

/// Removes REBASE's marks of where an enzyme cuts.
void strip_cuts(std::string& text) {
    static std::array<Rewrite, 1> const distances{{{{R"(^\(-?\d+/-?\d+\)|\(-?\d+/-?\d+\)$)"}}}};
    rewrite(text, distances);
    if (text.starts_with('^') && text.size() > 1) {
        std::string const site = replaced(text.substr(1), {"[_$]$"}, "");
        if (text.ends_with('$'))
            refuse("a leading ^", {{"the whole record", as_option('<' + site + '>')}});
        refuse("a leading ^", {{"a cut before the site", as_option(site)},
                               {"the start of the record", as_option('<' + site)}});
    }
    if (std::count(text.begin(), text.end(), '^') == 1)
        std::erase_if(text, [](char letter) { return letter == '^' || letter == '_'; });
}

void respell_classes_and_repeats(std::string& text) {
    static RE2 const choice{R"([\[(]([A-Za-z](?:[/|][A-Za-z])+)[\])])"};
    static std::array<Rewrite, 2> const rewrites{{
        {{R"(\[\^([A-Za-z*]+)\])"}, R"({\1})"},
        {{R"(\{(\d+(?:,\d+)?)\})"}, R"((\1))"},
    }};
    for (std::string members; RE2::PartialMatch(text, choice, &members);) {
        std::erase_if(members, [](char letter) { return !is_letter(letter); });
        RE2::Replace(&text, choice, '[' + members + ']');
    }
    rewrite(text, rewrites);
}

/// Papers write a microsatellite or a linker as `(CAG)4` or `(GGGGS)3`. A motif can repeat only one position,
/// so the copies are written out, which needs their number.
void spell_out_repeats(std::string& text) {
    static RE2 const fixed{R"(\(([A-Za-z]{2,})\)(?:([1-9]\d*)|\(([1-9]\d*)\)))"};
    static RE2 const open{R"(\(([A-Za-z]{2,})\)(?:n|\((\d+,\d+)\)))"};
    std::string unit;
    std::string count;
    for (std::string in_brackets; RE2::PartialMatch(text, fixed, &unit, &count, &in_brackets);) {
        std::size_t const copies = parse_number<std::size_t>(count + in_brackets).value_or(SIZE_MAX);
        if (copies > saturating_sub(span_limit, text.size()) / unit.size())
            throw Fault("it spans more than the limit of 100,000 letters");
        std::string letters;
        for (std::size_t copy = 0; copy < copies; ++copy)
            letters += unit;
        RE2::Replace(&text, fixed, letters);
    }
    if (RE2::FullMatch(text, open, &unit, &count))
        throw Fault(
            fmt::format("give one number of copies, as in ({})4; or for {} copies, write `-E` {}"_marked,
                        unit, count.empty() ? "three or more" : "that range of",
                        as_option(fmt::format("({}){{{}}}", unit, count.empty() ? "3," : count))));
}

/// `CAG(4)` is a sound motif, but seldom the one that was meant.
void warn_of_repeated_last_base(TidyMotif& motif) {
    static RE2 const repeated{R"(([ACGTUacgtu]{2,8})\((\d+)\))"};
    std::string unit;
    std::string count;
    if (RE2::FullMatch(motif.text, repeated, &unit, &count))
        motif.warning =
            fmt::format("only its last letter is repeated; to repeat all of {0}, write ({0}){1}, and "
                        "to confirm the one letter, put a dash before it",
                        unit, count);
}

void refuse_joined_patterns(std::string const& text) {
    static RE2 const joined{R"(([A-Za-z]+)([+/|])([A-Za-z]+))"};
    std::string first;
    std::string sign;
    std::string second;
    if (!RE2::FullMatch(text, joined, &first, &sign, &second))
        return;
    std::vector<Meaning> meanings{{"either of two patterns", as_option(first) + ' ' + as_option(second)}};
    if (sign == "+") {
        meanings.push_back(
            {"one, and the other within 1000 letters", as_option(first + "-x(0,1000)-" + second)});
        meanings.push_back({"one pattern, with a locked base", as_option(first + second)});
        meanings.push_back({"up to 1000 of the letter before it", as_option(first + "(1,1000)" + second)});
    } else {
        meanings.push_back({"one site, with a cut", as_option(first + second)});
        meanings.push_back({"a choice of two letters",
                            as_option(fmt::format("{}[{}{}]{}", first.substr(0, first.size() - 1),
                                                  first.back(), second.front(), second.substr(1)))});
    }
    if (sign != "/")
        meanings.push_back({"a regular expression", "`-E` "_marked + as_option(text)});
    refuse(describe(sign[0]), meanings);
}

/// A star between two bases is a phosphorothioate bond. After a wildcard it may as well be a repeat.
void strip_bonds(std::string& text) {
    static RE2 const after_wildcard{R"(([NnXx])\*)"};
    static std::array<Rewrite, 1> const bonds{{{{R"(([ACGTUacgtu])\*([A-Za-z]))"}, R"(\1\2)"}}};
    if (RE2::PartialMatch(text, after_wildcard))
        refuse("a '*' after a wildcard",
               {{"up to 1000 of any base", as_option(replaced(text, after_wildcard, R"(\1(0,1000))"))},
                {"a modified bond", as_option(replaced(text, {R"(\*)"}, ""))}});
    rewrite(text, bonds);
    if (is_one_of('*', text) && consists_of("ACGTUacgtu*", text))
        throw Fault(
            "a '*' stands only between two bases; for a repeat in a regular expression, add `-E`"_marked);
}

/// `rG`, `mA*`: vendors write the sugar before each base of RNA.
void strip_sugars(TidyMotif& motif) {
    static RE2 const on_every_base{R"((?:[rm][ACGTU]\*?)+(?:d?T\*?){0,2})"};
    if (RE2::FullMatch(motif.text, on_every_base))
        std::erase_if(motif.text, [](char letter) { return is_lower(letter) || letter == '*'; });
    else
        motif.warning =
            "its r or m is read as a nucleotide code; if it marks the sugar of the next base, leave "
            "it out";
}

/// Cell Ranger ends each barcode in the number of its library.
void strip_library_number(std::string& text) {
    constexpr std::size_t shortest_barcode = 8;
    std::size_t const dash = text.find('-');
    if (dash >= shortest_barcode && dash < text.size() - 1 && consists_of("ACGTN", text.substr(0, dash)) &&
        consists_of("0123456789", text.substr(dash + 1)))
        text.resize(dash);
}

} // namespace

bool has_sugar_marks(std::string_view text) {
    bool has_mark = false;
    for (std::size_t position = 0; position < text.size(); ++position) {
        if (!is_lower(text[position]))
            continue;
        if (!is_one_of(text[position], "rmd") || position + 1 == text.size() ||
            !is_one_of(text[position + 1], "ACGTU"))
            return false;
        has_mark = has_mark || text[position] != 'd';
    }
    return has_mark;
}

bool is_plain(std::string_view text, Alphabet alphabet) {
    bool const is_dna = alphabet == Alphabet::dna;
    if (is_dna && (has_sugar_marks(text) || names_enzyme(text) || looks_like_peptide(text)))
        return false;
    return alphabet == Alphabet::text || std::all_of(text.begin(), text.end(), [=](char letter) {
               return is_letter(letter) && !(is_dna && to_upper(letter) == 'I');
           });
}

TidyMotif tidy_motif(std::string_view typed, Alphabet alphabet) {
    ForkGuard const guard;
    TidyMotif motif{std::string{typed}};
    std::string& text = motif.text;
    // Each step builds its expressions on first use, which takes longer than the search of a small file.
    auto const holds = [&](std::string_view marks) { return text.find_first_of(marks) != std::string::npos; };
    if (!std::all_of(text.begin(), text.end(), is_visible) || holds("`"))
        undo_typesetting(text);
    if (alphabet == Alphabet::dna && names_enzyme(text))
        throw Fault("this looks like the name of an enzyme; give its site, such as GAATTC for EcoRI");
    if (alphabet == Alphabet::dna)
        strip_library_number(text);
    if (holds("'/") || text.starts_with("5-") || text.ends_with("-3") ||
        (alphabet == Alphabet::dna && holds("-[("))) {
        if (strip_ends(text, alphabet))
            motif.warning = "an end that may name a dye, such as TAMRA, is read as nucleotide codes; if it "
                            "is a label, leave it out";
    }
    if (holds("/|^{"))
        respell_classes_and_repeats(text);
    if (holds("/^"))
        strip_cuts(text);
    if (alphabet == Alphabet::dna && text.ends_with(')'))
        warn_of_repeated_last_base(motif);
    if (holds("("))
        spell_out_repeats(text);
    if (holds("+/|"))
        refuse_joined_patterns(text);
    if (alphabet == Alphabet::dna && has_sugar_marks(text))
        strip_sugars(motif);
    if (alphabet == Alphabet::dna && holds("*"))
        strip_bonds(text);

    if (alphabet == Alphabet::dna && has_inosine(text)) {
        std::replace_if(
            text.begin(), text.end(), [](char letter) { return to_upper(letter) == 'I'; }, 'N');
        motif.warning = "I is taken for inosine, and matches any base";
    } else if (alphabet == Alphabet::protein && (contains(text, "x*") || contains(text, "X*"))) {
        motif.warning = "x* is any residue and then a stop; for any number of residues, write x(0,100)";
    }
    if (alphabet == Alphabet::dna && looks_like_peptide(text))
        motif.warning = "it is written like a protein motif, but is read as nucleotide codes; for a peptide "
                        "in DNA, add `--translate`"_marked;
    return motif;
}

} // namespace motifgrep
