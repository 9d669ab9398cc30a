#include "results/hit_gene.hpp"

#include "annotation/record_annotation.hpp"
#include "regions/genome_place.hpp"

namespace motifgrep {

NearGene gene_for(Batch const& batch, std::size_t piece, Range span, Interval const* region,
                  bool is_circular) {
    RecordMetadata const& metadata = batch.metadata.at(piece);
    Piece const& letters = batch.pieces[piece];
    if (metadata.stated)
        return {metadata.stated->gene};
    if (region != nullptr && region->label.gene != nullptr)
        return distance_to(*region->label.gene, span);
    if (!metadata.annotation)
        return {};
    if (metadata.is_cut_from_genome)
        span = GenomePlace::of(batch.id(letters), letters.length_so_far()).in_genome(span);
    // Before its end the length of a record is known only if the annotation states it.
    bool const is_across_origin = letters.ends_record && span.end > letters.length_so_far();
    std::size_t const circle =
        is_across_origin ? letters.length_so_far() : metadata.annotation->stated.length;
    return metadata.annotation->index.nearest(span, is_circular ? circle : 0);
}

} // namespace motifgrep
