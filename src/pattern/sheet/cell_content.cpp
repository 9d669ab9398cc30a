#include "pattern/sheet/cell_content.hpp"

#include "pattern/motif/motif_syntax.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

/// The letters of the cell, if it is a well-formed pattern.
std::optional<std::string> letters_of_pattern(std::string_view cell, Subject subject) try {
    std::string text{cell};
    if (subject == Subject::sequence_expression) {
        bool is_in_count = false;
        for (char const letter : cell) {
            is_in_count = letter == '{' || (is_in_count && letter != '}');
            if (!is_in_count && !is_letter(letter) && !is_one_of(letter, "[](){}|.*+?^$\\:"))
                return std::nullopt;
        }
    } else if (!is_plain(cell, Alphabet::protein) || has_sugar_marks(cell)) {
        // As a peptide, "KDEL*" is fine, and only as DNA may an oligo carry a dye.
        bool const is_peptide =
            cell.find_first_of("EFLPQ") != std::string_view::npos && !is_one_of('\'', cell);
        text = tidy_motif(cell, is_peptide ? Alphabet::protein : Alphabet::dna).text;
        parse_motif(text);
    }
    std::erase_if(text, [](char letter) { return !is_letter(letter); });
    return text;
} catch (Fault const&) {
    return std::nullopt;
}

constexpr std::size_t longest_title = 100;

} // namespace

CellContent content_of(std::string_view cell, Subject subject) {
    constexpr std::size_t longer_than_tata = 5;
    constexpr std::size_t longer_than_a_gene = 7;
    constexpr std::size_t too_many_for_a_word = 10;
    if (subject == Subject::text || subject == Subject::name)
        return CellContent::no_pattern;
    std::optional<std::string> const pattern = letters_of_pattern(cell, subject);
    std::string const letters = to_upper(pattern.value_or(std::string{cell}));
    auto const bases = static_cast<std::size_t>(std::count_if(
        letters.begin(), letters.end(), [](char letter) { return is_one_of(letter, "ACGTUN"); }));
    bool const is_mostly_bases = 10 * bases >= 6 * letters.size();
    // A primer with a mistake in it is still meant as the pattern, and must get its error.
    if (!pattern || letters.empty())
        return is_mostly_bases && bases >= too_many_for_a_word ? CellContent::bases : CellContent::no_pattern;
    // "Status" and "mutant" have only nucleotide codes, but no sequence has both T and U.
    bool const is_dna =
        consists_of("ACGTURYSWKMBDHVNXI", letters) && !(is_one_of('T', letters) && is_one_of('U', letters));
    if (is_dna && is_mostly_bases && letters.size() >= longer_than_tata)
        return CellContent::bases;
    auto const is_small = [](char letter) { return is_lower(letter) && letter != 'x'; };
    if (std::any_of(pattern->begin(), pattern->end(), is_small) && (!is_dna || !is_mostly_bases))
        return CellContent::word;
    return letters.size() >= longer_than_a_gene ? CellContent::long_motif : CellContent::short_motif;
}

bool is_whole_number(std::string_view cell) {
    return !cell.empty() && consists_of("0123456789", cell);
}

bool is_quantity(std::string_view cell) {
    std::size_t const end = std::min(cell.find_first_not_of("0123456789.,+-eE"), cell.size());
    bool const has_number =
        std::any_of(cell.begin(), cell.begin() + end, is_digit) && !is_letter(cell.front());
    return cell == "NA" || cell == "#N/A" || cell == "NaN" ||
           (has_number &&
            (end == cell.size() || is_word_of("BP NT KB AA % °C NM NMOL UM", trim(cell.substr(end)))));
}

bool is_word_of(std::string_view words, std::string_view cell) {
    std::vector<std::string_view> const known = split(words);
    return std::count(known.begin(), known.end(), to_upper(cell.substr(0, longest_title))) != 0;
}

bool has_word_of(std::string_view words, std::string_view cell) {
    std::string const upper = to_upper(cell.substr(0, longest_title));
    std::vector<std::string_view> const own = split(upper, " _-(.");
    std::vector<std::string_view> const known = split(words);
    return std::find_first_of(own.begin(), own.end(), known.begin(), known.end()) != own.end();
}

bool has_part_of(std::string_view words, std::string_view title) {
    std::string parts;
    for (char const letter : title.substr(0, longest_title)) {
        bool const begins_part =
            !parts.empty() &&
            (is_digit(letter) ? is_letter(parts.back()) : is_lower(parts.back()) && !is_lower(letter));
        parts.append(begins_part ? " " : "") += letter;
    }
    return has_word_of(words, title) || has_word_of(words, parts);
}

bool is_title_of_protein_names(std::string_view cell) {
    std::vector<std::string_view> const words = split(cell.substr(0, longest_title), " _-.");
    return !words.empty() && words.size() <= 2 &&
           std::all_of(words.begin(), words.end(), [](std::string_view word) {
               return is_word_of("NAME NAMES PROTEIN PROTEINS PRODUCT PRODUCTS", word);
           });
}

bool is_wanted_title(std::string_view title, std::string_view wanted) {
    return !wanted.empty() && !parse_number<std::size_t>(wanted) && to_upper(title) == to_upper(wanted);
}

} // namespace motifgrep
