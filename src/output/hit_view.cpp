#include "output/hit_view.hpp"

#include "input/input_file.hpp"
#include "output/escape.hpp"
#include "pattern/motif/motif_reader.hpp"
#include "results/row.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep {
namespace {

// SGR codes. A terminal's own palette suits its background, light or dark.
constexpr std::string_view file_colour = "35";
constexpr std::string_view record_colour = "1";
constexpr std::string_view position_colour = "32";
constexpr std::string_view name_colour = "36";
constexpr std::string_view gene_colour = "33";
constexpr std::string_view match_colour = "1;34";
constexpr std::string_view error_colour = "1;4;31";
constexpr std::string_view faint = "2";

constexpr std::size_t longest_name = 24;
constexpr std::size_t longest_gene = 32; ///< With its distance.

bool begins_character(char byte) {
    return (byte_of(byte) & 0xC0U) != 0x80U;
}

std::size_t width_of(std::string_view text) {
    return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), begins_character));
}

/// Escapes the text for a terminal, and cuts it to `width`.
std::string truncated(std::string_view text, std::size_t width) {
    std::string shown = for_terminal(text.substr(0, 4 * width + 4));
    if (width_of(shown) <= width)
        return shown;
    while (width_of(shown) + 2 > width && !shown.empty())
        shown.erase(std::find_if(shown.rbegin(), shown.rend(), begins_character).base() - 1, shown.end());
    return shown + "..";
}

/// Replaces each unprintable byte with a dot, so that every position takes one column.
std::string as_letters(std::string_view letters) {
    std::string shown{letters};
    std::replace_if(
        shown.begin(), shown.end(), [](char letter) { return letter != ' ' && !is_visible(letter); }, '.');
    return shown;
}

struct Cell {
    char letter;
    bool is_error;
};

/// Marks the errors in a match by its CIGAR. A sequence is in upper case, so its errors are put in lower
/// case. In text, where case matters, they are put in braces.
std::vector<Cell> cells_of(std::string_view match, std::string_view cigar, bool is_text) {
    std::vector<Cell> cells;
    std::string const letters = as_letters(match);
    auto letter = letters.begin();
    auto const add_error = [&](std::string_view text) {
        for (char const each : text)
            cells.push_back({each, true});
    };
    for (std::size_t end = 0; (end = cigar.find_first_of("=XID")) != std::string_view::npos;
         cigar.remove_prefix(end + 1)) {
        for (auto count = parse_number<std::size_t>(cigar.substr(0, end)).value(); count > 0; --count) {
            if (cigar[end] == '=') {
                cells.push_back({*letter++, false});
                continue;
            }
            std::string mark = cigar[end] == 'D' ? "+" : "";
            if (cigar[end] == 'I')
                mark += '-';
            else
                mark += is_letter(*letter) && !is_text ? static_cast<char>(*letter++ | 0x20) : *letter++;
            add_error(is_text ? '{' + mark + '}' : mark);
        }
    }
    for (; letter != letters.end(); ++letter)
        cells.push_back({*letter, false});
    return cells;
}

std::string grouped_count(std::uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", fmt::group_digits(count), noun, count == 1 ? "" : "s");
}

/// Estimates the digits of the largest position from the files' sizes, to align columns without reading
/// ahead.
std::size_t position_digits(std::span<Input const> inputs) {
    constexpr std::uint64_t usual_compression = 5;
    constexpr std::uint64_t longest_chromosome = 999'999'999;
    std::uint64_t longest = 0;
    for (Input const& input : inputs)
        longest =
            std::max(longest, regular_file_size(input.path).value_or(longest_chromosome) * usual_compression);
    return std::to_string(std::min(longest, longest_chromosome)).size();
}

std::string name_and_label(Query const& query, std::size_t pattern) {
    std::string_view const name = query.name(pattern);
    std::string_view const label = query.label(pattern);
    return label.empty() || label == name ? std::string{name} : fmt::format("{} {}", name, label);
}

} // namespace

HitView::HitView(Query const& query, std::span<Input const> inputs, ViewStyle style,
                 std::function<void(std::string_view)> write)
    : RowCallback{[this](Row const& hit) { show(hit); }},
      query_{query},
      input_files_{inputs.size()},
      write_{std::move(write)},
      style_{style},
      position_digits_{position_digits(inputs)} {}

void HitView::begin(Columns const& columns) {
    has_cigars_ = is_among(columns, column::cigar);
    has_regions_ = is_among(columns, column::region);
    for (std::size_t pattern = 0; pattern < query_.size(); ++pattern)
        name_width_ = std::max(name_width_, name_and_label(query_, pattern).size());
    // One pattern needs no name, unless its label was asked for.
    name_width_ = query_.size() == 1 && !is_among(columns, column::label)
                      ? 0
                      : std::min({name_width_, longest_name, style_.width / 5});
}

