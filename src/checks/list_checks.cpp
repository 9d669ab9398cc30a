// The checks that the user's lists, of regions and of ids, were met by the input.

#include "checks/check.hpp"

#include "checks/id_hints.hpp"
#include "regions/listed_regions.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// Ticks off the entries of a list.
class ListCheck : public Check {
public:
    ListCheck(CheckedSearch const& search, std::size_t size) : Check{search}, is_found_(size) {}

    void end_search(Extent extent) override {
        std::vector<std::size_t> missing;
        for (std::size_t number = 0; number < is_found_.size(); ++number)
            if (!is_found_[number])
                missing.push_back(number);
        // A search that was stopped cannot know what is missing.
        if (!missing.empty() && extent != Extent::stopped_early)
            search_.warn(warning(missing) +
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
    [[nodiscard]] virtual std::string warning(std::span<std::size_t const> missing) const = 0;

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

    [[nodiscard]] std::string warning(std::span<std::size_t const> numbers) const override {
        std::size_t const missing = numbers.size();
        std::string_view const id = search_.query.name(numbers.front());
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
        : ListCheck{search, search.query.listed_regions()->records().size()},
          regions_{*search.query.listed_regions()},
          source_{shown_path(regions_.source())} {}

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
            std::vector<std::string> others;
            for (std::size_t index = 0; index < batch.pieces.size(); ++index) {
                Piece const& piece = batch.pieces[index];
                std::size_t const count_before = numbers.size();
                batch.identity(index).for_each_name([&](std::string_view name) {
                    ListedRegions::OfRecord const* const regions = owner_.regions_.named(name);
                    if (regions == nullptr)
                        return;
                    numbers.push_back(static_cast<std::uint32_t>(regions->number));
                    if (piece.ends_record && regions->all().back().span.begin >= piece.length_so_far() &&
                        !outrun)
                        outrun = owner_.regions_.records()[regions->number];
                });
                if (numbers.size() == count_before && piece.offset == 0 &&
                    batch.first_record + index < most_other_ids)
                    others.emplace_back(batch.id(piece));
            }
            owner_.tick(std::move(numbers), outbox);
            if (outrun)
                outbox.post(0, [&first = owner_.outrun_, outrun] { first = first ? first : outrun; });
            if (!others.empty())
                outbox.post(0, [&all = owner_.other_ids_, others] {
                    all.insert(all.end(), others.begin(), others.end());
                    all.resize(std::min(all.size(), most_other_ids));
                });
        }

    private:
        RegionCheck& owner_;
    };

    [[nodiscard]] std::string warning(std::span<std::size_t const> missing) const override {
        std::vector<std::string_view> ids;
        for (std::size_t const number : missing)
            ids.push_back(regions_.records()[number]);
        return missing_ids_warning(source_, ids, regions_.records().size(), other_ids_);
    }

    ListedRegions const& regions_;
    std::string source_;
    std::vector<std::string> other_ids_;     ///< The first of the records that have no region.
    std::optional<std::string_view> outrun_; ///< The first record with a region that starts past its end.
};

} // namespace

std::unique_ptr<Check> make_id_check(CheckedSearch const& search) {
    return search.query.kind() == HitKind::id ? std::make_unique<IdCheck>(search, search.query.size())
                                              : nullptr;
}

std::unique_ptr<Check> make_region_check(CheckedSearch const& search) {
    return search.query.listed_regions() != nullptr ? std::make_unique<RegionCheck>(search) : nullptr;
}

} // namespace motifgrep
