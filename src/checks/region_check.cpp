#include "checks/check.hpp"
#include "regions/listed_regions.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// Ticks off the records that a list of regions names. It sees them in the batches, or, where the regions are
/// cut out before the search, in the notes of the cutter.
class RegionCheck final : public Check<> {
public:
    RegionCheck(CheckedSearch const& search, ListedRegions const& regions)
        : Check{search}, regions_{regions}, is_seen_(regions.records().size()) {}

    void commit_file(FileOutcome const& outcome) override {
        for (auto const& notes : outcome.summary.notes.regions)
            if (notes->source == &regions_)
                add(*notes);
    }

    void end_search(Completion completion) override {
        std::string const source = shown_path(regions_.source());
        std::vector<std::string_view> missing;
        // A program that searches one string at a time may pass the other records in other calls.
        if (!search_.inputs.is_one_string()) {
            for (std::string const& warning : regions_.warnings())
                search_.warn(warning);
            for (std::size_t number = 0; number < is_seen_.size(); ++number)
                if (!is_seen_[number])
                    missing.push_back(regions_.records()[number]);
        }
        // A search that was stopped cannot know what is missing.
        if (!missing.empty() && completion != Completion::stopped_early)
            search_.warn(missing_ids_warning(source, missing, is_seen_.size(), other_ids_, completion));
        if (too_short_)
            search_.warn(fmt::format(
                "{}: a region of {} starts past the end of that record; is it of another assembly?", source,
                quote(*too_short_)));
    }

private:
    void inspect_batch(Batch const& batch, Findings const& /*findings*/, Outbox& outbox,
                       std::monostate& /*state*/) override {
        if (search_.query.regions().get() != &regions_)
            return;
        RegionNotes notes;
        for (std::size_t index = 0; index < batch.pieces.size(); ++index)
            if (Piece const& piece = batch.pieces[index]; piece.ends_record)
                regions_.note(batch.identity(index), batch.first_record + index, piece.length_so_far(),
                              notes);
        std::size_t const bytes = notes.met.size() * sizeof(notes.met[0]);
        if (bytes != 0 || !notes.other_ids.empty())
            outbox.post(bytes, [this, kept = std::move(notes)] { add(kept); });
    }

    void add(RegionNotes const& notes) {
        for (std::uint32_t const number : notes.met)
            is_seen_[number] = true;
        for (std::string const& id : notes.other_ids)
            if (other_ids_.size() < most_other_ids)
                other_ids_.push_back(id);
        too_short_ = too_short_ ? too_short_ : notes.too_short;
    }

    ListedRegions const& regions_;
    std::vector<bool> is_seen_;                 ///< For each record that the list names.
    std::vector<std::string> other_ids_;        ///< The first records of the input that have no region.
    std::optional<std::string_view> too_short_; ///< The first record that ends before one of its regions.
};

} // namespace

std::unique_ptr<Collector> make_region_check(CheckedSearch const& search, ListedRegions const* regions) {
    return regions != nullptr ? std::make_unique<RegionCheck>(search, *regions) : nullptr;
}

} // namespace motifgrep
