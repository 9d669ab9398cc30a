#pragma once

#include "pipeline/collector.hpp"

#include <map>

namespace motifgrep::report {

/// The genes that the most hits are in or nearest to, in the files that are read whole.
class TopGenes final : public Collector {
public:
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
        std::vector<Entry> leading; ///< The most hits first. Equals are in the order of the annotation.
        std::uint64_t genes = 0;    ///< With hits.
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
    std::map<std::uint64_t, Entry> in_file_; ///< By their line in the annotation.
    Summary summary_;
};

} // namespace motifgrep::report
