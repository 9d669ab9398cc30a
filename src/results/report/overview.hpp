#pragma once

#include "results/report/digest.hpp"
#include "results/report/file_counts.hpp"
#include "results/report/leading_profiles.hpp"

namespace motifgrep::report {

/// What the page shows of a search. It takes the hits one by one in the order of the input, so nothing in it
/// depends on threads or batches. Files that fail leave no trace in it.
class Overview {
public:
    /// The starts of all hits in a record that is no read.
    struct Track {
        std::string record;
        std::size_t file = 0;
        std::uint64_t offset = 0; ///< Where it begins in `Profile::along`.
        Histogram starts;
    };

    struct Records {
        std::uint64_t with_hits = 0;
        std::uint64_t longest = 0;
        std::uint64_t longest_read = 0;
        std::uint64_t end_to_end = 0; ///< The length of all that are no reads.
        std::vector<Track> tracks;    ///< Of the longest, the longest first.
        std::vector<ListedHit> first_hits;
    };

    explicit Overview(Query const& query);
    Overview(Overview const&) = delete;
    Overview& operator=(Overview const&) = delete;
    ~Overview() = default;

    void add(Digest const& digest);
    void end_file(std::size_t file, bool is_whole);

    [[nodiscard]] PatternCounts const& totals() const { return totals_; }
    [[nodiscard]] Records const& records() const { return kept_; }
    [[nodiscard]] LeadingProfiles const& profiles() const { return profiles_; }
    [[nodiscard]] FileCounts const& by_file() const { return by_file_; }

private:
    struct HitEnd {
        std::uint64_t end;
        std::uint32_t pattern;
    };

    void add_site(Digest::Site const& site, Digest const& digest, std::string_view letters);
    void remember_end(Digest::Site const& site);
    void end_record(Digest const& digest, std::string_view id, std::uint64_t length);
    void add_track(std::size_t file, std::string_view id, std::uint64_t length);
    void begin_record();

    bool has_positions_;
    std::size_t step_;
    bool has_edits_;
    PatternCounts totals_;
    PatternCounts file_;
    LeadingProfiles profiles_;
    FileCounts by_file_;
    Records current_;
    Records kept_;

    std::uint64_t record_ = 1;               ///< A number that no earlier record had.
    std::vector<std::uint64_t> last_record_; ///< With a hit, by pattern.
    bool has_hit_ = false;
    Histogram starts_;
    std::vector<HitEnd> late_hits_; ///< Those that may prove to be near the record's end.
};

} // namespace motifgrep::report
