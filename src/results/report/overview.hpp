#pragma once

#include "pipeline/record_collector.hpp"
#include "results/pattern_counts.hpp"
#include "results/report/site.hpp"
#include "results/report/top_profiles.hpp"

namespace motifgrep::report {

/// The data of the heat map: the hits of each pattern in each file. Only the first files are kept, as many as
/// the map can show in bounded memory.
class FileCounts {
public:
    struct File {
        std::size_t index;
        std::vector<std::pair<std::size_t, std::uint64_t>> hits; ///< Sorted by pattern.

        [[nodiscard]] std::uint64_t hits_of(std::size_t pattern) const {
            auto const found =
                std::lower_bound(hits.begin(), hits.end(), std::pair{pattern, std::uint64_t{0}});
            return found != hits.end() && found->first == pattern ? found->second : 0;
        }
    };

    void add(std::size_t index, PatternCounts& counts) {
        constexpr std::size_t most_files = 96;
        constexpr std::size_t most_counts = 2'000'000;
        if (files_.size() == most_files || size_ >= most_counts)
            return;
        File& file = files_.emplace_back(File{index, {}});
        std::vector<std::uint32_t> const& found = counts.found();
        file.hits.reserve(found.size());
        for (std::uint32_t const pattern : found)
            file.hits.emplace_back(pattern, counts[pattern].hits);
        size_ += found.size();
    }

    [[nodiscard]] std::vector<File> const& files() const { return files_; }

private:
    std::vector<File> files_;
    std::size_t size_ = 0;
};

/// Gathers what the report shows of a search: totals, profiles, the density of hits along the longest
/// records, and the first hits. It takes the hits in the order of the input, so nothing in it depends on
/// threads or batches. Under `--by region` each region counts as a record, with positions along its own
/// strand.
class Overview final : public RecordCollector<Site> {
public:
    /// The density of hits along one record. Reads have no tracks.
    struct Track {
        std::string record;
        std::size_t file = 0;
        std::uint64_t offset = 0; ///< Where it begins in `Profile::along`.
        Histogram starts;
    };

    /// Figures about the records.
    struct Records {
        std::uint64_t with_hits = 0;
        std::uint64_t longest = 0;
        std::uint64_t longest_read = 0;
        std::uint64_t end_to_end = 0; ///< The summed length of the records that are not reads.
        std::vector<Track> tracks;    ///< Those of the longest records, the longest first.
        std::vector<ListedHit> first_hits;
    };

    explicit Overview(Query const& query);

    std::unique_ptr<HitSink> make_sink() override;
    void commit_file(FileOutcome const& outcome) override;
    void clear_file(std::size_t file) override;

    [[nodiscard]] PatternCounts const& totals() const { return totals_; }
    [[nodiscard]] Records const& records() const { return committed_; }
    [[nodiscard]] TopProfiles const& profiles() const { return profiles_; }
    [[nodiscard]] FileCounts const& by_file() const { return by_file_; }

private:
    struct HitEnd {
        std::uint64_t end;
        std::uint32_t pattern;
    };

    class Reducer;

    void add_items(RecordItems const& record) override;
    void add_site(Site const& site, RecordItems const& record);
    void remember_end(Site const& site);
    void end_record(RecordItems const& record);
    void add_track(std::size_t file, std::string_view id, std::uint64_t length);

    Query const& query_;
    bool has_positions_;
    PatternCounts totals_;
    PatternCounts file_;
    TopProfiles profiles_;
    FileCounts by_file_;
    Records current_;
    Records committed_;

    std::uint64_t record_ = 1;               ///< A number for the current record that no earlier one had.
    std::vector<std::uint64_t> last_record_; ///< For each pattern: the last record with a hit of it.
    bool has_hit_ = false;
    Histogram starts_;
    std::vector<HitEnd> late_hits_; ///< The hits that may prove to be near the record's end.
};

} // namespace motifgrep::report
