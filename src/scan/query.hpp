#pragma once

#include "alphabet/encode.hpp"
#include "alphabet/genetic_code.hpp"
#include "input/batch.hpp"
#include "scan/scope.hpp"

#include <motifgrep/options.hpp>

#include <functional>
#include <memory>

// The folder `scan` turns one batch into hits, on one thread. It adds what matchers do not know: records,
// strands, frames, anchors, masks and the order of rows. All threads share one `Query`, and each has its own
// `Scanner`.
namespace motifgrep {

class WeightMatrix;
struct AnchoredMotif;

/// A hit, as the letters from `begin` up to `end` of its batch. These are the record's own letters, whatever
/// the strand or frame. A matrix's score is not kept: it is worked out again for the hits that need it.
struct BatchHit {
    std::size_t piece = 0;
    std::size_t begin = 0;
    std::size_t end = 0;
    std::uint32_t pattern = 0;
    std::uint32_t mismatches = 0;
    Strand strand = Strand::plus; ///< `both` for a palindrome under `--merge-strands`.
    /// In a search by interval: its index among the few thousand intervals that a sink gets at a time.
    std::uint16_t interval = 0;
    /// Of an amplicon: how many of the mismatches are the reverse primer's.
    std::uint32_t reverse_errors = 0;
};

using BatchHits = std::span<BatchHit const>;
using HitHandler = std::function<void(BatchHits)>;

/// What the search of a batch has shown besides its hits.
struct Findings {
    InvalidLetters invalid_letters;
    BatchHits primer_sites; ///< The sites that amplicons were built from. Valid until the next batch.
};

/// Searches batches for a query. Each thread has its own, which holds its working memory.
class Scanner {
public:
    Scanner() = default;
    Scanner(Scanner const&) = delete;
    Scanner& operator=(Scanner const&) = delete;
    virtual ~Scanner() = default;

    /// Passes the hits that the batch's pieces own to `handler`, in the order of the output, a bounded number
    /// at a time. Throws `QueryError` if a pattern does not fit the batch's alphabet.
    virtual Findings scan(Batch const& batch, HitHandler const& handler) = 0;

    /// Allows the scanner to skip the further hits of a record that has had one.
    virtual void stop_at_first_hit() {}
};

/// The lengths of `--prefix` and `--suffix`, the fixed letters before and after each pattern, which `--trim`
/// cuts off its hits. They are in the patterns' letters, so under translation in amino acids.
struct Trim {
    std::size_t prefix = 0;
    std::size_t suffix = 0;

    /// The lengths to cut from the left and the right of a hit on `strand`, in letters of the record.
    [[nodiscard]] Trim along_plus(Strand strand, std::size_t codon_width) const {
        return strand == Strand::minus ? Trim{codon_width * suffix, codon_width * prefix}
                                       : Trim{codon_width * prefix, codon_width * suffix};
    }
};

/// What the hits of a query are, which decides their columns. `id` is for `filter --in id`.
enum class HitKind : std::uint8_t { mismatches, edits, matrix, amplicon, id };

/// What a query learns when it is compiled for an alphabet, for messages and warnings.
struct Preparation {
    std::string algorithms;
    std::vector<std::string> warnings;
    std::size_t shortest_hit = 0;        ///< In letters of a record; 0 if it is not known.
    bool patterns_look_like_dna = false; ///< Whether all patterns look like DNA, though the records do not.
};

/// What is searched for, and how. Several threads may use it at once.
class Query {
public:
    /// Reads the regions and the annotation, if the options name files of them.
    explicit Query(Options options);

    Query(Query const&) = delete;
    Query& operator=(Query const&) = delete;
    virtual ~Query() = default;

    /// The number of patterns.
    [[nodiscard]] virtual std::size_t size() const = 0;
    [[nodiscard]] virtual std::string_view name(std::size_t pattern) const = 0;
    /// What the pattern's file says of it beside its name, such as its gene. May be empty.
    [[nodiscard]] virtual std::string_view label(std::size_t /*pattern*/) const { return {}; }

    /// What the query needs of each batch, such as the overlap between pieces.
    [[nodiscard]] virtual BatchShape shape() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Scanner> make_scanner() const = 0;

    /// Compiles the patterns for an alphabet, which is often known only once a file is being read. The first
    /// call for each does the work, under a lock. Scanners see to it themselves. Throws `QueryError`.
    virtual Preparation const& prepare(Alphabet alphabet) const = 0;

    /// A pattern's text, parsed for an alphabet. One with an optional anchor, such as `[G>]`, gives two
    /// motifs. Matrices and regular expressions give none.
    [[nodiscard]] virtual std::vector<AnchoredMotif> motifs(std::size_t pattern, Alphabet alphabet) const;

    /// Whether two patterns mean the same.
    [[nodiscard]] virtual bool are_equal(std::size_t one, std::size_t other, Alphabet alphabet) const;

    /// What `--trim` leaves out of a motif's hits.
    [[nodiscard]] virtual Trim trim(Alphabet /*alphabet*/) const { return {}; }

    [[nodiscard]] virtual HitKind kind() const {
        return options_.edits ? HitKind::edits : HitKind::mismatches;
    }

    /// Null unless the patterns are matrices.
    [[nodiscard]] virtual WeightMatrix const* matrix(std::size_t /*pattern*/) const { return nullptr; }

    [[nodiscard]] Scope const& scope() const { return scope_; }
    [[nodiscard]] std::shared_ptr<Regions const> const& regions() const { return scope_.regions; }
    [[nodiscard]] Options const& options() const { return options_; }
    [[nodiscard]] Translation const& translation() const { return translation_; }
    /// The alphabet of the batch's records: that of `--alphabet`, or else the one detected. Under translation
    /// it is DNA.
    [[nodiscard]] Alphabet alphabet_of(Batch const& batch) const;

    /// The batch's alphabet; nothing if its file has no letters, or the query does not read them.
    [[nodiscard]] std::optional<Alphabet> searched_alphabet(Batch const& batch) const {
        return batch.sample_size != 0 && shape().keeps_letters ? std::optional{alphabet_of(batch)}
                                                               : std::nullopt;
    }

private:
    Options options_;
    Translation translation_;
    Scope scope_;
};

} // namespace motifgrep
