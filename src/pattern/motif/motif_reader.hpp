#pragma once

#include "pattern/motif/motif_syntax.hpp"
#include "pattern/pattern_set.hpp"

#include <array>
#include <functional>
#include <optional>

namespace motifgrep {

/// A motif on the plus strand, and the ends of a record that it is tied to.
struct AnchoredMotif {
    Motif motif;
    bool is_at_start = false;
    bool is_at_end = false;

    bool operator==(AnchoredMotif const&) const = default;
};

/// The options, plus one that only `amplicon` sets.
struct MotifOptions : Options {
    std::size_t exact_end = 0; ///< How many positions at the end of each pattern allow no error.
};

/// The limit of `-k` if that was given, else that of `-m`.
inline std::uint32_t errors_allowed(Options const& options) {
    return std::min<std::uint32_t>(options.edits.value_or(options.mismatches), span_limit);
}

/// The most letters that a pattern can match without insertions, in any alphabet if `alphabet` is
/// `automatic`. Throws `Fault`.
std::size_t span_of(std::string_view typed, Alphabet alphabet);

/// Turns patterns into sets of codes of one alphabet, with `--prefix` and `--suffix` around them.
class MotifReader {
public:
    /// Throws `QueryError` for a wrong prefix or suffix.
    MotifReader(Alphabet alphabet, MotifOptions const& options);

    /// The fast path for large sets: if the pattern is a literal and the options add nothing to it, fills
    /// `codes` and returns true.
    bool read_literal(std::string_view typed, std::vector<Code>& codes) const;

    /// Calls `visit` with the pattern's motif. `[<M]` and `[G>]` each make two: one with the letter, and one
    /// with the anchor in its place. Returns what the user should be warned of. Throws `Fault`.
    std::optional<std::string> read(std::string_view typed,
                                    std::function<void(AnchoredMotif)> const& visit) const;

    [[nodiscard]] Motif const& prefix() const { return prefix_; }
    [[nodiscard]] Motif const& suffix() const { return suffix_; }

private:
    [[nodiscard]] Motif read_affix(std::string_view option, std::string const& typed) const;
    [[nodiscard]] Motif read_letters(std::string_view text) const;
    void read_variants(std::string_view text, std::function<void(AnchoredMotif)> const& visit) const;
    [[nodiscard]] CodeSet set_of(std::string_view text, Term const& term) const;
    [[nodiscard]] Motif with_exact_parts(Motif core) const;

    Alphabet alphabet_;
    MotifOptions const& options_;
    std::array<CodeSet, 256> sets_{}; ///< By letter of a pattern.
    std::array<CodeSet, 256> strict_sets_{};
    Motif prefix_;
    Motif suffix_;
};

} // namespace motifgrep
