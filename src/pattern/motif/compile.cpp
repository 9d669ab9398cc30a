#include "pattern/motif/compile.hpp"

#include "alphabet/letter_sets.hpp"
#include "alphabet/seqan_tables.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <motifgrep/options.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {
namespace {

/// Whether the affix allows all that the letters stand for.
bool allows(std::string_view affix, std::string_view letters, Alphabet alphabet) {
    return std::equal(affix.begin(), affix.end(), letters.begin(), letters.end(),
                      [&](char wanted, char letter) {
                          if (alphabet == Alphabet::text)
                              return wanted == letter;
                          Residues const own = residues_of_letter(alphabet, letter);
                          return own != 0 && (own & ~residues_of_letter(alphabet, wanted)) == 0;
                      });
}

std::optional<std::string> affix_warning(PatternList const& patterns, Alphabet alphabet,
                                         std::string_view affix, bool is_suffix) {
    constexpr std::size_t usual_guide_length = 20;
    std::size_t count = 0;
    std::size_t first = 0;
    bool has_its_codes = false;
    // Every pattern fits an affix of wildcards alone.
    bool const is_specific = !consists_of(alphabet == Alphabet::dna ? "NnXx" : "Xx", affix) && !affix.empty();
    for (std::size_t index = 0; is_specific && index < patterns.size(); ++index) {
        std::string_view const text = patterns.text(index);
        if (text.size() <= affix.size())
            continue;
        std::string_view const end = text.substr(is_suffix ? text.size() - affix.size() : 0, affix.size());
        bool const has_codes = alphabet == Alphabet::dna && !consists_of("ACGTUacgtu", end);
        if (!allows(affix, end, alphabet) || (text.size() == usual_guide_length && !has_codes))
            continue;
        first = count++ == 0 ? index : first;
        has_its_codes = has_its_codes || has_codes;
    }
    // One guide in sixteen ends in GG by chance.
    if (count == 0 || (!has_its_codes && 2 * count <= patterns.size()))
        return std::nullopt;
    return fmt::format("{}{}: it already {} the {} {}, which must {} it once more; if it includes its PAM or "
                       "vector, take that off",
                       patterns.place(first), count == 1 ? "" : fmt::format(" and {} more", count - 1),
                       is_suffix ? "ends in" : "begins with",
                       is_suffix ? "`--suffix`"_marked : "`--prefix`"_marked, affix,
                       is_suffix ? "follow" : "precede");
}

/// Warns of patterns that seem to include their `--prefix` or `--suffix` already, such as a guide with its
/// PAM.
std::vector<std::string> affix_warnings(PatternList const& patterns, Alphabet alphabet,
                                        Options const& options) {
    std::vector<std::string> warnings;
    for (bool const is_suffix : {false, true})
        if (auto warning =
                affix_warning(patterns, alphabet, is_suffix ? options.suffix : options.prefix, is_suffix))
            warnings.push_back(std::move(*warning));
    return warnings;
}

/// Puts each pattern, and its form for the minus strand, into the group that it belongs to.
class Grouper {
public:
    Grouper(Alphabet alphabet, Strand strands, Options const& options)
        : strands_{strands}, model_{alphabet, errors_allowed(options), {},
                                    {},       options.edits > 0U,      options.ambiguous} {}

    void add_literal(std::vector<Code>& codes, std::size_t pattern) {
        result_.shortest_hit = std::min(result_.shortest_hit, codes.size());
        if (strands_ != Strand::minus)
            group(false, false, Strand::plus).literals.add(codes, id_of(pattern, Strand::plus));
        if (strands_ == Strand::plus)
            return;
        std::reverse(codes.begin(), codes.end());
        if (model_.alphabet == Alphabet::dna)
            for (Code& code : codes)
                code = seqan_tables.complement[code];
        group(false, false, Strand::minus).literals.add(codes, id_of(pattern, Strand::minus));
    }

