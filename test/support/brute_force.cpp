#include "support/brute_force.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

namespace motifgrep::test {
namespace {

std::string meaning_of(char letter, bool is_dna) {
    static std::map<char, std::string> const dna{
        {'A', "A"},   {'C', "C"},   {'G', "G"},   {'T', "T"},    {'U', "T"},    {'R', "AG"},
        {'Y', "CT"},  {'S', "CG"},  {'W', "AT"},  {'K', "GT"},   {'M', "AC"},   {'B', "CGT"},
        {'D', "AGT"}, {'H', "ACT"}, {'V', "ACG"}, {'N', "ACGT"}, {'X', "ACGT"}, {'.', "ACGT"}};
    static std::map<char, std::string> const protein{
        {'B', "DN"}, {'Z', "EQ"}, {'J', "IL"}, {'X', "ACDEFGHIKLMNOPQRSTUVWY"}, {'-', ""}};
    auto const& table = is_dna ? dna : protein;
    auto const found = table.find(to_upper(letter));
    if (found != table.end())
        return found->second;
    return is_dna ? "" : std::string{to_upper(letter)};
}

bool slot_accepts(Slot const& slot, char letter, bool is_dna, Ambiguity ambiguity) {
    std::string listed;
    for (char const each : slot.letters)
        listed += meaning_of(each, is_dna);
    std::string const meaning = meaning_of(letter, is_dna);
    auto const is_allowed = [&](char residue) {
        return slot.is_exclusion ? residue != '*' && !is_one_of(residue, listed) : is_one_of(residue, listed);
    };
    if (ambiguity == Ambiguity::any)
        return std::any_of(meaning.begin(), meaning.end(), is_allowed);
    return !meaning.empty() && std::all_of(meaning.begin(), meaning.end(), is_allowed);
}

/// By length, the fewest mismatches with which the motif covers the start of `text`.
std::map<std::size_t, std::uint32_t> spans_of(ModelMotif const& motif, std::string_view text,
                                              Options const& options) {
    bool const is_dna = options.alphabet == Alphabet::dna && !options.translate;
    std::map<std::size_t, std::uint32_t> spans{{0, 0}};
    for (Slot const& slot : motif.slots) {
        for (auto [from, misses] : std::exchange(spans, {})) {
            for (std::size_t count = 0; count <= slot.most && from + count <= text.size(); ++count) {
                if (count > 0 && !slot_accepts(slot, text[from + count - 1], is_dna, options.ambiguous) &&
                    (slot.is_exact || ++misses > options.mismatches))
                    break;
                if (count >= slot.fewest && (!spans.contains(from + count) || misses < spans[from + count]))
                    spans[from + count] = misses;
            }
        }
    }
    return spans;
}

/// Edits, and the insertions and deletions among them.
using Cost = std::pair<std::uint32_t, std::uint32_t>;

/// The cost of turning the slots, one for each position, into all of `text`.
Cost edit_cost(std::vector<Slot> const& slots, std::string_view text, bool is_dna, Ambiguity ambiguity) {
    auto const gap = [](Cost cost) { return Cost{cost.first + 1, cost.second + 1}; };
    std::vector<Cost> row(text.size() + 1);
    for (std::size_t length = 1; length <= text.size(); ++length)
        row[length] = gap(row[length - 1]);
    for (Slot const& slot : slots) {
        std::vector<Cost> next{gap(row[0])};
        for (std::size_t length = 1; length <= text.size(); ++length) {
            Cost paired = row[length - 1];
            paired.first += slot_accepts(slot, text[length - 1], is_dna, ambiguity) ? 0U : 1U;
            next.push_back(std::min({paired, gap(row[length]), gap(next.back())}));
        }
        row = next;
    }
    return row.back();
}

/// By length, the cost of each start of `text` that is within the limit.
std::map<std::size_t, Cost> costs_of(ModelMotif const& motif, std::string_view text, Options const& options) {
    std::map<std::size_t, Cost> costs;
    if (!options.edits) {
        for (auto const& [size, misses] : spans_of(motif, text, options))
            costs[size] = {misses, 0};
        return costs;
    }
    bool const is_dna = options.alphabet == Alphabet::dna && !options.translate;
    std::vector<Slot> core;
    for (Slot const& slot : motif.slots)
        core.insert(core.end(), slot.is_exact ? 0 : slot.most, slot);
    auto const begins_with = [&](std::string_view letters, std::string const& affix) {
        return std::equal(affix.begin(), affix.end(), letters.begin(), [&](char wanted, char letter) {
            return slot_accepts({std::string{wanted}}, letter, is_dna, options.ambiguous);
        });
    };
    std::size_t const affixes = options.prefix.size() + options.suffix.size();
    for (std::size_t size = affixes + core.size() - *options.edits; size <= text.size(); ++size) {
        if (!begins_with(text, options.prefix) ||
            !begins_with(text.substr(size - options.suffix.size()), options.suffix))
            continue;
        Cost const cost =
            edit_cost(core, text.substr(options.prefix.size(), size - affixes), is_dna, options.ambiguous);
        if (cost.first <= *options.edits)
            costs[size] = cost;
    }
    return costs;
}

struct Span {
    Row row;
    std::uint32_t indels = 0;
};

bool may_cover(std::string const& record, Row const& row, Options const& options) {
    std::string const covered = (record + record).substr(row.start - 1, row.end - row.start + 1);
    auto const ambiguous = std::count_if(covered.begin(), covered.end(), [&](char letter) {
        return meaning_of(letter, options.alphabet == Alphabet::dna).size() > 1;
    });
    return !(options.skip_masked && std::any_of(covered.begin(), covered.end(), is_lower)) &&
           (!options.max_ambiguous || ambiguous <= *options.max_ambiguous);
}

/// Of one pattern's spans on one strand, those that no other with the same start or end beats.
void add_unbeaten(std::vector<Span> const& spans, std::size_t length, Options const& options, Rows& rows) {
    auto const rank = [](Span const& span) {
        return std::tuple{span.row.mismatches, span.indels, span.row.end - span.row.start};
    };
    for (Span const& span : spans) {
        auto const beats = [&](Span const& other) {
            return (other.row.start == span.row.start ||
                    (other.row.end - 1) % length == (span.row.end - 1) % length) &&
                   rank(other) < rank(span);
        };
        if (!options.edits || std::none_of(spans.begin(), spans.end(), beats))
            rows.push_back(span.row);
    }
}

/// Patterns are equal here only if they are spelled alike.
void keep_best(Rows& rows, std::vector<ModelMotif> const& motifs) {
    Rows const all = std::exchange(rows, {});
    for (auto first = all.begin(); first != all.end();) {
        auto const end =
            std::find_if(first, all.end(), [&](Row const& row) { return row.record != first->record; });
        Row const best = *std::min_element(
            first, end, [](Row const& one, Row const& other) { return one.mismatches < other.mismatches; });
        if (std::none_of(first, end, [&](Row const& row) {
                return row.mismatches == best.mismatches &&
                       motifs[row.pattern].text() != motifs[best.pattern].text();
            }))
            rows.push_back(best);
        first = end;
    }
}

ModelMotif with_affixes(ModelMotif motif, Options const& options) {
    for (std::size_t index = options.prefix.size(); index-- > 0;)
        motif.slots.insert(motif.slots.begin(), {.letters = {options.prefix[index]}, .is_exact = true});
    for (char const letter : options.suffix)
        motif.slots.push_back({.letters = {letter}, .is_exact = true});
    return motif;
}

/// Adds the spans that start at `begin` of one strand. `row` has its record, pattern and strand.
void add_spans_at(std::string const& strand, std::size_t begin, ModelMotif const& motif,
                  Options const& options, Row row, std::vector<Span>& spans) {
    std::size_t const length = strand.size();
    std::size_t const step = options.translate ? 3 : 1;
    bool const may_wrap = options.circular && !motif.is_at_start && !motif.is_at_end;
    std::size_t const closing_stop = options.alphabet == Alphabet::protein && strand.ends_with('*') ? 1 : 0;
    std::size_t longest = options.edits.value_or(0) * step;
    for (Slot const& slot : motif.slots)
        longest += slot.most * step;
    std::string const letters =
        (strand.substr(begin) + (may_wrap ? strand.substr(0, begin) : "")).substr(0, longest);
    std::string const text = options.translate ? translated(letters) : to_upper(letters);
    for (auto const& [size, cost] : costs_of(motif, text, options)) {
        std::size_t const end = begin + size * step;
        if ((motif.is_at_start && begin >= step) || (motif.is_at_end && end + step + closing_stop <= length))
            continue;
        row.start = (row.strand == Strand::plus ? begin : (2 * length - end) % length) + 1;
        row.end = row.start + size * step - 1;
        row.mismatches = cost.first;
        row.match = text.substr(0, size);
        spans.push_back({row, cost.second});
    }
}

void merge_strands(Rows& rows) {
    for (Row const& row : std::exchange(rows, {})) {
        if (rows.empty() ||
            std::tie(row.record, row.start, row.end, row.pattern) !=
                std::tie(rows.back().record, rows.back().start, rows.back().end, rows.back().pattern)) {
            rows.push_back(row);
        } else {
            rows.back().strand = Strand::both;
            rows.back().mismatches = std::min(rows.back().mismatches, row.mismatches);
        }
    }
}

} // namespace

std::string ModelMotif::text() const {
    std::string text = is_at_start ? "<" : "";
    for (Slot const& slot : slots) {
        if (slot.is_exclusion)
            text += '{' + slot.letters + '}';
        else
            text += slot.letters.size() == 1 ? slot.letters : '[' + slot.letters + ']';
        if (slot.fewest != slot.most)
            text += fmt::format("({},{})", slot.fewest, slot.most);
        else if (slot.most != 1)
            text += fmt::format("({})", slot.most);
    }
    return is_at_end ? text + '>' : text;
}

Rows brute_force(Records const& records, std::vector<ModelMotif> const& motifs, Options const& options) {
    Rows rows;
    for (std::size_t record = 0; record < records.size(); ++record) {
        for (Strand const strand : {Strand::plus, Strand::minus}) {
            if (options.strand == (strand == Strand::plus ? Strand::minus : Strand::plus) ||
                (strand == Strand::minus && options.alphabet != Alphabet::dna))
                continue;
            std::string const letters = strand == Strand::plus ? records[record].letters
                                                               : reverse_complement(records[record].letters);
            for (std::size_t pattern = 0; pattern < motifs.size(); ++pattern) {
                std::vector<Span> spans;
                for (std::size_t begin = 0; begin < letters.size(); ++begin)
                    add_spans_at(letters, begin, with_affixes(motifs[pattern], options), options,
                                 {.record = record, .pattern = pattern, .strand = strand}, spans);
                std::erase_if(spans, [&](Span const& span) {
                    return !may_cover(records[record].letters, span.row, options);
                });
                add_unbeaten(spans, letters.size(), options, rows);
            }
        }
    }
    std::sort(rows.begin(), rows.end());
    if (options.merge_strands)
        merge_strands(rows);
    if (options.best)
        keep_best(rows, motifs);
    return rows;
}

std::string reverse_complement(std::string_view letters) {
    constexpr std::string_view pairs = "ATCGRYKMBVDH";
    std::string result = to_upper(std::string{letters.rbegin(), letters.rend()});
    for (char& letter : result)
        letter = is_one_of(letter, pairs) ? pairs[pairs.find(letter) ^ 1U] : letter;
    return result;
}

std::string translated(std::string_view letters) {
    constexpr std::string_view bases = "TCAG";
    constexpr std::string_view residues = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";
    std::string peptide;
    for (; letters.size() >= 3; letters.remove_prefix(3)) {
        char residue = '-';
        for (char const first : meaning_of(letters[0], true)) {
            for (char const second : meaning_of(letters[1], true)) {
                for (char const third : meaning_of(letters[2], true)) {
                    char const next =
                        residues[16 * bases.find(first) + 4 * bases.find(second) + bases.find(third)];
                    residue = residue == '-' || residue == next ? next : 'X';
                }
            }
        }
        peptide += residue;
    }
    return peptide;
}

} // namespace motifgrep::test