void HitView::show(Row const& hit) {
    ++hits_;
    std::string text = headings(hit);
    std::size_t& digits = position_digits_;
    digits = std::max(digits, fmt::formatted_size("{}", hit.end));
    std::string const place =
        fmt::format("{:>{}}..{:<{}} {}", hit.start, digits, hit.end, digits, sign_of(hit.strand));
    std::string name = truncated(name_and_label(query_, hit.pattern), std::max<std::size_t>(name_width_, 2));
    name =
        name_width_ == 0 ? "" : "  " + name + std::string(saturating_sub(name_width_, width_of(name)), ' ');
    std::string const numbers = score_or_errors(hit);
    std::string const cigar = has_cigars_ ? "  " + std::string{hit.cigar} : "";

    constexpr std::size_t narrowest = 20;
    constexpr std::size_t frame = 6; // The indent, the gap before the letters, and the brackets.
    std::size_t const gene_width = query_.options().with_gene ? longest_gene : 0;
    std::size_t const room =
        std::max(narrowest, saturating_sub(style_.width, frame + place.size() + width_of(name) +
                                                             numbers.size() + gene_width));
    std::size_t const context = std::min<std::size_t>(room / 5, query_.options().flank.value_or(0));
    std::string const before = as_letters(hit.upstream.substr(saturating_sub(hit.upstream.size(), context)));
    text += fmt::format(
        "  {}{}{}  {}[{}]{}{}{}\n", coloured(position_colour, place), coloured(name_colour, name), numbers,
        coloured(faint, fmt::format("{:>{}}", before, context)), marked_match(hit, room - 2 * context),
        coloured(faint, as_letters(hit.downstream.substr(0, context))), cigar,
        hit.distance ? "  " + coloured(gene_colour, truncated(place_by_gene(hit), gene_width)) : "");
    write_(text);
}

std::string HitView::headings(Row const& hit) {
    std::string text;
    bool const is_new_file = std::exchange(file_, hit.file_index) != hit.file_index;
    if (is_new_file)
        text = fmt::format("{}{}\n", files_++ == 0 ? "" : "\n",
                           coloured(file_colour, for_terminal(shown_path(hit.file))));
    if (std::pair const place{hit.record_number, hit.region_number};
        std::exchange(record_, place) != place || is_new_file) {
        ++records_;
        std::string const id = truncated(hit.record, style_.width);
        std::size_t const room = saturating_sub(style_.width, width_of(id) + 1);
        std::string_view const remark = has_regions_ ? hit.region : hit.description;
        text += coloured(record_colour, id) +
                (remark.empty() || room < 8
                     ? ""
                     : ' ' + coloured(has_regions_ ? name_colour : faint, truncated(remark, room))) +
                '\n';
    }
    return text;
}

std::string HitView::score_or_errors(Row const& hit) const {
    if (query_.kind() == HitKind::matrix)
        return fmt::format("  {:5.1f} p={:.0e}", hit.score, hit.p_value);
    if (query_.kind() == HitKind::amplicon)
        return fmt::format("  {:4} bp {}+{}", hit.match.size(), hit.forward_errors, hit.reverse_errors);
    std::uint32_t const allowed = errors_allowed(query_.options());
    return allowed == 0 ? "" : fmt::format("  {:{}}", hit.mismatches, fmt::formatted_size("{}", allowed));
}

std::string HitView::marked_match(Row const& hit, std::size_t room) {
    std::vector<Cell> const cells =
        cells_of(hit.match, hit.cigar, query_.options().alphabet == Alphabet::text);
    has_marks_ = has_marks_ || (hit.mismatches != 0 && !hit.cigar.empty());
    auto const in_colour = [&](std::span<Cell const> part) {
        std::string text;
        for (auto cell = part.begin(); cell != part.end();) {
            bool const is_error = cell->is_error;
            std::string run;
            for (; cell != part.end() && cell->is_error == is_error; ++cell)
                run += cell->letter;
            text += coloured(is_error ? error_colour : match_colour, run);
        }
        return text;
    };
    if (cells.size() <= room)
        return in_colour(cells);
    constexpr std::string_view cut = "...";
    std::size_t const half = (room - cut.size()) / 2;
    return in_colour(std::span{cells}.first(half)) + coloured(faint, cut) +
           in_colour(std::span{cells}.last(half));
}

std::string HitView::coloured(std::string_view colour, std::string_view text) const {
    return style_.has_colour && !text.empty() ? fmt::format("\x1b[{}m{}\x1b[0m", colour, text)
                                              : std::string{text};
}

void HitView::end(Completion completion) {
    std::string_view const noun = query_.kind() == HitKind::amplicon ? "product" : "hit";
    if (hits_ == 0) {
        write_(fmt::format("No {}s\n", noun));
        return;
    }
    std::string total =
        fmt::format("{}{} in {}", completion == Completion::stopped_early ? "Stopped after " : "",
                    grouped_count(hits_, noun), grouped_count(records_, has_regions_ ? "region" : "record"));
    if (input_files_ > 1)
        total += fmt::format(", in {} of {}", fmt::group_digits(files_), grouped_count(input_files_, "file"));
    write_('\n' + coloured(record_colour, total) + '\n');
    if (has_marks_)
        write_(coloured(faint, fmt::format("{}: a substitution{}",
                                           query_.options().alphabet == Alphabet::text ? "{a}" : "Lower case",
                                           query_.options().edits ? "; +a: an extra letter; -: a missing one"
                                                                  : "")) +
               '\n');
}

} // namespace motifgrep