    void add_motif(AnchoredMotif anchored, std::size_t pattern) {
        Motif& motif = anchored.motif;
        if (motif.longest() > span_limit)
            throw Fault("with codes or errors a pattern may span at most 100,000 letters");
        result_.shortest_hit =
            std::min(result_.shortest_hit, motif.shortest() - (model_.has_indels ? model_.mismatches : 0));
        motif.id = id_of(pattern, Strand::plus);
        if (strands_ != Strand::minus)
            group(anchored.is_at_start, anchored.is_at_end, Strand::plus).add(motif);
        if (strands_ == Strand::plus)
            return;
        motif.id = id_of(pattern, Strand::minus);
        std::reverse(motif.elements.begin(), motif.elements.end());
        if (model_.alphabet == Alphabet::dna)
            for (Element& element : motif.elements)
                element.set = complement(element.set);
        // NOLINTNEXTLINE(readability-suspicious-call-argument): the minus strand starts at the end.
        group(anchored.is_at_end, anchored.is_at_start, Strand::minus).add(motif);
    }

    CompiledMotifs finish() { return std::move(result_); }

private:
    PatternSet& group(bool is_at_start, bool is_at_end, Strand strand) {
        Strand const reading = model_.alphabet == Alphabet::dna ? Strand::plus : strand;
        for (PatternGroup& each : result_.groups)
            if (each.is_at_start == is_at_start && each.is_at_end == is_at_end && each.reading == reading)
                return each.patterns;
        PatternSet& added =
            result_.groups.emplace_back(PatternGroup{model_, is_at_start, is_at_end, reading}).patterns;
        added.is_anchored = is_at_start || is_at_end;
        return added;
    }

    Strand strands_;
    PatternSet model_;
    CompiledMotifs result_;
};

/// Refuses a list such as `NGG,NAG`. If its items differ at one position, the error suggests `N[GA]G`.
void refuse_list(std::string const& affix, Alphabet alphabet) {
    std::vector<std::string_view> const parts = split(affix, ",");
    if (alphabet == Alphabet::text || parts.size() < 2 || affix.find_first_of("({") != std::string::npos)
        return;
    std::string joined;
    for (std::size_t position = 0; position < parts[0].size(); ++position) {
        std::string letters;
        for (std::string_view const part : parts)
            if (position < part.size() && !is_one_of(part[position], letters))
                letters += part[position];
        joined += letters.size() == 1 ? letters : '[' + letters + ']';
    }
    bool const is_one =
        std::count(joined.begin(), joined.end(), '[') == 1 &&
        std::all_of(parts.begin(), parts.end(), [&](auto part) { return part.size() == parts[0].size(); });
    throw Fault(is_one ? fmt::format("it must be one motif, not a list; for these, write '{}'", joined)
                       : "it must be one motif, not a list; use IUPAC codes, or search once for each");
}

} // namespace

std::size_t check_motifs(PatternList const& patterns, Alphabet alphabet, Options const& options) {
    std::size_t span = 0;
    patterns.for_each([&](std::string_view text, std::size_t /*index*/) {
        span = std::max(span, span_of(text, alphabet));
    });
    // A larger limit is refused once the alphabet is known.
    span += std::min<std::size_t>(options.edits.value_or(0), span);
    for (std::string const& affix : {options.prefix, options.suffix}) {
        try {
            refuse_list(affix, alphabet);
            span += span_of(affix, alphabet);
        } catch (Fault const& fault) {
            throw QueryError(fmt::format("the prefix or suffix {}: {}", quote(affix), fault.what()));
        }
    }
    return span;
}

CompiledMotifs compile_motifs(PatternList const& patterns, Alphabet alphabet, Strand strands,
                              MotifOptions const& options) {
    MotifReader const reader{alphabet, options};
    Grouper grouper{alphabet, strands, options};
    PatternWarnings warnings{patterns};
    std::vector<Code> codes;
    patterns.for_each([&](std::string_view text, std::size_t index) {
        if (reader.read_literal(text, codes))
            grouper.add_literal(codes, index);
        else
            warnings.add(index, reader.read(text, [&](AnchoredMotif motif) {
                grouper.add_motif(std::move(motif), index);
            }));
    });
    CompiledMotifs compiled = grouper.finish();
    compiled.warnings = warnings.messages();
    for (std::string& warning : affix_warnings(patterns, alphabet, options))
        compiled.warnings.push_back(std::move(warning));
    return compiled;
}

} // namespace motifgrep
