#pragma once

#include "checks/check.hpp"
#include "results/enrich/fairness.hpp"
#include "results/record_counter.hpp"

namespace motifgrep {

/// `enrich`: counts the sequences and the controls that each pattern hits, and tests whether more of the
/// sequences do.
class Enrichment final : public Collector {
public:
    /// With a `seed`, each sequence's shuffle is its control. `profiles` is a collector for the report, or
    /// null; it gets the hits in the sequences, and none of those in the controls.
    Enrichment(CheckedSearch const& search, std::optional<std::uint64_t> seed, TableSpec table,
               Collector* profiles);

    [[nodiscard]] CollectorNeeds needs() const override;
    std::unique_ptr<HitSink> make_sink() override;
    void commit_file(FileOutcome const& outcome) override;
    void clear_file(std::size_t file) override;

    /// Throws `InputError` if there are no sequences or no controls.
    void end_search(Completion completion) override;

    /// The first rows of the table, once the search has ended.
    [[nodiscard]] std::span<Row const> leading() const { return leading_; }
    /// How many patterns have a q-value of at most `significance_level`.
    [[nodiscard]] std::size_t enriched() const { return enriched_; }

private:
    /// The counts of the sequences, or those of the controls.
    struct Group {
        explicit Group(Query const& query);

        std::vector<Count> counts; ///< By pattern, once the search has ended.
        RowCallback rows{[this](Row const& row) { counts.push_back({row.hits, row.records}); }};
        RecordCounter counter;
        Composition in_file;
        Composition total;
    };

    class Sink;

    void refuse_empty_groups() const;
    void write_rows();

    CheckedSearch const& search_;
    std::optional<std::uint64_t> seed_;
    TableSpec table_;
    Collector* profiles_;
    Group sequences_;
    Group controls_;
    std::vector<Row> leading_;
    std::size_t enriched_ = 0;
};

} // namespace motifgrep
