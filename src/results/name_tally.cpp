#include "results/name_tally.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace motifgrep {

class NameTally::Sink final : public HitSink {
public:
    explicit Sink(NameTally& owner) : owner_{owner} {}

    void take(Batch const& /*batch*/, BatchHits /*hits*/, Outbox& /*outbox*/) override {}

    void end_batch(Batch const& batch, Outbox& outbox) override {
        std::string lines;
        for (Piece const& piece : batch.pieces)
            for_each_title(batch.header(piece), [&](std::string_view title) {
                lines.append(field_of(title, owner_.field_)) += '\n';
            });
        std::size_t const weight = lines.size();
        outbox.post(weight, [&owner = owner_, names = std::move(lines)] { owner.count(names); });
    }

private:
    NameTally& owner_;
};

std::unique_ptr<HitSink> NameTally::make_sink() {
    return std::make_unique<Sink>(*this);
}

void NameTally::count(std::string_view lines) {
    while (!lines.empty()) {
        std::string_view const name = lines.substr(0, lines.find('\n'));
        auto found = counts_.find(name);
        if (found == counts_.end())
            found = counts_.emplace(name, Entry{counts_.size()}).first;
        if (found->second.in_file++ == 0)
            in_file_.push_back(&*found);
        lines.remove_prefix(name.size() + 1);
    }
}

void NameTally::end_file(std::size_t file, bool is_whole) {
    std::vector<NameCount> names;
    names.reserve(in_file_.size());
    for (Counts::value_type* const each : std::exchange(in_file_, {})) {
        auto& [name, entry] = *each;
        std::uint64_t const count = std::exchange(entry.in_file, 0);
        entry.total += is_whole ? count : 0;
        if (!name.empty())
            names.push_back({name, count, entry.number});
    }
    if (is_whole)
        on_file(file, names);
}

std::vector<NameCount> NameTally::ranking() const {
    std::vector<NameCount> names;
    names.reserve(counts_.size());
    for (auto const& [name, entry] : counts_)
        if (!name.empty() && entry.total != 0)
            names.push_back({name, entry.total, entry.number});
    rank(names);
    return names;
}

std::optional<std::string> NameTally::warning() const {
    auto const found = counts_.find(std::string_view{});
    std::uint64_t const count = found == counts_.end() ? 0 : found->second.total;
    if (count == 0)
        return std::nullopt;
    std::string_view const title = field_ == Field::name       ? "name"
                                   : field_ == Field::organism ? "organism"
                                                               : "gene";
    return fmt::format("{} header{} with no {} {} not tallied", count, count == 1 ? "" : "s", title,
                       count == 1 ? "was" : "were");
}

void rank(std::span<NameCount> names) {
    std::sort(names.begin(), names.end(), [](NameCount const& one, NameCount const& other) {
        return one.count != other.count ? one.count > other.count : one.name < other.name;
    });
}

} // namespace motifgrep
