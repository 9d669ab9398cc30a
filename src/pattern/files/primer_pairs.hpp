#pragma once

#include "pattern/files/primer_names.hpp"
#include "pattern/pattern_list.hpp"
#include "pattern/sheet/entries.hpp"

namespace motifgrep {

/// Primers, and the pairs that they form. A pair may have several primers in each role.
struct PrimerPairs {
    struct Member {
        std::uint32_t pair;
        PrimerRole role; ///< Never a probe.
    };

    struct Pair {
        std::string name;
        std::string label;
        std::optional<Range> lengths; ///< Of its products, if its file states them.
    };

    PatternList primers;
    std::vector<Member> members; ///< By primer.
    std::vector<Pair> pairs;     ///< In the order of their first primers.
    std::vector<std::string> warnings;
};

/// Gathers primers, and pairs them by their rows or their names. Throws `QueryError`.
class PrimerList {
public:
    /// It is called `FORWARD/REVERSE` if it has no name.
    void add_pair(PatternEntry const& entry);

    FileNotes add_file(std::string const& path, PatternFileOptions options);

    /// Refuses a primer that has no partner.
    PrimerPairs into_pairs() &&;

private:
    struct Primer {
        std::optional<PrimerName> name;
        std::string amplicon; ///< In a primer.bed, what tells it from the others.
        std::optional<Range> lengths;
    };

    void add_oligo(PatternEntry const& entry);
    void keep_numbers_that_pair();
    void join_the_only_two();

    PatternList patterns_;
    std::vector<Primer> primers_;
    std::vector<std::string> probes_;
};

} // namespace motifgrep
