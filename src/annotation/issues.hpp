#pragma once

#include <array>
#include <cstdint>

namespace motifgrep {

/// What may keep a feature from being used as it stands. Each kind gets one warning.
enum class AnnotationIssue : std::uint8_t { past_end, unplaced, no_strand, no_sequence, inner_stop };

inline constexpr std::array all_annotation_issues{AnnotationIssue::past_end, AnnotationIssue::unplaced,
                                                  AnnotationIssue::no_strand, AnnotationIssue::no_sequence,
                                                  AnnotationIssue::inner_stop};

class AnnotationIssues {
public:
    struct Tally {
        std::uint64_t count = 0;
        std::uint64_t first_line = 0;
    };

    void add(AnnotationIssue kind, std::uint64_t line, std::uint64_t count = 1) {
        Tally& tally = tallies_.at(static_cast<std::size_t>(kind));
        tally = {tally.count + count, tally.count == 0 ? line : tally.first_line};
    }

    void add(AnnotationIssues const& later) {
        for (AnnotationIssue const kind : all_annotation_issues)
            add(kind, later[kind].first_line, later[kind].count);
    }

    [[nodiscard]] Tally operator[](AnnotationIssue kind) const {
        return tallies_.at(static_cast<std::size_t>(kind));
    }

private:
    std::array<Tally, all_annotation_issues.size()> tallies_;
};

} // namespace motifgrep
