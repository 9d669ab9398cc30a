#pragma once

#include "pattern/pattern_list.hpp"
#include "pattern/sheet/sheet.hpp"

#include <cstdint>
#include <optional>
#include <string>

namespace motifgrep {

enum class PrimerRole : std::uint8_t { forward, reverse, probe };

/// What a name such as `abc_F1` says of an oligo.
struct PrimerName {
    std::string stem; ///< `abc`, which the two of a pair share.
    PrimerRole role = PrimerRole::forward;
    std::string number; ///< `1`, if it follows the role directly.
};

/// Nothing if the name has no role in it.
std::optional<PrimerName> parse_primer_name(std::string const& name);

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
    /// Adds both primers of a pair. A pair with no name is called `FORWARD/REVERSE`, after their sequences.
    void add_pair(PatternEntry const& entry);

    FileNotes add_file(std::string const& path, PatternFileOptions options);

    /// Refuses a primer that has no partner.
    PrimerPairs into_pairs() &&;

private:
    struct Primer {
        std::optional<PrimerName> name;
        /// For a primer.bed: the reference and the amplicon's number, which identify the pair.
        std::string amplicon;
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
