#include "pattern/motif/affix_check.hpp"

#include "alphabet/letter_sets.hpp"
#include "support/fault.hpp"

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

} // namespace

std::vector<std::string> affix_warnings(PatternList const& patterns, Alphabet alphabet,
                                        Options const& options) {
    std::vector<std::string> warnings;
    for (bool const is_suffix : {false, true})
        if (auto warning =
                affix_warning(patterns, alphabet, is_suffix ? options.suffix : options.prefix, is_suffix))
            warnings.push_back(std::move(*warning));
    return warnings;
}

} // namespace motifgrep
