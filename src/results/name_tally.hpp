#pragma once

#include "names/header.hpp"
#include "results/count_table.hpp"

#include <unordered_map>

namespace motifgrep {

struct NameCount {
    std::string_view name;
    std::uint64_t count;
    std::size_t number; ///< How many other names were met before this one.
};

/// Counts the values of one field over all headers of the files that are read whole.
class NameTally final : public Collector {
public:
    NameTally(HeaderField field, CountTable table, std::function<void(std::string const&)> warn)
        : field_{field}, table_{std::move(table)}, warn_{std::move(warn)} {
        // Each name that shares a bucket costs a miss of the cache.
        counts_.max_load_factor(0.25F);
    }

    std::unique_ptr<HitSink> make_sink() override;
    void end_file(FileOutcome const& outcome) override;
    void end_search(Completion completion) override;

    /// By falling count, then by name; once the search has ended.
    [[nodiscard]] std::span<NameCount const> ranking() const { return ranking_; }

private:
    struct Hash : std::hash<std::string_view> {
        using is_transparent = void;
    };
    struct Entry {
        std::size_t number;
        bool holds_ids;
        std::uint64_t in_file = 0;
        std::uint64_t total = 0;
    };
    /// The titles whose names hold ids.
    struct Doubts {
        std::uint64_t titles = 0;
        std::string first;

        void add(Doubts const& later) { *this = {titles + later.titles, titles == 0 ? later.first : first}; }
    };

    using Counts = std::unordered_map<std::string, Entry, Hash, std::equal_to<>>;
    class Sink;

    void count(std::string_view name, std::string_view title);
    void warn_of_misread_titles() const;

    HeaderField field_;
    CountTable table_;
    std::function<void(std::string const&)> warn_;
    std::vector<NameCount> ranking_;
    Counts counts_;
    Doubts doubts_in_file_;
    Doubts doubts_;
    std::vector<Counts::value_type*> in_file_;
};

} // namespace motifgrep
