#pragma once

#include "match/matcher.hpp"

#include <motifgrep/error.hpp>

#include <limits>
#include <utility>

namespace motifgrep {

/// Aho and Corasick: the string-matching automaton of a whole set. A state is a node of the patterns' trie,
/// namely the longest prefix of any pattern that ends here. Rows are dense, with a column for each letter
/// that the patterns use and one for all others.
template <typename Letters, typename Counter>
class AhoCorasick final : public Matcher {
public:
    explicit AhoCorasick(Literals literals) : literals_{std::move(literals)}, next_ending_(literals_.size()) {
        for (std::size_t index = 0; index < literals_.size(); ++index)
            for (Code const code : literals_[index])
                if (columns_[code] == 0)
                    columns_[code] = width_++;
        // One more entry in each row holds the first pattern that ends in the state.
        ending_column_ = width_++;
        if (literals_.letter_count() >= std::numeric_limits<Row>::max() / width_)
            throw QueryError(
                "the patterns are too many for the table of aho-corasick; q-gram needs less memory");
        build_trie();
        follow_failures();
    }

    void find(Codes text, MatchSink& matches) const override {
        Row const* const table = table_.data();
        Row const* const endings = table + ending_column_;
        Row row = 0;
        for (std::size_t position = 0; position < text.size(); ++position) {
            Counter::count();
            row = (table + columns_[text[position]])[row];
            for (Ending ending = endings[row]; ending != 0; ending = next_ending_[ending - 1]) {
                std::size_t const length = literals_[ending - 1].size();
                matches.add(position + 1 - length, length, literals_.id(ending - 1));
            }
        }
    }

private:
    using Row = std::uint32_t;    ///< A state, as the start of its row. The root is 0.
    using Ending = std::uint32_t; ///< A literal's index plus one, or 0 for none.

    void build_trie() {
        table_.resize(width_);
        for (std::size_t index = 0; index < literals_.size(); ++index) {
            Row row = 0;
            for (Code const code : literals_[index]) {
                if (table_[row + columns_[code]] == 0) {
                    table_[row + columns_[code]] = static_cast<Row>(table_.size());
                    table_.resize(table_.size() + width_);
                }
                row = table_[row + columns_[code]];
            }
            next_ending_[index] = std::exchange(table_[row + ending_column_], static_cast<Ending>(index + 1));
        }
    }

    /// A state's failure is its longest proper suffix that is a state too. From it come the transitions that
    /// the trie lacks, and the patterns that end inside longer ones. States are visited breadth first, so a
    /// state's failure is always complete before the state.
    void follow_failures() {
        std::vector<std::pair<Row, Row>> level{{0, 0}};
        while (!level.empty()) {
            for (auto const& [row, failure] : std::exchange(level, {})) {
                Ending* last = &table_[row + ending_column_];
                while (*last != 0)
                    last = &next_ending_[*last - 1];
                *last = table_[failure + ending_column_];
                for (Row column = 0; column < ending_column_; ++column) {
                    if (table_[row + column] == 0)
                        table_[row + column] = table_[failure + column];
                    else
                        level.emplace_back(table_[row + column], row == 0 ? 0 : table_[failure + column]);
                }
            }
        }
    }

    Literals literals_;
    std::array<Row, Letters::size> columns_{};
    Row width_ = 1;
    Row ending_column_ = 0;
    std::vector<Row> table_;
    std::vector<Ending> next_ending_;
};

} // namespace motifgrep
