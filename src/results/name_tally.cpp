#include "results/name_tally.hpp"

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
        auto const found = file_.find(name);
        ++(found != file_.end() ? found : file_.emplace(name, 0).first)->second;
        lines.remove_prefix(name.size() + 1);
    }
}

void NameTally::end_file(std::size_t /*file*/, bool is_whole) {
    if (is_whole) {
        // This moves the names that are new, and leaves the others.
        totals_.merge(file_);
        for (auto const& [name, count] : file_)
            totals_[name] += count;
    }
    file_ = Counts{};
}

std::vector<NameCount> NameTally::ranking() const {
    std::vector<NameCount> names;
    for (auto const& [name, count] : totals_)
        if (!name.empty())
            names.push_back({name, count});
    std::sort(names.begin(), names.end(), [](NameCount const& one, NameCount const& other) {
        return one.count != other.count ? one.count > other.count : one.name < other.name;
    });
    return names;
}

std::uint64_t NameTally::nameless() const {
    auto const found = totals_.find(std::string_view{});
    return found == totals_.end() ? 0 : found->second;
}

} // namespace motifgrep
