#pragma once

#include "results/row.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// Turns hits in a batch into hits as users know them.
class HitBuilder {
public:
    explicit HitBuilder(Query const& query);

    /// Comes before the hits of each batch.
    void begin(Batch const& batch);

    /// All of a row but its pattern's name and label, and its path. It is valid until the next call.
    Row& build(BatchHit const& hit);

private:
    std::string_view in_direction(std::string_view letters, Strand strand, std::string& buffer);
    bool is_rna(std::string_view letters);
    void add_score(std::string_view letters);
    void add_cigar(std::string_view letters);
    void add_flanks(BatchHit const& hit);

    Query const& query_;
    Reading const& reading_;
    bool has_scores_;
    Batch const* batch_ = nullptr;
    Alphabet alphabet_ = Alphabet::dna;
    bool is_file_rna_ = false;
    std::optional<bool> is_record_rna_; ///< Worked out when a hit needs it.
    std::optional<std::size_t> piece_;
    std::array<std::array<char, 256>, 2> complements_{}; ///< By letter, for DNA and for RNA.
    Row built_;
    std::string match_;
    std::string other_strand_;
    std::string cigar_;
    std::string flanked_;
    std::string turned_flanked_;
};

} // namespace motifgrep
