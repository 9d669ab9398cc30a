#pragma once

#include "support/random.hpp"
#include "support/records.hpp"

// Random annotated genomes, and the ways in which files write them.
namespace motifgrep::test {

struct ModelGene {
    std::size_t record;
    std::string id;
    std::string name;
    std::string product;
    bool is_minus;
    std::vector<Range> exons; ///< Rising. All of them code.
    std::size_t phase;

    [[nodiscard]] Range span() const { return {exons.front().begin, exons.back().end}; }
};

struct ModelGenome {
    explicit ModelGenome(Random& random);

    /// The lines of different genes are mixed, but each gene's first lines are in the order of `genes`.
    [[nodiscard]] std::string as_gff(Random& random, bool is_gtf) const;
    [[nodiscard]] std::string as_flat_file(Random& random, bool is_embl) const;

    Records records;
    std::vector<ModelGene> genes; ///< By record.
};

} // namespace motifgrep::test
