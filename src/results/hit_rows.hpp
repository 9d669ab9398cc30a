#pragma once

#include "results/hit_builder.hpp"
#include "results/row_output.hpp"

namespace motifgrep {

/// `locate` and `amplicon`: writes a row for each hit.
class HitRows final : public Collector {
public:
    /// After `limit` rows it stops the search.
    HitRows(Query const& query, TableSpec table, std::optional<std::uint64_t> limit = {},
            Coordinates coordinates = Coordinates::of_record);

    /// A record's place in the genome is checked against its length, which is known only at its end.
    [[nodiscard]] CollectorNeeds needs() const override {
        return {.whole_records = coordinates_ == Coordinates::of_genome};
    }
    std::unique_ptr<HitSink> make_sink() override;
    void end_search(Completion completion) override { table_.output.end(completion); }

private:
    struct EncodedRows;
    class Sink;

    void deliver(EncodedRows const& rows);

    Query const& query_;
    TableSpec table_;
    Coordinates coordinates_;
    bool is_limited_;
    std::uint64_t rows_left_;
};

} // namespace motifgrep
