#pragma once

#include "pipeline/search.hpp"
#include "regions/regions.hpp"
#include "scan/foreign_letters.hpp"

#include <set>

namespace motifgrep {

/// Sums up the batches of each file, in order, and passes the totals and warnings to the observer.
class FileTracker {
public:
    /// What one batch adds. Any thread may work it out.
    struct Entry {
        std::optional<Alphabet> alphabet;
        bool is_alphabet_doubtful = false;
        std::uint64_t hits = 0;
        ForeignLetters foreign;
        std::vector<std::size_t> region_ids; ///< The numbers of those that its records have.
        std::string outrun_id; ///< The first of those with a region that starts past the record's end.
    };

    FileTracker(Query const& query, Inputs const& inputs, Observer const& observer)
        : query_{query},
          inputs_{inputs},
          observer_{observer},
          has_seen_region_id_(query.regions() ? query.regions()->names().size() : 0) {}

    [[nodiscard]] Entry entry_for(Batch const& batch, std::uint64_t hits, Oddities oddities) const;
    void add(Entry const& entry);
    void count(std::uint64_t hits, std::uint64_t ties) {
        file_.hits += hits;
        file_ties_ += ties;
    }
    [[nodiscard]] FileOutcome outcome(std::size_t file, FileSummary const& summary) const {
        return {file, true, summary, file_.alphabet, file_.hits, file_ties_};
    }
    void end_file(std::size_t file, FileSummary const& summary);
    void drop_file() {
        file_ = {};
        file_ties_ = 0;
    }

    /// Gives the warnings that are about all files together.
    void finish() const;

private:
    Query const& query_;
    Inputs const& inputs_;
    Observer const& observer_;
    std::vector<bool> has_seen_region_id_;
    std::string outrun_id_;
    std::optional<std::size_t> last_file_; ///< That was read to its end.
    Entry file_;
    std::uint64_t file_ties_ = 0;
    std::uint64_t ties_ = 0;
    ForeignLetters foreign_;
    std::set<Alphabet> alphabets_met_;
};

} // namespace motifgrep
