#include "results/name_tally.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace motifgrep {
namespace {

void rank(std::span<NameCount> names) {
    std::sort(names.begin(), names.end(), [](NameCount const& one, NameCount const& other) {
        return one.count != other.count ? one.count > other.count : one.name < other.name;
    });
}

Row row_of(NameCount const& each) {
    return {.name = each.name, .hits = each.count, .number = each.number};
}

} // namespace

class NameTally::Sink final : public HitSink {
public:
    explicit Sink(NameTally& owner) : owner_{owner} {}

    void end_batch(Batch const& batch, Outbox& outbox) override {
        std::string text{view(batch.headers)};
        // A stated field may lie outside the headers.
        auto const place_of = [&](std::string_view part, bool is_in_header) {
            if (!is_in_header)
                text += part;
            std::size_t const begin = is_in_header && !part.empty()
                                          ? static_cast<std::size_t>(part.data() - batch.headers.data())
                                          : text.size() - part.size();
            return Range{begin, begin + part.size()};
        };
        std::vector<Title> titles;
        titles.reserve(batch.pieces.size());
        for (std::size_t piece = 0; piece < batch.pieces.size(); ++piece)
            for_each_field(batch, piece, owner_.field_, [&](std::string_view name, std::string_view title) {
                titles.push_back({place_of(title, true), place_of(name, !title.empty())});
            });
        std::size_t const bytes = text.size() + titles.size() * sizeof(Title);
        outbox.post(bytes, [&owner = owner_, kept = std::move(text), all = std::move(titles)] {
            for (auto const [whole, name] : all)
                owner.count({kept.data() + name.begin, name.size()},
                            {kept.data() + whole.begin, whole.size()});
        });
    }

private:
    /// Places in the buffer's text: the batch's headers, and then any fields that an annotation states.
    struct Title {
        Range whole;
        Range name;
    };

    NameTally& owner_;
};

std::unique_ptr<HitSink> NameTally::make_sink() {
    return std::make_unique<Sink>(*this);
}

void NameTally::count(std::string_view name, std::string_view title) {
    auto found = counts_.find(name);
    if (found == counts_.end())
        found = counts_.emplace(name, Entry{counts_.size(), field_ == HeaderField::name && holds_ids(name)})
                    .first;
    if (found->second.in_file++ == 0)
        in_file_.push_back(&*found);
    if (found->second.holds_ids && !title.empty() && doubts_in_file_.titles++ == 0)
        doubts_in_file_.first = fmt::format("from {} it took {}", quote(title, 200), quote(name, 200));
}

void NameTally::end_file(FileOutcome const& outcome) {
    std::vector<NameCount> names;
    std::uint64_t titles = 0;
    names.reserve(in_file_.size());
    for (Counts::value_type* const each : std::exchange(in_file_, {})) {
        auto& [name, entry] = *each;
        std::uint64_t const count = std::exchange(entry.in_file, 0);
        entry.total += outcome.is_whole ? count : 0;
        titles += count;
        if (!name.empty())
            names.push_back({name, count, entry.number});
    }
    // In any database a few true names look like ids.
    constexpr std::uint64_t one_in = 20;
    if (Doubts const doubts = std::exchange(doubts_in_file_, {});
        outcome.is_whole && one_in * doubts.titles >= titles)
        doubts_.add(doubts);
    if (!outcome.is_whole || !table_.takes(Grouping::file))
        return;
    if (table_.pivot() == Pivot::none)
        rank(names);
    table_.add_group(*outcome.input, names.size(), [&](std::size_t index) { return row_of(names[index]); });
}

void NameTally::end_search(Completion completion) {
    if (completion == Completion::stopped_early)
        return;
    ranking_.reserve(counts_.size());
    for (auto const& [name, entry] : counts_)
        if (!name.empty() && entry.total != 0)
            ranking_.push_back({name, entry.total, entry.number});
    rank(ranking_);
    table_.end(ranking_.size(), [&](std::size_t index) { return row_of(ranking_[index]); });
    warn_of_misread_titles();
}

void NameTally::warn_of_misread_titles() const {
    if (doubts_.titles != 0)
        warn_(fmt::format(
            "the format of these headers is not known to motifgrep, so {} of the names still hold ids or "
            "key=value pairs: {}. To count a name wherever it stands, give it with `-p`"_marked,
            doubts_.titles, doubts_.first));
    auto const found = counts_.find(std::string_view{});
    std::uint64_t const count = found == counts_.end() ? 0 : found->second.total;
    std::string_view const title = field_ == HeaderField::name       ? "name"
                                   : field_ == HeaderField::organism ? "organism"
                                                                     : "gene";
    if (count != 0)
        warn_(fmt::format("{} with no {} {} not tallied", counted(count, "header"), title,
                          count == 1 ? "was" : "were"));
}

} // namespace motifgrep
