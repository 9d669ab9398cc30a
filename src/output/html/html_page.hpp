#pragma once

#include "output/html/overview.hpp"
#include "results/name_tally.hpp"

namespace motifgrep {

struct PageContent {
    std::string_view command_line;
    Query const& query;
    std::span<std::string const> paths;
    std::span<FileOutcome const> files; ///< Those that were read whole.
    Overview const& overview;
    std::span<NameCount const> names; ///< The commonest first.
    std::span<std::string const> notes;
};

/// One page that needs no other file and no script.
std::string html_page(PageContent const& content);

} // namespace motifgrep
