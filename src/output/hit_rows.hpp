#pragma once

#include "output/hit_format.hpp"
#include "output/row_output.hpp"
#include "pipeline/collector.hpp"

namespace motifgrep {

/// Writes a row for each hit. The threads format the rows, so that only the writing is serial.
class HitRows final : public Collector {
public:
    /// After `limit` rows it stops the search.
    HitRows(Query const& query, RowOutput output, AddedColumns const& added,
            std::optional<std::uint64_t> limit);

    std::unique_ptr<HitSink> make_sink() override;

private:
    struct Rows;
    class Sink;

    void write(Rows const& rows);

    Query const& query_;
    RowOutput output_;
    std::unique_ptr<HitFormat> format_;
    bool is_limited_;
    std::uint64_t rows_left_;
};

} // namespace motifgrep
