#include "cli/suggestions.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace motifgrep::cli {
namespace {

/// The edit distance, with two swapped letters as one mistake.
std::size_t edit_distance(std::string_view one, std::string_view other) {
    std::vector<std::vector<std::size_t>> table(one.size() + 1, std::vector<std::size_t>(other.size() + 1));
    for (std::size_t row = 0; row <= one.size(); ++row) {
        for (std::size_t column = 0; column <= other.size(); ++column) {
            std::size_t& slips = table[row][column] = std::max(row, column);
            if (row > 0 && column > 0)
                slips = std::min({table[row - 1][column] + 1, table[row][column - 1] + 1,
                                  table[row - 1][column - 1] + (one[row - 1] == other[column - 1] ? 0 : 1)});
            if (row > 1 && column > 1 && one[row - 1] == other[column - 2] &&
                one[row - 2] == other[column - 1])
                slips = std::min(slips, table[row - 2][column - 2] + 1);
        }
    }
    return table.back().back();
}

struct Habit {
    std::string_view words; ///< Separated by spaces.
    std::string_view advice;
};

constexpr std::array habits{
    Habit{"--bed", "write --format bed"},
    Habit{"--gtf --gff", "write --format gff3"},
    Habit{"--json", "write --format jsonl"},
    Habit{"-rformat", "write --format"},
    Habit{"-j --cores --jobs", "write -t, or --threads"},
    Habit{"-d --degenerate", "leave it out: IUPAC codes in a pattern are always codes"},
    Habit{"-P --only-positive-strand", "write --strand plus"},
    Habit{"-complement --revcomp --rc", "leave it out: both strands are searched unless you give --strand"},
    Habit{"--pam --PAM", "write --suffix NGG for a PAM after the guide, or --prefix TTTV for one before it"},
    Habit{"--max-mismatch -pmismatch -mismatch --no-indels", "write -m K for up to K mismatches"},
    Habit{"-e --error-rate --errors", "write -k K for up to K edits, or -p for a pattern"},
    Habit{"-r --use-regexp --extended-regexp",
          "write -E for a regular expression; a directory needs no option"},
    Habit{"-c", "write --circular, or use the command count"},
    Habit{"-g -b --adapter --front --anywhere", "write -p ADAPTER"},
    Habit{"-s --by-seq --use-fmi -G --non-greedy -auto -stdout",
          "leave it out: motifgrep needs no such option"},
    Habit{"-n --by-name", "write filter --in header"},
    Habit{"--invert-match --discard-trimmed --discard", "write filter -v"},
    Habit{"--discard-untrimmed", "use the command filter"},
    Habit{"--out-file -outfile", "write -o FILE"},
    Habit{"-sequence -seqall", "leave it out, and give the files last"},
    Habit{"-X --infile-list", "write --files-from FILE"},
    Habit{"--colour", "write --color"},
};

} // namespace

std::optional<std::string_view> nearest(std::string_view word, std::vector<std::string_view> const& known) {
    constexpr std::size_t longer_than_any = 40;
    constexpr std::size_t shortest_start = 3;
    std::string const typed = to_upper(word.substr(0, longer_than_any));
    std::optional<std::string_view> best;
    // In halves, so that a true start beats a mistake.
    std::size_t limit = typed.size() <= 4 ? 3 : 5;
    for (std::string_view const each : known) {
        std::string const right = to_upper(each);
        std::size_t const distance =
            typed.size() >= shortest_start && right.starts_with(typed) && right != typed
                ? 1
                : 2 * edit_distance(typed, right);
        if (distance < limit) {
            limit = distance;
            best = each;
        }
    }
    return best;
}

std::string did_you_mean(std::string_view word, std::vector<std::string_view> const& known,
                         std::string_view prefix) {
    std::optional<std::string_view> const meant = nearest(word, known);
    return meant ? fmt::format("; did you mean '{}{}'?", prefix, *meant) : "";
}

std::optional<std::string_view> advice_for_foreign_option(std::string_view word) {
    for (Habit const& habit : habits)
        if (contains(fmt::format(" {} ", habit.words), fmt::format(" {} ", word)))
            return habit.advice;
    return std::nullopt;
}

} // namespace motifgrep::cli
