#include "checks/id_hints.hpp"
#include "checks/region_roll.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

class RegionCheck final : public Check {
public:
    explicit RegionCheck(CheckedSearch const& search)
        : Check{search}, roll_{*search.query.scope().listed_regions()} {}

    std::unique_ptr<HitSink> make_sink() override { return std::make_unique<Sink>(*this); }
    void end_search(Completion completion) override { roll_.warn(search_, completion); }

private:
    class Sink final : public HitSink {
    public:
        explicit Sink(RegionCheck& owner) : owner_{owner} {}

        void note(Batch const& batch, Findings const& /*findings*/, Outbox& outbox) override {
            ListedRegions const& regions = *owner_.search_.query.scope().listed_regions();
            RegionNotes notes;
            for (std::size_t index = 0; index < batch.pieces.size(); ++index)
                if (Piece const& piece = batch.pieces[index]; piece.ends_record)
                    regions.note(batch.identity(index), batch.first_record + index, piece.length_so_far(),
                                 notes);
            std::size_t const bytes = notes.met.size() * sizeof(notes.met[0]);
            if (bytes != 0 || !notes.other_ids.empty())
                outbox.post(bytes, [&roll = owner_.roll_, kept = std::move(notes)] { roll.add(kept); });
        }

    private:
        RegionCheck& owner_;
    };

    RegionRoll roll_;
};

} // namespace

void RegionRoll::add(RegionNotes const& notes) {
    for (std::uint32_t const number : notes.met)
        is_met_[number] = true;
    for (std::string const& id : notes.other_ids)
        if (first_.other_ids.size() < most_other_ids)
            first_.other_ids.push_back(id);
    first_.outrun = first_.outrun ? first_.outrun : notes.outrun;
}

void RegionRoll::warn(CheckedSearch const& search, Completion completion) const {
    std::string const source = shown_path(regions_.source());
    std::vector<std::string_view> missing;
    // Other calls may search the neighbours of a bare sequence.
    if (!search.inputs.sequence) {
        for (std::string const& warning : regions_.warnings())
            search.warn(warning);
        for (std::size_t number = 0; number < is_met_.size(); ++number)
            if (!is_met_[number])
                missing.push_back(regions_.records()[number]);
    }
    // A search that was stopped cannot know what is missing.
    if (!missing.empty() && completion != Completion::stopped_early)
        search.warn(missing_ids_warning(source, missing, is_met_.size(), first_.other_ids, completion));
    if (first_.outrun)
        search.warn(
            fmt::format("{}: a region of {} starts past the end of that record; is it of another assembly?",
                        source, quote(*first_.outrun)));
}

std::unique_ptr<Check> make_region_check(CheckedSearch const& search) {
    return search.query.scope().listed_regions() != nullptr ? std::make_unique<RegionCheck>(search) : nullptr;
}

} // namespace motifgrep
