// MEME's minimal format, and the text that MEME, STREME and DREME print.
#include "pattern/matrix/formats.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace motifgrep {
namespace {

constexpr std::string_view matrix_mark = "letter-probability matrix";

/// The number after `key` in a line such as "alength= 4 w= 19"; 0 if there is none.
double stated(std::string_view key, MatrixLines& lines) {
    std::vector<std::string_view> const words = split(lines.peek(), " \t=:");
    auto const found = std::find(words.begin(), words.end(), key);
    return words.end() - found > 1 ? checked_count(*(found + 1), lines) : 0;
}

MatrixEntry read_probabilities(CountMatrix matrix, MatrixLines& lines) {
    if (double const letters = stated("alength", lines); letters != 0 && letters != 4)
        lines.fail(fmt::format("the alphabet has {} letters; {}", letters, only_nucleotides));
    double const width = stated("w", lines);
    double const sites = stated("nsites", lines);
    Grid grid{.meaning = RowMeaning::position, .line = lines.number()};
    for (lines.advance(); is_number_row(lines.peek()) && !text_after("MOTIF", lines.peek());
         lines.advance()) {
        std::vector<double>& row = grid.rows.emplace_back();
        for (std::string_view const cell : checked_cells(lines))
            row.push_back(checked_count(cell, lines));
        if (row.size() != 4)
            lines.fail(fmt::format("{} probabilities in a row, not four; {}", row.size(), only_nucleotides));
        if (!is_about_one(std::accumulate(row.begin(), row.end(), 0.0)))
            lines.fail("the probabilities of this row do not add up to 1");
    }
    check_width(grid.rows.size(), lines);
    if (width != 0 && static_cast<double>(grid.rows.size()) != width)
        lines.fail(fmt::format("motif {} has {} rows, but its w= says {}", quote(matrix.id), grid.rows.size(),
                               width));
    return {std::move(matrix), std::move(grid), sites == 0 ? default_sites : sites};
}

/// From the pairs of a letter and its frequency on the lines after the current one.
std::optional<BaseValues> background_ahead(MatrixLines& lines) {
    BaseValues shares{-1, -1, -1, -1};
    for (std::size_t distance = 1; distance <= 4; ++distance) {
        std::vector<std::string_view> const cells = matrix_cells(lines.peek(distance));
        if (cells.empty() || !base_of(cells[0]))
            break;
        for (std::size_t cell = 0; cell + 1 < cells.size(); cell += 2)
            if (std::optional<std::size_t> const base = base_of(cells[cell]))
                shares[*base] = parse_number<double>(cells[cell + 1]).value_or(-1);
    }
    bool const are_shares =
        std::all_of(shares.begin(), shares.end(), [](double share) { return share >= 0; }) &&
        is_about_one(std::accumulate(shares.begin(), shares.end(), 0.0));
    return are_shares ? std::optional{shares} : std::nullopt;
}

/// Between ALPHABET and END ALPHABET, a line defines a letter, or two that are complements. One with `=`
/// defines a code for several.
void check_defined_alphabet(MatrixLines& lines) {
    std::string letters;
    for (std::size_t distance = 1; !lines.peek(distance).starts_with("END ALPHABET"); ++distance) {
        std::string_view const line = lines.peek(distance);
        if (line.empty() || text_after("MOTIF", line))
            lines.fail("the alphabet has no END ALPHABET");
        if (!is_one_of('=', line) && !line.starts_with('*'))
            for (std::string_view const definition : split(line, "~"))
                letters += trim(definition).substr(0, 1);
    }
    std::sort(letters.begin(), letters.end());
    if (to_upper(letters) != "ACGT" && to_upper(letters) != "ACGU")
        lines.fail(fmt::format("the alphabet is {}; {}", quote(letters), only_nucleotides));
}

/// Notes in `common` what the current line says of all the motifs below it.
void read_setting(MatrixLines& lines, CountMatrix& common, std::vector<std::string>& warnings) {
    std::string_view const line = lines.peek();
    if (line.starts_with("MEME version")) {
        common = {};
    } else if (line.starts_with("ALPHABET=")) {
        if (std::string_view const letters = trim(line.substr(line.find('=') + 1));
            letters != "ACGT" && letters != "ACGU")
            lines.fail(fmt::format("the alphabet is {}; {}", quote(letters), only_nucleotides));
    } else if (line.starts_with("ALPHABET")) {
        check_defined_alphabet(lines);
    } else if (line.starts_with("strands:")) {
        common.is_for_plus_strand = is_one_of('+', line) && !is_one_of('-', line);
    } else if (line.starts_with("Background letter frequencies")) {
        if (common.background = background_ahead(lines); !common.background)
            warnings.push_back(fmt::format(
                "line {}: the background is not four frequencies that add up to 1, and is not used",
                lines.number()));
    }
}

/// Whether a file of another format was joined to this one here. MEME's own prose must be passed over.
bool begins_other_format(MatrixLines& lines) {
    return (begins_jaspar(lines) && begins_grid(lines, 1)) || begins_transfac(lines) || begins_cisbp(lines) ||
           begins_uniprobe(lines) || (is_letter_header(lines.peek()) && is_number_row(lines.peek(1)));
}

} // namespace

bool begins_meme(MatrixLines& lines) {
    constexpr std::size_t longest_preamble = 1000;
    for (std::size_t distance = 0; distance < longest_preamble; ++distance) {
        std::string_view const line = lines.peek(distance);
        if (line.starts_with("MEME version") || line.starts_with("ALPHABET") || text_after("MOTIF", line) ||
            line.starts_with(matrix_mark) || line.starts_with("strands:") ||
            line.starts_with("Background letter"))
            return true;
        if (line.empty() || line.starts_with('>') || is_number_row(line) || line == "//")
            break;
    }
    return false;
}

void read_meme(MatrixLines& lines, MatrixEntries& entries) {
    CountMatrix common;
    std::optional<CountMatrix> open;
    bool has_log_odds = false;
    bool has_matrix = false;
    while (!lines.is_at_end() && (open || !has_matrix || !begins_other_format(lines))) {
        std::string_view const line = lines.peek();
        if (std::vector<std::string_view> const words = split(line);
            words[0] == "MOTIF" && words.size() > 1) {
            if (open)
                break;
            open = common;
            open->id = words[1];
            open->name = words.size() > 2 && words[2] != "width" ? words[2] : "";
            has_log_odds = false;
        } else if (line.starts_with(matrix_mark)) {
            if (!open)
                lines.fail("a matrix with no MOTIF line above it");
            entries.list.push_back(read_probabilities(*std::exchange(open, std::nullopt), lines));
            has_matrix = true;
            continue;
        }
        has_log_odds = has_log_odds || line.starts_with("log-odds matrix");
        read_setting(lines, common, entries.warnings);
        lines.advance();
    }
    if (open)
        lines.fail(fmt::format("motif {} has no letter-probability matrix{}{}", quote(open->id),
                               has_log_odds ? ": " : "", has_log_odds ? no_log_odds : ""));
    if (!has_matrix)
        lines.fail("this MEME file has no MOTIF");
}

} // namespace motifgrep
