#include "names/dialects.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <array>

namespace motifgrep {
namespace {

// Brackets hold either an organism or a cofactor. Organisms are too many to list, and many begin in lower
// case ("uncultured bacterium"), so this lists the cofactors, and the substrates that tell enzymes apart.
// clang-format off
constexpr auto cofactor_words = std::to_array<std::string_view>({
    "Ca", "Co", "Cu", "Fe", "Mg", "Mn", "Mo", "Ni", "Se", "V", "W", "Zn", "S", "FeFe", "NiFe", "NiFeSe", "CuZn",
    "NAD", "NADH", "NADP", "NADPH", "P", "H", "FAD", "FADH", "FMN", "FMNH", "PQQ", "CoA", "ACP", "B", "F",
    "ATP", "ADP", "AMP", "GTP", "GDP", "CTP", "UTP", "UDP", "PPi", "NH", "I", "II", "III",
    "acceptor", "acyl", "ammonia", "azurin", "c", "carrier", "catalytic", "cobalamin", "coenzyme", "copper",
    "cytochrome", "diphosphate", "ferredoxin", "flavin", "flavodoxin", "glutamine", "glutathione", "heme", "iron",
    "lipoamide", "manganese", "menaquinone", "molybdopterin", "nickel", "plastoquinone", "protein",
    "pyrophosphate", "quinone", "thioredoxin", "ubiquinone", "zinc", "asymmetrical", "symmetrical"});
// clang-format on

/// "isomerizing", "ADP-forming", "(2E,6E)-farnesyl diphosphate specific".
bool describes_reaction(std::string_view inside) {
    return inside.ends_with("specific") || inside.ends_with("dependent") || inside.ends_with("forming") ||
           (inside.ends_with("ing") && !is_one_of(' ', inside) &&
            (is_lower(inside.front()) || is_one_of('-', inside)));
}

} // namespace

bool is_cofactor(std::string_view inside) {
    if (describes_reaction(inside))
        return true;
    // A fast exit for nearly all organisms: no word in the list is capitalised like "Homo".
    if (inside.size() > 2 && !is_lower(inside[0]) && is_lower(inside[1]) && is_lower(inside[2]))
        return false;
    bool has_word = false;
    while (!inside.empty()) {
        auto const length = static_cast<std::size_t>(
            std::find_if_not(inside.begin(), inside.end(), is_letter) - inside.begin());
        if (length != 0 &&
            std::count(cofactor_words.begin(), cofactor_words.end(), inside.substr(0, length)) == 0)
            return false;
        has_word = has_word || length != 0;
        inside.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return has_word;
}

} // namespace motifgrep
