// The checks that the user's lists, of regions and of ids, were met by the input.

#include "checks/check.hpp"

#include "regions/regions.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// Ticks off the entries of a list.
class ListCheck : public Check {
public:
    ListCheck(CheckedSearch const& search, std::size_t size) : Check{search}, is_found_(size) {}

    void end_search(Extent extent) override {
        auto const first = std::find(is_found_.begin(), is_found_.end(), false);
        // A search that was stopped cannot know what is missing.
        if (first != is_found_.end() && extent != Extent::stopped_early)
            search_.warn(warning(static_cast<std::size_t>(std::count(first, is_found_.end(), false)),
                                 static_cast<std::size_t>(first - is_found_.begin())) +
                         (extent == Extent::whole ? "" : " (not every file could be read)"));
    }

    void tick(std::vector<std::uint32_t> numbers, Outbox& outbox) {
        if (std::size_t const weight = numbers.size() * sizeof(numbers[0]); weight != 0)
            outbox.post(weight, [this, found = std::move(numbers)] {
                for (std::uint32_t const number : found)
                    is_found_[number] = true;
            });
    }

private:
    [[nodiscard]] virtual std::string warning(std::size_t missing, std::size_t first) const = 0;

    std::vector<bool> is_found_;
};

class IdCheck final : public ListCheck {
public:
    using ListCheck::ListCheck;

    std::unique_ptr<HitSink> make_sink() override { return std::make_unique<Sink>(*this); }

private:
    class Sink final : public HitSink {
    public:
        explicit Sink(IdCheck& owner) : owner_{owner} {}

        void take(Batch const& /*batch*/, BatchHits hits, Outbox& outbox) override {
            std::vector<std::uint32_t> numbers(hits.size());
            std::transform(hits.begin(), hits.end(), numbers.begin(), std::mem_fn(&BatchHit::pattern));
            owner_.tick(std::move(numbers), outbox);
        }

    private:
        IdCheck& owner_;
    };

    [[nodiscard]] std::string warning(std::size_t missing, std::size_t first) const override {
        std::string_view const id = search_.query.name(first);
        std::string text =
            fmt::format("{} of {} {} not found{} {}", missing, counted(search_.query.size(), "id"),
                        missing == 1 ? "was" : "were", missing == 1 ? ":" : "; the first is", quote(id));
        if (missing != search_.query.size())
            return text;
        if (id.find_first_of(",;") != std::string_view::npos)
            return text + ". For a list with columns, give --pattern-column; for several ids, repeat -p";
        return text + ". An id is the whole first word of a header; for a part of it, use --in header";
    }
};

class RegionCheck final : public ListCheck {
public:
    explicit RegionCheck(CheckedSearch const& search)
        : ListCheck{search, search.query.regions()->records().size()},
          regions_{*search.query.regions()},
          source_{shown_path(search.query.options().regions)} {}

    std::unique_ptr<HitSink> make_sink() override { return std::make_unique<Sink>(*this); }

    void end_search(Extent extent) override {
        // Other calls may search the regions' other records.
        if (!search_.inputs.sequence) {
            for (std::string const& warning : regions_.warnings())
                search_.warn(warning);
            ListCheck::end_search(extent);
        }
        if (outrun_)
            search_.warn(fmt::format(
                "{}: a region of {} starts past the end of that record; is it of another assembly?", source_,
                quote(*outrun_)));
    }

private:
    class Sink final : public HitSink {
    public:
        explicit Sink(RegionCheck& owner) : owner_{owner} {}

        void note(Batch const& batch, Findings const& /*findings*/, Outbox& outbox) override {
            std::vector<std::uint32_t> numbers;
            std::optional<std::string_view> outrun;
            for (std::size_t index = 0; index < batch.pieces.size(); ++index) {
                Piece const& piece = batch.pieces[index];
                owner_.regions_.find(batch, index, found_);
                for (RecordRegions const* const regions : found_) {
                    numbers.push_back(static_cast<std::uint32_t>(regions->number));
                    if (piece.ends_record && regions->all().back().span.begin >= piece.length_so_far() &&
                        !outrun)
                        outrun = regions->record;
                }
            }
            owner_.tick(std::move(numbers), outbox);
            if (outrun)
                outbox.post(0, [&first = owner_.outrun_, outrun] { first = first ? first : outrun; });
        }

    private:
        RegionCheck& owner_;
        std::vector<RecordRegions const*> found_;
    };

    [[nodiscard]] std::string warning(std::size_t missing, std::size_t first) const override {
        if (regions_.records().size() == 1)
            return fmt::format("{}: no record has its id, {}", source_, quote(regions_.records()[0]));
        return fmt::format("{}: no record has {} of its {} ids; the first is {}", source_, missing,
                           regions_.records().size(), quote(regions_.records()[first]));
    }

    Regions const& regions_;
    std::string source_;
    std::optional<std::string_view> outrun_; ///< The first record with a region that starts past its end.
};

} // namespace

std::unique_ptr<Check> make_id_check(CheckedSearch const& search) {
    return search.query.kind() == HitKind::id ? std::make_unique<IdCheck>(search, search.query.size())
                                              : nullptr;
}

std::unique_ptr<Check> make_region_check(CheckedSearch const& search) {
    return search.query.regions() ? std::make_unique<RegionCheck>(search) : nullptr;
}

} // namespace motifgrep
