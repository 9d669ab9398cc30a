#pragma once

#include "scan/query.hpp"

#include <motifgrep/hit.hpp>

namespace motifgrep {

/// A hit, and what only the program shows of it.
struct FullHit : Hit {
    std::size_t file = 0;
    std::uint64_t record_number = 0; ///< In its file, from 0.
    std::uint32_t reverse_errors = 0;
    std::uint64_t flanked_start = 0;
    std::uint64_t flanked_end = 0;
};

/// Turns hits in a batch into hits as users know them.
class HitBuilder {
public:
    explicit HitBuilder(Query const& query);

    /// Comes before the hits of each batch.
    void begin(Batch const& batch);

    /// It is valid until the next call.
    FullHit const& build(BatchHit const& hit);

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
    FullHit built_;
    std::string match_;
    std::string other_strand_;
    std::string cigar_;
    std::string flanked_;
    std::string turned_flanked_;
};

} // namespace motifgrep
