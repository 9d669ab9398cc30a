#pragma once

#include "pipeline/record_collector.hpp"
#include "results/report/histogram.hpp"
#include "results/report/logo_counts.hpp"
#include "results/report/site.hpp"

#include <unordered_map>

namespace motifgrep::report {

/// For the page of `enrich`: what each pattern's hits look like, and where in their sequences they lie. Which
/// patterns lead is known only at the end, so it is kept for many.
class MotifProfiles final : public RecordCollector<Site> {
public:
    static constexpr std::size_t parts = 25;
    static constexpr std::size_t most_patterns = 10'000;
    /// The hits of a sequence wait until its length is known, so longer ones are left out.
    static constexpr std::size_t longest_placed = 100'000;

    struct Profile {
        Histogram places; ///< Of the hits' middles, by part of their sequence.
        LogoCounts letters;
    };

    explicit MotifProfiles(Query const& query) : query_{query} {}

    std::unique_ptr<HitSink> make_sink() override;
    void end_search(Completion completion) override {
        has_failed_file_ = completion == Completion::without_failed_files;
    }

    /// Null if it had no hit, or its first came after those of `most_patterns` others.
    [[nodiscard]] Profile const* find(std::size_t pattern) const;
    /// If so, the hits before its error are among those shown.
    [[nodiscard]] bool has_failed_file() const { return has_failed_file_; }

private:
    struct Reducer;

    void add_items(RecordItems const& record) override;

    Query const& query_;
    std::unordered_map<std::size_t, Profile> profiles_;
    std::vector<std::pair<Profile*, std::uint64_t>> middles_; ///< In the sequence at hand, in half letters.
    bool has_failed_file_ = false;
};

} // namespace motifgrep::report
