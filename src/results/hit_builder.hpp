#pragma once

#include "pipeline/interval.hpp"
#include "regions/genome_place.hpp"
#include "results/row.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// The gene that is told of for a span of a piece's record: that of a protein, else the own gene of `region`,
/// which may be null, else the nearest. None if the record has no genes.
NearGene gene_for(Batch const& batch, std::size_t piece, Range span, Interval const* region,
                  bool is_circular);

/// Whose coordinates a hit gets. Those of the genome need whole records.
enum class Coordinates : bool { of_record, of_genome };

/// Turns hits in a batch into hits as users know them.
class HitBuilder {
public:
    explicit HitBuilder(Query const& query, Coordinates coordinates = Coordinates::of_record);

    /// Comes before the hits of each batch. Throws `Fault` for a record with no place in the genome.
    void begin(Batch const& batch, Intervals intervals);

    /// All of a row but its pattern's name and label, and its path. It is valid until the next call.
    Row& build(BatchHit const& hit);

    /// Only the `match` of that row.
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
    Interval const* region_ = nullptr; ///< Of the last hit.
    std::vector<GenomePlace> places_;  ///< By piece.
    Strand forward_ = Strand::plus;    ///< Of the record: the one that merged strands are read on.
    Alphabet alphabet_ = Alphabet::dna;
    bool is_file_rna_ = false;
    std::optional<bool> is_record_rna_; ///< Worked out when a hit needs it.
    std::optional<std::size_t> piece_;
    std::array<std::array<char, 256>, 2> complements_{}; ///< By letter, for DNA and for RNA.
    Row built_;
    std::string region_name_;
    std::string match_;
    std::string other_strand_;
    std::string cigar_;
    std::string flanked_;
    std::string turned_flanked_;
};

} // namespace motifgrep
