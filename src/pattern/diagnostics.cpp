#include "pattern/diagnostics.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {

void fail_at(std::string_view text, std::size_t position, std::string_view cause) {
    constexpr std::size_t context = 40;
    std::size_t const begin = position - std::min(position, context);
    std::string shown{text.substr(begin, 2 * context)};
    std::replace_if(shown.begin(), shown.end(), is_control, '?');
    throw Fault(fmt::format("character {}: {}\n    {}\n    {:>{}}", position + 1, cause, shown, '^',
                            position - begin + 1));
}

void fail_not_dna_letter(std::string_view text, std::size_t position) {
    fail_at(text, position,
            fmt::format(
                "{} is not a DNA letter; for a peptide in DNA add `--translate`, and if the file is protein, "
                "give `--alphabet protein`; for the proteins of an annotated genome, add `--proteins`"_marked,
                describe(text[position])));
}

} // namespace motifgrep
