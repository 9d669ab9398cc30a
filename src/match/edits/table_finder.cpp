#include "match/edits/finders.hpp"
#include "match/neighbours/core.hpp"

#include <bit>
#include <cmath>

namespace motifgrep {
namespace {

/// The neighbours of a part: the words of `length` bases that begin a match of `sets` within `edits`.
std::vector<std::uint32_t> neighbours_of(std::span<CodeSet const> sets, std::uint32_t edits,
                                         std::size_t length) {
    struct State {
        PackedBases word;
        std::size_t letters = 0;
        std::size_t position = 0;
        std::uint32_t edits_left = 0;
    };
    // Many alignments give the same word, which is to be listed once.
    thread_local std::vector<bool> is_listed;
    is_listed.resize(std::max(is_listed.size(), std::size_t{1} << (2 * length)));
    std::vector<std::uint32_t> words;
    std::vector<State> open{{.edits_left = edits}};
    while (!open.empty()) {
        State const state = open.back();
        open.pop_back();
        if (state.letters == length) {
            if (std::uint32_t const word = state.word.word(0, length); !is_listed[word]) {
                words.push_back(word);
                is_listed[word] = true;
            }
            continue;
        }
        bool const is_past_end = state.position >= sets.size();
        if (!is_past_end && state.edits_left > 0)
            open.push_back({state.word, state.letters, state.position + 1, state.edits_left - 1});
        for (unsigned base = 0; base < 4; ++base) {
            PackedBases longer = state.word;
            longer.set(state.letters, base);
            bool const is_match = is_past_end || Dna::accepts(sets[state.position], static_cast<Code>(base));
            if (is_match || state.edits_left > 0)
                open.push_back(
                    {longer, state.letters + 1, state.position + 1, state.edits_left - (is_match ? 0 : 1)});
            // An extra letter before the first position would only be a later start.
            if (!is_past_end && state.position > 0 && state.edits_left > 0)
                open.push_back({longer, state.letters + 1, state.position, state.edits_left - 1});
        }
    }
    for (std::uint32_t const word : words)
        is_listed[word] = false;
    return words;
}

class TableFinder final : public Matcher {
public:
    TableFinder(std::shared_ptr<EditSearch const> search, std::vector<Part> parts, std::size_t length)
        : search_{std::move(search)},
          parts_{std::move(parts)},
          table_{length, [&](auto add) {
                     for (std::uint32_t index = 0; index < parts_.size(); ++index)
                         for (std::uint32_t const word :
                              neighbours_of(parts_[index].sets(*search_), parts_[index].edits, length))
                             add(word, index);
                 }} {}

    void find(Codes text, MatchSink& candidates) const override {
        thread_local Tile tile;
        for (std::size_t begin = 0; begin < text.size(); begin += plane_map_.tile_size()) {
            tile.fill(plane_map_, text.subspan(begin));
            table_.look_up(
                std::min(plane_map_.tile_size(), text.size() - begin),
                [&own = tile, bases = bases_, length = table_.length()](std::size_t start) {
                    return bases.at(own, start).word(0, length);
                },
                parts_.data(),
                [&](std::size_t start, std::span<std::uint32_t const> parts) {
                    for (std::uint32_t const part : parts)
                        parts_[part].report_start(*search_, begin + start, candidates);
                });
        }
        count_comparisons(search_->counting, text.size());
    }

private:
    std::shared_ptr<EditSearch const> search_;
    std::vector<Part> parts_;
    PlaneMap plane_map_{Alphabet::dna, longest_word};
    BaseReader bases_{plane_map_, 0};
    WordTable table_;
};

} // namespace

std::unique_ptr<Matcher> make_table_finder(std::shared_ptr<EditSearch const> search, std::vector<Part> parts,
                                           std::size_t length) {
    return std::make_unique<TableFinder>(std::move(search), std::move(parts), length);
}

double neighbour_count(EditSearch const& search, Part const& part, std::size_t length) {
    // A letter may be one of three others, be missing, or have one of about three others before it.
    constexpr double ways_to_err = 6.5;
    double count = 1;
    for (std::size_t position = 0; position < length; ++position)
        count *= position < part.length ? std::popcount(bases_of(part.sets(search)[position])) : 4;
    for (std::uint32_t edit = 0; edit < part.edits; ++edit)
        count *= ways_to_err * static_cast<double>(std::min<std::size_t>(length, part.length)) / (edit + 1);
    // Where a short part lacks a letter, the word ends in any base.
    return std::min(count * (part.edits > 0 && part.length <= length ? 1.4 : 1), std::pow(4.0, length));
}

} // namespace motifgrep
