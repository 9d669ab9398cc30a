#pragma once

#include "pipeline/search.hpp"

#include <motifgrep/searcher.hpp>

namespace motifgrep {

/// One pass over a caller's files.
class FileSearch {
public:
    /// Walks the directories.
    FileSearch(InputFiles const& files, Control const& control);

    [[nodiscard]] std::string const& path(std::size_t file) const { return inputs_.paths[file]; }

    void run(Query const& query, Collector& collector) const;
    void count(Query const& query, Grouping grouping, CountCallback const& on_row) const;

private:
    Inputs inputs_;
    Control const& control_;
};

} // namespace motifgrep
