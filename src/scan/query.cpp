#include "scan/query.hpp"

#include "alphabet/detect.hpp"
#include "annotation/annotation.hpp"
#include "pattern/motif/motif_reader.hpp"
#include "regions/listed_regions.hpp"

#include <motifgrep/error.hpp>

namespace motifgrep {

Query::Query(Options options) : options_{std::move(options)}, reading_{options_} {
    check_annotation_options(options_);
    if (!options_.regions.empty())
        regions_ = std::make_shared<ListedRegions>(options_.regions, options_.orientation);
    else if (has_annotated_regions(options_))
        regions_ = std::make_shared<AnnotatedRegions>();
    if (options_.orientation != Orientation::any && !regions_)
        throw QueryError("--strand sense and antisense go by the strand of a region; add --regions with a "
                         "BED file of six columns, or --features or --promoters");
    if (uses_annotation(options_))
        annotation_ = std::make_shared<Annotation>(options_);
    // In its region a hit then has one strand, and must not take the errors of the other.
    options_.merge_strands = options_.merge_strands && options_.orientation == Orientation::any;
}

ListedRegions const* Query::listed_regions() const {
    return dynamic_cast<ListedRegions const*>(regions_.get());
}

std::vector<AnchoredMotif> Query::motifs(std::size_t /*pattern*/, Alphabet /*alphabet*/) const {
    return {};
}

bool Query::are_equal(std::size_t one, std::size_t other, Alphabet alphabet) const {
    return motifs(one, alphabet) == motifs(other, alphabet);
}

Alphabet Query::alphabet_of(Batch const& batch) const {
    return options_.alphabet == Alphabet::automatic ? detect_alphabet(batch.sample) : options_.alphabet;
}

} // namespace motifgrep
