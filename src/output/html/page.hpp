#pragma once

#include "output/html/report.hpp"
#include "results/report/overview.hpp"

namespace motifgrep::report {

std::string draw_page(Overview const& overview, RunSummary const& run);

} // namespace motifgrep::report
