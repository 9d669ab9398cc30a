#pragma once

#include "names/header.hpp"
#include "results/string_tally.hpp"

namespace motifgrep {

/// `names` without patterns: counts the distinct values of one field of the headers, such as the protein
/// name. It warns of headers that lack the field, and of names that still hold ids because their format is
/// unknown.
class NameTally final : public Collector {
public:
    NameTally(HeaderField field, CountTable table, std::function<void(std::string const&)> warn);

    std::unique_ptr<HitSink> make_sink() override;
    void commit_file(FileOutcome const& outcome) override;
    void clear_file(std::size_t file) override;
    void end_search(Completion completion) override;

    [[nodiscard]] StringTally const& tally() const { return tally_; }

private:
    /// A name, and the title that it was taken from. A header has several titles if NCBI joined equal
    /// proteins.
    struct Name : StringTally::Key {
        Range title; ///< Empty if an annotation stated the name.
    };

    /// What the warnings need to know of some titles.
    struct TitleCounts {
        std::uint64_t all = 0;
        std::uint64_t without_name = 0;
        std::uint64_t with_ids_in_name = 0;
        std::string first_with_ids;
    };

    class Sink;

    void count(std::span<Name const> names, std::string_view text);

    HeaderField field_;
    StringTally tally_;
    std::function<void(std::string const&)> warn_;
    std::vector<bool> holds_ids_; ///< For each distinct name, by its number.
    TitleCounts in_file_;
    TitleCounts total_;
};

} // namespace motifgrep
