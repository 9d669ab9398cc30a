#pragma once

#include "output/added_columns.hpp"
#include "output/row_output.hpp"
#include "results/record_counter.hpp"

// The tables of `count` and `names -p`.
namespace motifgrep {

/// What a row counts. With `wide` it is a pattern, and each file has a column.
enum class CountBy : std::uint8_t { record, pattern, file, wide };

struct CountLayout {
    CountBy by = CountBy::record;
    AddedColumns added;     ///< The label, and by record the description.
    bool has_zeros = false; ///< By record; the other tables always have them.
    std::string_view pattern_title = "pattern";
    std::string_view hits_title = "hits";
};

/// Writes each row as soon as it is known.
class CountRows : public RecordCounter {
public:
    using RecordCounter::RecordCounter;

    /// Writes the rows that had to wait for the last file.
    virtual void finish() {}
};

std::unique_ptr<CountRows> make_count_rows(Query const& query, RowOutput output, CountLayout const& layout);

} // namespace motifgrep
