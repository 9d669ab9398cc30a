#include "results/enrich/groups.hpp"

#include "alphabet/detect.hpp"
#include "annotation/annotation.hpp"
#include "results/enrich/region_cutter.hpp"
#include "support/fault.hpp"

namespace motifgrep {

Groups::Groups(CheckedSearch const& search, Options const& options, std::string const& control_regions,
               std::size_t first_control_file)
    : Check{search},
      follows_strands_{options.strand == Strand::both &&
                       search.query.options().alphabet != Alphabet::protein &&
                       search.query.options().alphabet != Alphabet::text},
      first_control_file_{first_control_file} {
    if (ListedRegions const* const listed = search.scope.listed_regions())
        roll_.emplace(*listed);
    if (!control_regions.empty())
        control_roll_.emplace(control_regions_.emplace(control_regions, options.orientation));
}

void Groups::fit(BatchShape& shape) {
    shape.make_transform = [this, make_annotator = shape.make_transform](
                               BatchShape fitted, std::size_t file) -> std::unique_ptr<RecordTransform> {
        Scope const& scope = search_.scope;
        bool const is_control = file >= first_control_file_;
        // What was given for the inputs is not of a file of controls, but that may bring its own annotation.
        if (is_control && (!scope.annotation || scope.annotation->given))
            return nullptr;
        fitted.may_lack_annotation = is_control;
        std::unique_ptr<RecordTransform> annotator = make_annotator ? make_annotator(fitted, file) : nullptr;
        if (!scope.regions || (is_control && roll_))
            return annotator;
        CutRules rules{{{scope.regions.get(), false}}, follows_strands_, is_control};
        if (roll_)
            rules.cuts[0].on_end = std::bind_front(&RegionRoll::add, &*roll_);
        if (control_regions_ && !is_control)
            rules.cuts.push_back(
                {&*control_regions_, true, std::bind_front(&RegionRoll::add, &*control_roll_)});
        return make_region_cutter(std::move(rules), std::move(annotator));
    };
}

/// Refuses letters of another kind than they were taken for.
class Groups::Sink final : public HitSink {
public:
    explicit Sink(CheckedSearch const& search) : search_{search} {}

    void begin_batch(Batch const& batch, Intervals /*intervals*/) override {
        // Regions are cut out before the alphabet is known.
        if (batch.sample_size != 0 && search_.query.alphabet_of(batch) != Alphabet::dna &&
            std::any_of(batch.metadata.begin(), batch.metadata.end(),
                        std::mem_fn(&RecordMetadata::is_turned)))
            throw QueryError(search_.inputs.shown(batch.file_index) +
                             ": it is read as protein, but has regions on the minus strand; if it is "
                             "protein, give `--alphabet protein` to ignore their strands"_marked);
        // Under `--proteins` all is read as protein, so a file of DNA would pass for controls.
        bool const are_taken_whole = batch.metadata.empty() || !batch.metadata.front().stated;
        if (search_.scope.annotation && search_.scope.annotation->rules.needs.has_proteins &&
            are_taken_whole && batch.sample_size != 0 && detect_alphabet(batch.sample) == Alphabet::dna &&
            !has_few_bases(batch.sample))
            throw InputError(search_.inputs.shown(batch.file_index) +
                             ": it is DNA, and the controls for `--proteins` must be proteins"_marked);
    }

private:
    CheckedSearch const& search_;
};

std::unique_ptr<HitSink> Groups::make_sink() {
    return std::make_unique<Sink>(search_);
}

void Groups::end_search(Completion completion) {
    for (std::optional<RegionRoll> const* const roll : {&roll_, &control_roll_})
        if (*roll)
            (*roll)->warn(search_, completion);
}

bool Groups::is_control(Batch const& batch, std::size_t piece) const {
    if (batch.file_index >= first_control_file_ || batch.metadata.empty())
        return batch.file_index >= first_control_file_;
    RecordMetadata const& metadata = batch.metadata[piece];
    return metadata.is_control || (metadata.stated && !metadata.stated->gene->is_listed);
}

} // namespace motifgrep
