#include "match/edits/cigar.hpp"

namespace motifgrep {
namespace {

/// A cost has the errors in its high bits and the indels in its low bits, so that indels break ties.
constexpr std::uint64_t one_error = std::uint64_t{1} << 20U;
constexpr std::uint64_t one_gap = one_error + 1;
constexpr std::uint64_t impossible = std::uint64_t{1} << 60U;

std::string run_lengths(std::string_view operations) {
    std::string cigar;
    while (!operations.empty()) {
        std::size_t const length =
            std::min(operations.find_first_not_of(operations.front()), operations.size());
        cigar.append(std::to_string(length)) += operations.front();
        operations.remove_prefix(length);
    }
    return cigar;
}

/// Gives each gap the length with which the motif covers all of `text` with the fewest mismatches.
Motif filled_to_fit(Motif motif, Alphabet alphabet, Codes text) {
    if (!motif.has_gaps())
        return motif;
    // `lengths[element][n]` is the element's best length, if it ends after n letters of the text.
    std::vector<std::vector<std::uint32_t>> lengths;
    std::vector<std::uint64_t> costs(text.size() + 1, impossible);
    costs[0] = 0;
    for (Element const& element : motif.elements) {
        std::vector<std::uint64_t> next(costs.size(), impossible);
        lengths.emplace_back(costs.size());
        for (std::size_t from = 0; from < costs.size(); ++from) {
            std::uint64_t cost = costs[from];
            for (std::uint32_t length = 0;
                 cost < impossible && length <= std::min<std::size_t>(element.length, text.size() - from);
                 ++length) {
                if (length > 0 && !accepts(alphabet, element.set, text[from + length - 1]))
                    cost += element.is_exact ? impossible : 1;
                if ((element.is_optional || length == element.length) && cost < next[from + length]) {
                    next[from + length] = cost;
                    lengths.back()[from + length] = length;
                }
            }
        }
        costs = std::move(next);
    }
    for (std::size_t index = lengths.size(), taken = text.size(); index-- > 0;)
        taken -= motif.elements[index].length = lengths[index][taken];
    return motif;
}

/// The operations on the path to cell `last` of the last row. `traceback` has the last one for each cell.
std::string traced_back(std::string_view traceback, std::size_t band, std::size_t last) {
    std::size_t const width = 2 * band + 1;
    std::string operations;
    for (std::size_t row = traceback.size() / width - 1, index = last; row > 0 || index != band;) {
        operations += traceback[row * width + index];
        row -= operations.back() == 'D' ? 0U : 1U;
        index += operations.back() == 'I' ? 1U : 0U;
        index -= operations.back() == 'D' ? 1U : 0U;
    }
    return {operations.rbegin(), operations.rend()};
}

} // namespace

std::optional<std::string> cigar_of(Motif const& motif, Alphabet alphabet, Codes text, std::uint32_t errors,
                                    bool has_indels) {
    EditPattern const pattern{filled_to_fit(motif, alphabet, text)};
    // Only the cells within `band` of the diagonal are kept. Cell `index` of a row has taken
    // `row + index - band` letters.
    std::size_t const band = has_indels ? errors : 0;
    std::size_t const width = 2 * band + 1;
    std::size_t const last = text.size() + band - pattern.size();
    if (last >= width)
        return std::nullopt;
    Range const core{pattern.exact_front, pattern.size() - pattern.exact_back};
    std::vector<std::uint64_t> costs(width + 1, impossible);
    std::string traceback((pattern.size() + 1) * width, '\0');
    costs[band] = 0;
    for (std::size_t row = 0; row <= pattern.size(); ++row) {
        bool const may_err = row > core.begin && row <= core.end;
        for (std::size_t index = saturating_sub(band, row);
             index < width && row + index - band <= text.size(); ++index) {
            std::size_t const taken = row + index - band;
            std::uint64_t best = row == 0 ? costs[index] : impossible;
            // On a tie the first offer wins. The traceback runs from the end, so offering `=` and `X` first
            // moves the gaps towards the start.
            auto const offer = [&](std::uint64_t cost, char operation) {
                if (cost < best) {
                    best = cost;
                    traceback[row * width + index] = operation;
                }
            };
            if (row > 0 && taken > 0 && accepts(alphabet, pattern.sets[row - 1], text[taken - 1]))
                offer(costs[index], '=');
            if (may_err && taken > 0)
                offer(costs[index] + one_error, 'X');
            if (may_err)
                offer(costs[index + 1] + one_gap, 'I');
            if (row >= core.begin && row <= core.end && index > 0 && taken > 0)
                offer(costs[index - 1] + one_gap, 'D');
            costs[index] = best;
        }
    }
    if (costs[last] / one_error > errors)
        return std::nullopt;
    return run_lengths(traced_back(traceback, band, last));
}

} // namespace motifgrep
