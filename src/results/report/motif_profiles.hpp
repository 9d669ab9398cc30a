#pragma once

#include "pipeline/record_collector.hpp"
#include "results/report/histogram.hpp"
#include "results/report/logo_counts.hpp"
#include "results/report/site.hpp"

#include <unordered_map>

namespace motifgrep::report {

/// For the report of `enrich`: each pattern's logo, and where in their sequences its hits lie. Which patterns
/// are enriched is known only at the end, so this is kept for up to `most_patterns`.
class MotifProfiles final : public RecordCollector<Site> {
public:
    /// Each sequence is divided into this many equal parts.
    static constexpr std::size_t parts = 25;
    static constexpr std::size_t most_patterns = 10'000;
    /// The hits of a sequence are held until its length is known, so longer sequences are left out of
    /// `places`.
    static constexpr std::size_t longest_placed = 100'000;

    struct Profile {
        Histogram places; ///< How many hits have their middle in each part.
        LogoCounts letters;
    };

    explicit MotifProfiles(Query const& query) : query_{query} {}

    std::unique_ptr<HitSink> make_sink() override;
    void end_search(Completion completion) override {
        has_failed_file_ = completion == Completion::some_files_failed;
    }

    /// Null if the pattern had no hit, or if `most_patterns` others had one before it.
    [[nodiscard]] Profile const* find(std::size_t pattern) const;
    /// Whether a file failed. The hits before its error are then among those shown.
    [[nodiscard]] bool has_failed_file() const { return has_failed_file_; }

private:
    struct Reducer;

    void add_items(RecordItems const& record) override;

    Query const& query_;
    std::unordered_map<std::size_t, Profile> profiles_;
    /// The middles of the hits in the current sequence, doubled to keep them whole.
    std::vector<std::pair<Profile*, std::uint64_t>> middles_;
    bool has_failed_file_ = false;
};

} // namespace motifgrep::report
