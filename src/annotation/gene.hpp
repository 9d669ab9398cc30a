#pragma once

#include "support/range.hpp"

#include <motifgrep/options.hpp>

#include <vector>

namespace motifgrep {

struct Gene {
    std::string_view name;
    std::string_view id;
    std::string_view product;
    /// Usually one range. Several if the gene crosses the origin or is trans-spliced, and none if it has no
    /// location.
    std::vector<Range> spans;
    std::size_t first_base = 0;   ///< Its 5' end, from 0.
    std::uint64_t line = 0;       ///< Its first line in the annotation.
    Strand strand = Strand::plus; ///< `both` if it has none.
    bool is_pseudo = false;
    bool is_listed = true; ///< False if `--genes` leaves it out.
};

/// A gene, and the distance from it to a hit or a region.
struct NearGene {
    Gene const* gene = nullptr;
    std::int64_t distance = 0; ///< 0 if they overlap, 1 if they touch, and negative upstream of the gene.
};

NearGene distance_to(Gene const& gene, Range span);

/// An interval index of the genes of one record, which may nest and overlap.
class GeneIndex {
public:
    GeneIndex() = default;

    /// The index points into `genes`, which must outlive it.
    explicit GeneIndex(std::vector<Gene> const& genes);

    /// The gene nearest to `span`. A tie goes to the gene whose first base is nearest, and then to the first
    /// in the file. `circle` is the length of a circular record, or 0 for a linear one.
    [[nodiscard]] NearGene nearest(Range span, std::size_t circle = 0) const;

    /// Calls `visit` with each gene's span that overlaps `span`, and the gene.
    template <typename Visit>
    void for_each_overlap(Range span, Visit visit) const {
        visit_back_from(count_before(span.end), span.begin, visit);
    }

private:
    struct Entry {
        Range span;
        Gene const* gene = nullptr;
        std::size_t last_end = 0; ///< The greatest end of this entry and all before it.
        /// One past the index of the nearest earlier entry that ends later than this one, or 0. A backward
        /// search that misses this entry can jump there.
        std::size_t up_to_longer = 0;
    };

    struct Ranked;

    /// How many entries begin before `position`.
    [[nodiscard]] std::size_t count_before(std::size_t position) const;
    void rank_nearest(Range span, Ranked& best) const;

    template <typename Visit>
    void visit_back_from(std::size_t count, std::size_t position, Visit visit) const {
        while (count != 0 && entries_[count - 1].last_end > position) {
            Entry const& entry = entries_[count - 1];
            if (entry.span.end > position)
                visit(entry.span, *entry.gene);
            count = entry.span.end > position ? count - 1 : entry.up_to_longer;
        }
    }

    std::vector<Entry> entries_; ///< Sorted by start.
};

} // namespace motifgrep
