#pragma once

#include "output/html/content.hpp"

// The sections that are plots. Each is empty if the search gives it nothing to show.
namespace motifgrep::report {

/// Under `--best`, what became of the records.
std::string assignment_section(Content const& content);
std::string all_hits_section(Content const& content);
std::string leading_patterns_section(Content const& content);
std::string longest_records_section(Content const& content);

} // namespace motifgrep::report
