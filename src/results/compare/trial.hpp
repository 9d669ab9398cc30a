#pragma once

#include "scan/sequence_query.hpp"

namespace motifgrep {

/// One algorithm's search for some patterns. Each batch is searched twice: once timed, and once with the
/// comparisons counted, since counting would distort the time.
class Trial {
public:
    struct Result {
        std::uint64_t hits = 0;
        std::uint64_t checksum = 0; ///< A hash of all hits, to see that the algorithms agree.
        std::uint64_t comparisons = 0;
        std::uint64_t letters = 0;
        double setup_seconds = 0;
        double search_seconds = 0;
    };

    /// This and `run` throw `UnsupportedAlgorithm` if the algorithm cannot search for the patterns.
    Trial(PatternList const& patterns, Options const& options);

    /// Returns the number of hits.
    std::uint64_t run(Batch const& batch);

    [[nodiscard]] Query const& query() const { return *timed_; }
    [[nodiscard]] Result const& result() const { return result_; }

private:
    Result result_;
    std::unique_ptr<Query> timed_;
    std::unique_ptr<Query> counted_;
    std::unique_ptr<Scanner> timed_scanner_;
    std::unique_ptr<Scanner> counted_scanner_;
};

} // namespace motifgrep
