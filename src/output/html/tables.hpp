#pragma once

#include "output/html/content.hpp"

// The sections that are tables or lists. Each is empty if the search gives it nothing to show.
namespace motifgrep::report {

inline constexpr std::size_t most_rows = 200;

std::string heat_map_section(Content const& content);
std::string first_hits_section(Content const& content);
std::string patterns_section(Content const& content);
std::string missing_patterns_section(Content const& content);
std::string names_section(Content const& content);
std::string intervals_section(Content const& content);
std::string genes_section(Content const& content);
std::string matches_section(Content const& content);
std::string files_section(Content const& content);

} // namespace motifgrep::report
