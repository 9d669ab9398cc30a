#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace motifgrep {

/// What the letters of a sequence stand for. `dna` covers RNA; `automatic` judges each input by its start.
enum class Alphabet : std::uint8_t { automatic, dna, protein, text };

enum class Strand : std::uint8_t { plus, minus, both };

/// `motif` is IUPAC codes in PROSITE's syntax; `regex` is RE2's.
enum class Syntax : std::uint8_t { motif, regex };

/// When an ambiguous letter of the sequence matches: if all that it stands for does, or if any does.
enum class Ambiguity : std::uint8_t { strict, any };

/// Which strand a hit must be on: that of a region that holds it, or the other.
enum class Orientation : std::uint8_t { any, sense, antisense };

/// How many bases before a gene, and how many of its first, are its promoter.
struct Promoters {
    std::uint64_t upstream = 0;
    std::uint64_t downstream = 0;

    bool operator==(Promoters const&) const = default;
};

/// How to search. Each member does what the command-line option of its name does.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): members are added at the end, for compatibility.
struct Options {
    Syntax syntax = Syntax::motif;
    Alphabet alphabet = Alphabet::automatic;
    Strand strand = Strand::both;
    Ambiguity ambiguous = Ambiguity::strict;
    std::uint32_t mismatches = 0;
    bool merge_strands = false;
    bool skip_masked = false;
    bool circular = false;
    bool translate = false;
    unsigned genetic_code = 1;
    std::string algorithm = "auto";
    unsigned threads = 0; ///< 0 takes the CPUs that the process may use, at most 8.
    bool degap = false;
    std::optional<std::uint32_t> edits; ///< In place of `mismatches`.
    std::string prefix;
    std::string suffix;
    bool best = false;
    std::optional<std::uint32_t> max_ambiguous;
    bool with_cigar = false; ///< Whether to fill in `Hit::cigar`.
    std::optional<std::uint32_t> flank;
    std::string regions;                        ///< The path of a BED file.
    Orientation orientation = Orientation::any; ///< `--strand sense` or `antisense`.
    bool trim = false;
    std::string annotation; ///< The path of GFF3, GTF, GenBank or EMBL. If empty, each input has its own.
    bool with_gene = false; ///< Whether to fill in `Hit::gene` and the members after it.
    std::vector<std::string> features;
    std::optional<Promoters> promoters;
    bool intergenic = false;
    std::string genes; ///< The path of a list.
    bool proteins = false;
    bool best_site = false;

    bool operator==(Options const&) const = default;
};

} // namespace motifgrep
