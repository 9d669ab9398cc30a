#pragma once

#include "match/edits/edit_pattern.hpp"

// The finders other than Myers'.
namespace motifgrep {

/// Fills the textbook's table of edit distances. The others are tested against this one, so it stays plain.
std::unique_ptr<Matcher> make_naive_finder(std::shared_ptr<EditSearch const> search);

/// More positions would cost more than the finds that they save.
inline constexpr std::size_t longest_filtered_part = 16;

/// Sieves bit planes for parts of at most one edit.
std::unique_ptr<Matcher> make_plane_finder(std::shared_ptr<EditSearch const> search,
                                           std::vector<Part> const& parts);
double cycles_to_filter(Part const& part);

/// Looks each word of `length` bases up among the neighbours of the parts. For strict matching of DNA.
std::unique_ptr<Matcher> make_table_finder(std::shared_ptr<EditSearch const> search, std::vector<Part> parts,
                                           std::size_t length);

/// About how many words of `length` bases are listed for a part.
double neighbour_count(EditSearch const& search, Part const& part, std::size_t length);

} // namespace motifgrep
