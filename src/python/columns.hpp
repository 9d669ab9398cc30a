#pragma once

#include "python/job.hpp"

// The cells of a row, chosen by the titles of the program's columns.
namespace motifgrep::python {

using Titles = std::vector<std::string>;

Searcher::FileCallback hit_writer(Searcher const& searcher, Titles const& titles, Job& job);
CountCallback count_writer(Titles const& titles, Job& job);

} // namespace motifgrep::python
