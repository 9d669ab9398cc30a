#pragma once

#include "pipeline/interval.hpp"
#include "regions/genome_place.hpp"
#include "results/row.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// The gene to report for a span of a piece's record. For a protein it is the protein's own gene. Otherwise
/// it is the gene that `region` was made from, if there is such a region, or else the nearest. There is none
/// if the record has no genes.
NearGene gene_for(Batch const& batch, std::size_t piece, Range span, Interval const* region,
                  bool is_circular);

/// Whether positions count from the start of the record, or, under `--genome-coordinates`, from that of the
/// chromosome that the record was cut from.
enum class Coordinates : bool { of_record, of_genome };

/// Turns a `BatchHit`, which is only positions in a batch, into a `Row`: with positions in the record, the
/// letters in the pattern's direction, and any score, CIGAR, flanks, region and gene. Each thread has its
/// own.
class HitBuilder {
public:
    explicit HitBuilder(Query const& query, Coordinates coordinates = Coordinates::of_record);

    /// Call it before the hits of each batch. Throws `Fault` if a record's id does not give its place in the
    /// genome, and that is needed.
    void begin(Batch const& batch, Intervals intervals);

    /// Fills in all of the row but `name`, `label` and `file`. The row is valid until the next call.
    Row& build(BatchHit const& hit);

    /// A cheaper call, for a caller that needs only the row's `match`.
    std::string_view match_of(BatchHit const& hit);

private:
    Row& fill(BatchHit const& hit);
    void enter_piece(std::size_t index);
    void add_region(Interval const& region, Range span);
    void add_gene(BatchHit const& hit, Range span);
    void move_to_genome();
    std::string_view in_direction(std::string_view letters, Strand strand, std::string& buffer);
    [[nodiscard]] bool is_backwards(Strand strand) const {
        return (strand == Strand::both ? forward_ : strand) == Strand::minus;
    }
    bool is_rna(std::string_view letters);
    void add_score(std::string_view letters);
    void add_cigar(BatchHit const& hit);
    void add_flanks(BatchHit const& hit);

    Query const& query_;
    Translation const& translation_;
    bool has_scores_;
    Coordinates coordinates_;
    Batch const* batch_ = nullptr;
    Intervals intervals_;
    Interval const* region_ = nullptr; ///< The region of the last hit.
    std::vector<GenomePlace> places_;  ///< For each piece, under `--genome-coordinates`.
    Strand forward_ = Strand::plus;    ///< The record's strand that a hit on both strands is shown along.
    Alphabet alphabet_ = Alphabet::dna;
    bool is_file_rna_ = false;
    std::optional<bool> is_record_rna_; ///< Worked out when a hit needs it.
    std::optional<std::size_t> piece_;
    /// The complement of each letter, in DNA and in RNA.
    std::array<std::array<char, 256>, 2> complements_{};
    Row built_;
    std::string region_name_;
    std::string match_;
    std::string other_strand_;
    std::string cigar_;
    std::string flanked_;
    std::string turned_flanked_;
};

} // namespace motifgrep
