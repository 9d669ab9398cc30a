#pragma once

#include "names/header.hpp"
#include "pipeline/collector.hpp"

#include <unordered_map>

namespace motifgrep {

struct NameCount {
    std::string_view name;
    std::uint64_t count;
    std::size_t number; ///< How many other names were met before this one.
};

/// Sorts by falling count, then by name.
void rank(std::span<NameCount> names);

/// Counts the values of one field over all headers of the files that are read whole.
class NameTally : public Collector {
public:
    explicit NameTally(HeaderField field) : field_{field} {}

    std::unique_ptr<HitSink> make_sink() final;
    void end_file(FileOutcome const& outcome) final;

    /// By falling count, then by name.
    [[nodiscard]] std::vector<NameCount> ranking() const;

    /// Of the titles that lack the field, or whose style was not understood.
    [[nodiscard]] std::vector<std::string> warnings() const;

protected:
    /// More than any name's `number`.
    [[nodiscard]] std::size_t names_met() const { return counts_.size(); }

private:
    struct Hash : std::hash<std::string_view> {
        using is_transparent = void;
    };
    struct Entry {
        std::size_t number;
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

    /// The names of a file that was read whole, in the order in which it first has them.
    virtual void on_file(std::size_t /*file*/, std::span<NameCount> /*names*/) {}

    void count(std::string_view lines);

    HeaderField field_;
    Counts counts_;
    Doubts doubts_in_file_;
    Doubts doubts_;
    std::vector<Counts::value_type*> in_file_;
};

} // namespace motifgrep
