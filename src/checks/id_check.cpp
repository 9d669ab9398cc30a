#include "checks/check.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

class IdCheck final : public Check<> {
public:
    explicit IdCheck(CheckedSearch const& search) : Check{search}, is_found_(search.query.size()) {}

    void end_search(Completion completion) override {
        auto const first = std::find(is_found_.begin(), is_found_.end(), false);
        // A search that was stopped cannot know what is missing.
        if (first != is_found_.end() && completion != Completion::stopped_early)
            search_.warn(warning(static_cast<std::size_t>(std::count(first, is_found_.end(), false)),
                                 static_cast<std::size_t>(first - is_found_.begin()))
                             .append(failed_files_remark(completion)));
    }

private:
    void inspect_hits(Batch const& /*batch*/, BatchHits hits, Outbox& outbox,
                      std::monostate& /*state*/) override {
        std::vector<std::uint32_t> numbers(hits.size());
        std::transform(hits.begin(), hits.end(), numbers.begin(), std::mem_fn(&BatchHit::pattern));
        outbox.post(hits.size() * sizeof(numbers[0]), [this, found = std::move(numbers)] {
            for (std::uint32_t const number : found)
                is_found_[number] = true;
        });
    }

    [[nodiscard]] std::string warning(std::size_t missing, std::size_t first) const {
        std::string_view const id = search_.query.name(first);
        std::string text =
            fmt::format("{} of {} {} not found{} {}", missing, counted(search_.query.size(), "id"),
                        missing == 1 ? "was" : "were", missing == 1 ? ":" : "; the first is", quote(id));
        if (missing != search_.query.size())
            return text;
        if (id.find_first_of(",;") != std::string_view::npos)
            return text +
                   ". For a list with columns, give `--pattern-column`; for several ids, repeat `-p`"_marked;
        return text +
               ". An id is the whole first word of a header; for a part of it, use `--in header`"_marked;
    }

    std::vector<bool> is_found_;
};

} // namespace

std::unique_ptr<Collector> make_id_check(CheckedSearch const& search) {
    return search.query.kind() == HitKind::id ? std::make_unique<IdCheck>(search) : nullptr;
}

} // namespace motifgrep
