#include "results/filter/found_ids.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {

class FoundIds::Sink final : public HitSink {
public:
    explicit Sink(FoundIds& owner) : owner_{owner} {}

    void take(Batch const& /*batch*/, BatchHits hits, Outbox& outbox) override {
        outbox.post(hits.size_bytes(), [&owner = owner_, kept = std::vector<BatchHit>{
                                                             hits.begin(), hits.end()}] { owner.add(kept); });
    }

private:
    FoundIds& owner_;
};

std::unique_ptr<HitSink> FoundIds::make_sink() {
    return std::make_unique<Sink>(*this);
}

void FoundIds::add(BatchHits hits) {
    for (BatchHit const& hit : hits)
        is_found_[hit.pattern] = true;
}

std::optional<std::string> FoundIds::warning() const {
    auto const first = std::find(is_found_.begin(), is_found_.end(), false);
    auto const missing = static_cast<std::size_t>(std::count(first, is_found_.end(), false));
    if (missing == 0)
        return std::nullopt;
    std::string_view const id = query_.name(static_cast<std::size_t>(first - is_found_.begin()));
    std::string text =
        fmt::format("{} of {} id{} {} {}", missing, query_.size(), query_.size() == 1 ? "" : "s",
                    missing == 1 ? "was not found:" : "were not found; the first is", quote(id));
    if (missing != query_.size())
        return text;
    if (id.find_first_of(",;") != std::string_view::npos)
        return text + ". For a list with columns, give --pattern-column; for several ids, repeat -p";
    return text + ". An id is the whole first word of a header; for a part of it, use --in header";
}

} // namespace motifgrep
