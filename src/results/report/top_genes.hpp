#pragma once

#include "pipeline/collector.hpp"

#include <map>

namespace motifgrep::report {

/// For the report: the genes with the most hits in or nearest to them.
class TopGenes final : public Collector {
public:
    /// A gene's hits, by where they lie relative to it.
    struct Sides {
        std::uint64_t upstream = 0;
        std::uint64_t inside = 0;
        std::uint64_t downstream = 0;

        [[nodiscard]] std::uint64_t all() const { return upstream + inside + downstream; }
        void add(Sides const& more) {
            *this = {upstream + more.upstream, inside + more.inside, downstream + more.downstream};
        }
    };

    struct Entry {
        std::string name;
        std::string product;
        std::size_t file = 0;
        Sides hits;
    };

    struct Summary {
        /// The genes with the most hits first. Those with equally many are in the order of the annotation.
        std::vector<Entry> leading;
        std::uint64_t genes = 0; ///< How many genes have hits.
        Sides hits;
    };

    explicit TopGenes(Query const& query) : query_{query} {}

    std::unique_ptr<HitSink> make_sink() override;
    void commit_file(FileOutcome const& outcome) override;
    void clear_file(std::size_t file) override;

    [[nodiscard]] Summary const& summary() const { return summary_; }

private:
    class Sink;

    Query const& query_;
    /// The current file's genes, by their line in the annotation.
    std::map<std::uint64_t, Entry> in_file_;
    Summary summary_;
};

} // namespace motifgrep::report
