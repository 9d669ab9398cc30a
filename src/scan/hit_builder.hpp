#pragma once

#include "alphabet/genetic_code.hpp"
#include "scan/query.hpp"

#include <motifgrep/hit.hpp>

namespace motifgrep {

/// Turns hits in a batch into hits as users know them.
class HitBuilder {
public:
    explicit HitBuilder(Query const& query);

    /// Comes before the hits of each batch.
    void begin(Batch const& batch);

    /// Its views are valid until the next call.
    Hit build(BatchHit const& hit);

    /// Of a matrix's hit; for merged strands, the better of the two.
    Scored score(BatchHit const& hit);

private:
    std::string_view letters_of(BatchHit const& hit, Strand strand);
    void align(BatchHit const& hit);

    Query const& query_;
    std::optional<GeneticCode> genetic_code_;
    Batch const* batch_ = nullptr;
    Alphabet alphabet_ = Alphabet::dna;
    bool is_file_rna_ = false;
    std::optional<std::size_t> piece_;
    std::string_view record_;
    std::array<std::array<char, 256>, 2> complements_{}; ///< By letter, for DNA and for RNA.
    std::string letters_;
    std::string cigar_;
};

} // namespace motifgrep
