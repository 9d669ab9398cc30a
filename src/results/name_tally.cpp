#include "results/name_tally.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace motifgrep {

class NameTally::Sink final : public HitSink {
public:
    explicit Sink(NameTally& owner) : owner_{owner} {}

    void end_batch(Batch const& batch, Outbox& outbox) override {
        std::string text{view(batch.headers)};
        // A name that an annotation states is not in the headers, so it is added to the text.
        auto const place_of = [&](std::string_view part, bool is_in_header) {
            if (!is_in_header)
                text += part;
            std::size_t const begin = is_in_header && !part.empty()
                                          ? static_cast<std::size_t>(part.data() - batch.headers.data())
                                          : text.size() - part.size();
            return Range{begin, begin + part.size()};
        };
        std::vector<Name> names;
        names.reserve(batch.pieces.size());
        for (std::size_t piece = 0; piece < batch.pieces.size(); ++piece)
            for_each_field(batch, piece, owner_.field_, [&](std::string_view name, std::string_view title) {
                Range const place = place_of(name, !title.empty());
                names.push_back({{text, place, 0}, place_of(title, true)});
            });
        std::size_t const bytes = text.size() + names.size() * sizeof(Name);
        outbox.post(bytes, [&owner = owner_, kept = std::move(text), all = std::move(names)] {
            owner.count(all, kept);
        });
    }

private:
    NameTally& owner_;
};

NameTally::NameTally(HeaderField field, CountTable table, std::function<void(std::string const&)> warn)
    : field_{field},
      tally_{std::move(table), [](StringTally::Entry const& entry, Row& row) { row.name = entry.string; }},
      warn_{std::move(warn)} {}

std::unique_ptr<HitSink> NameTally::make_sink() {
    return std::make_unique<Sink>(*this);
}

void NameTally::count(std::span<Name const> names, std::string_view text) {
    in_file_.all += names.size();
    for (; !names.empty(); names = names.subspan(1)) {
        Name const& name = names.front();
        if (name.place.empty()) {
            ++in_file_.without_name;
            continue;
        }
        tally_.prefetch(names);
        StringTally::Entry const& entry = tally_.add(name, text);
        if (entry.number == holds_ids_.size())
            holds_ids_.push_back(field_ == HeaderField::name && holds_ids(entry.string));
        if (holds_ids_[entry.number] && !name.title.empty() && in_file_.with_ids_in_name++ == 0)
            in_file_.first_with_ids = fmt::format(
                "from {} it took {}", quote(text.substr(name.title.begin, name.title.size()), 200),
                quote(entry.string, 200));
    }
}

void NameTally::commit_file(FileOutcome const& outcome) {
    tally_.commit_file(*outcome.input);
    total_.without_name += in_file_.without_name;
    // In any database a few true names look like ids, so only a file with many of them counts.
    constexpr std::uint64_t one_in = 20;
    if (one_in * in_file_.with_ids_in_name < in_file_.all)
        return;
    if (total_.with_ids_in_name == 0)
        total_.first_with_ids = in_file_.first_with_ids;
    total_.with_ids_in_name += in_file_.with_ids_in_name;
}

void NameTally::clear_file(std::size_t /*file*/) {
    tally_.clear_file();
    in_file_ = {};
}

void NameTally::end_search(Completion completion) {
    if (completion == Completion::stopped_early)
        return;
    tally_.end_search();
    if (total_.with_ids_in_name != 0)
        warn_(fmt::format(
            "the format of these headers is not known to motifgrep, so {} of the names still hold ids or "
            "key=value pairs: {}. To count a name wherever it stands, give it with `-p`"_marked,
            total_.with_ids_in_name, total_.first_with_ids));
    std::string_view const field = field_ == HeaderField::name       ? "name"
                                   : field_ == HeaderField::organism ? "organism"
                                                                     : "gene";
    if (total_.without_name != 0)
        warn_(fmt::format("{} with no {} {} not tallied", counted(total_.without_name, "header"), field,
                          total_.without_name == 1 ? "was" : "were"));
}

} // namespace motifgrep
