#include "pattern/motif/lookalikes.hpp"

#include "support/fork_guard.hpp"
#include "support/text.hpp"

#include <re2/re2.h>

#include <algorithm>

namespace motifgrep {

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

bool has_inosine(std::string_view text) {
    auto const count = [&](std::string_view letters) {
        return std::count_if(text.begin(), text.end(),
                             [&](char letter) { return is_one_of(to_upper(letter), letters); });
    };
    return count("I") != 0 && count("EFJLOPQZ") == 0 && count("ACGTU") > count("RYSWKMBDHV");
}

bool names_enzyme(std::string_view text) {
    if (text.size() < 4 || is_lower(text[0]) || !is_lower(text[1]) || !is_lower(text[2]))
        return false;
    ForkGuard const guard;
    static RE2 const name{R"([A-Z][a-z]{2}[A-Za-z0-9]{0,5}(?:I|V|IX)(?:-HF(?:v2)?|-v2)?)"};
    return RE2::FullMatch({text.data(), text.size()}, name);
}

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

} // namespace motifgrep
