#pragma once

#include "output/html/gather/overview.hpp"
#include "output/html/report.hpp"

namespace motifgrep::html {

std::string draw_page(Overview const& overview, RunSummary const& run);

} // namespace motifgrep::html
