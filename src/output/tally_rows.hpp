#pragma once

#include "output/count_rows.hpp"
#include "results/name_tally.hpp"

namespace motifgrep {

/// The table of `names` with no pattern. Its rows are in the order of the ranking: of each file's if they are
/// by file, and otherwise of that of all files.
class TallyRows : public NameTally {
public:
    using NameTally::NameTally;

    /// Writes the rows that had to wait for the last file. `names` is the `ranking()`.
    virtual void finish(std::span<NameCount const> names) = 0;
};

/// `shape` is not `record`; `pattern` stands for the name.
std::unique_ptr<TallyRows> make_tally_rows(HeaderField field, RowOutput output, CountBy shape);

} // namespace motifgrep
