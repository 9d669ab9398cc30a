#pragma once

#include "match/algorithm.hpp"
#include "match/edits/edit_pattern.hpp"

#include <set>

// The finders for a search with edits (see edit_pattern.hpp), and estimates of their cost. Each has its own
// source file.
namespace motifgrep {

/// Fills the textbook's table of edit distances. The others are tested against this one, so it stays plain.
std::unique_ptr<Matcher> make_naive_finder(std::shared_ptr<EditSearch const> search);

/// The longest part for the plane finder. More positions would cost more than the candidates that they save.
inline constexpr std::size_t longest_filtered_part = 16;

/// Filters bit planes for parts that allow at most one edit.
std::unique_ptr<Matcher> make_plane_finder(std::shared_ptr<EditSearch const> search,
                                           std::vector<Part> const& parts);
double cycles_to_filter(Part const& part);

/// Looks each word of `length` bases up among the neighbours of the parts. For strict matching of DNA.
std::unique_ptr<Matcher> make_table_finder(std::shared_ptr<EditSearch const> search, std::vector<Part> parts,
                                           std::size_t length);

/// About how many words of `length` bases are listed for a part.
double neighbour_count(EditSearch const& search, Part const& part, std::size_t length);

/// Myers' algorithm for one pattern, in a 64-bit register, as a quick check of a candidate. Of a longer
/// pattern it takes the last 64 positions.
class MyersWord {
public:
    MyersWord(Alphabet alphabet, std::span<CodeSet const> sets);

    /// Narrows `last_letters` to the first and last letter at which the pattern ends with so many edits or
    /// fewer.
    [[nodiscard]] Range narrow(Codes text, Range last_letters, std::uint32_t edits) const;

private:
    std::vector<std::uint64_t> accepting_; ///< For each code, the positions that accept it.
    std::size_t length_;
};

/// Myers' algorithm, with a part in each lane of a vector. `lane_bits` is 16, 32 or 64, and no part is
/// longer.
std::unique_ptr<Matcher> make_myers_finder(std::shared_ptr<EditSearch const> search,
                                           std::vector<Part> const& parts, std::size_t lane_bits);

/// The estimated cycles for each letter of the text.
double cycles_for_myers(std::size_t parts, std::size_t lane_bits);

/// Makes a finder of the wanted algorithm. For `automatic` that is the one estimated to be fastest, with
/// others to fall back on. Adds the first one's algorithm to `used`. Throws `UnsupportedAlgorithm`.
std::unique_ptr<Matcher> choose_finder(std::shared_ptr<EditSearch const> const& search, Algorithm wanted,
                                       Ambiguity ambiguity, std::set<Algorithm>& used);

} // namespace motifgrep
