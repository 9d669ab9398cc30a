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
            std::size_t& edits = table[row][column] = std::max(row, column);
            if (row > 0 && column > 0)
                edits = std::min({table[row - 1][column] + 1, table[row][column - 1] + 1,
                                  table[row - 1][column - 1] + (one[row - 1] == other[column - 1] ? 0 : 1)});
            if (row > 1 && column > 1 && one[row - 1] == other[column - 2] &&
                one[row - 2] == other[column - 1])
                edits = std::min(edits, table[row - 2][column - 2] + 1);
        }
    }
    return table.back().back();
}

struct ForeignOption {
    std::string_view words; ///< Separated by spaces.
    std::string_view advice;
};

constexpr std::array foreign_options{
    ForeignOption{"--bed", "write --format bed"},
    ForeignOption{"--gtf --gff", "write --format gff3"},
    ForeignOption{"--json", "write --format jsonl"},
    ForeignOption{"-rformat", "write --format"},
    ForeignOption{"-j --cores --jobs", "write -t, or --threads"},
    ForeignOption{"-d --degenerate", "leave it out: IUPAC codes in a pattern are always codes"},
    ForeignOption{"-P --only-positive-strand", "write --strand plus"},
    ForeignOption{"-complement --revcomp --rc",
                  "leave it out: both strands are searched unless you give --strand"},
    ForeignOption{"--pam --PAM",
                  "write --suffix NGG for a PAM after the guide, or --prefix TTTV for one before it"},
    ForeignOption{"--max-mismatch -pmismatch -mismatch --no-indels", "write -m K for up to K mismatches"},
    ForeignOption{"-e --error-rate --errors", "write -k K for up to K edits, or -p for a pattern"},
    ForeignOption{"-r --use-regexp --extended-regexp",
                  "write -E for a regular expression; a directory needs no option"},
    ForeignOption{"-c", "write --circular, or use the command count"},
    ForeignOption{"-g -b --adapter --front --anywhere", "write -p ADAPTER"},
    ForeignOption{"-s --by-seq --use-fmi -G --non-greedy -auto -stdout",
                  "leave it out: motifgrep needs no such option"},
    ForeignOption{"-n --by-name", "write filter --in header"},
    ForeignOption{"--invert-match --discard-trimmed --discard", "write filter -v"},
    ForeignOption{"--discard-untrimmed", "use the command filter"},
    ForeignOption{"--out-file -outfile", "write -o FILE"},
    ForeignOption{"-sequence -seqall", "leave it out, and give the files last"},
    ForeignOption{"-X --infile-list", "write --files-from FILE"},
    ForeignOption{"--colour", "write --color"},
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
    for (ForeignOption const& foreign : foreign_options)
        if (contains(fmt::format(" {} ", foreign.words), fmt::format(" {} ", word)))
            return foreign.advice;
    return std::nullopt;
}

} // namespace motifgrep::cli
