#include "results/filter/record_filter.hpp"

#include "results/filter/record_format.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {

class RecordFilter::Sink final : public HitSink {
public:
    explicit Sink(RecordFilter& owner) : owner_{owner} {
        if (owner.splitter_ != nullptr)
            matcher_.emplace(owner.splitter_->query());
    }

    void begin_batch(Batch const& batch, Intervals /*intervals*/) override {
        has_hit_.assign(batch.pieces.size(), false);
        if (matcher_)
            matcher_->begin_batch();
    }

    void take(Batch const& /*batch*/, BatchHits hits, Outbox& /*outbox*/) override {
        for (BatchHit const& hit : hits)
            has_hit_[hit.piece] = true;
        if (matcher_)
            matcher_->take(hits);
    }

    void end_batch(Batch const& batch, Outbox& outbox) override {
        auto const formatted = std::make_shared<FormattedBatch>();
        if (!owner_.filters_on_threads())
            write_all(batch, *formatted);
        if (matcher_) {
            formatted->batch_matches = matcher_->end_batch(batch);
            for (std::size_t index = 0; index < formatted->records.size(); ++index)
                formatted->records[index].matches = &formatted->batch_matches.by_piece[index];
        }
        for (std::size_t index = 0; owner_.filters_on_threads() && index < batch.pieces.size(); ++index)
            if (has_hit_[index] != owner_.is_inverted_)
                append_record(formatted->text, batch, batch.pieces[index]);
        if (!formatted->text.empty())
            outbox.post(
                formatted->text.capacity() + formatted->records.size() * sizeof(Record),
                [&owner = owner_, formatted, file = batch.file_index] { owner.take(formatted, file); });
    }

private:
    /// No thread knows which records are mates, whether the other has a hit, or how many came before.
    void write_all(Batch const& batch, FormattedBatch& formatted) {
        formatted.text.reserve(batch.headers.size() + batch.letters.size() + batch.qualities.size() +
                               batch.line_ends.size() + 4 * batch.pieces.size());
        ends_.clear();
        for (Piece const& piece : batch.pieces) {
            append_record(formatted.text, batch, piece);
            ends_.push_back(formatted.text.size());
        }
        formatted.records.reserve(ends_.size());
        for (std::size_t index = 0, begin = 0; index < ends_.size(); begin = ends_[index++]) {
            std::string_view const text = view(formatted.text).substr(begin, ends_[index] - begin);
            formatted.records.push_back(
                {text, record_id(text.substr(1, batch.header(batch.pieces[index]).size())), has_hit_[index]});
        }
    }

    RecordFilter& owner_;
    std::vector<bool> has_hit_;
    std::vector<std::size_t> ends_;
    std::optional<RecordMatcher> matcher_; ///< Only for a splitter.
};

std::unique_ptr<HitSink> RecordFilter::make_sink() {
    return std::make_unique<Sink>(*this);
}

void RecordFilter::run_in_step(Search& search, unsigned threads) {
    SecondSearch second{search, 1, threads / 2};
    second_ = &second;
    search.run({{0, 1}, threads - threads / 2, inputs_.stop});
    if (left_ != 0 && !inputs_.stop.stop_requested() && next_second_mate() != nullptr)
        throw InputError(ends_early(0));
    second_ = nullptr;
    search.end();
}

/// Flattened, since this is the serial part of the work on each pair.
[[gnu::flatten]] void RecordFilter::take(std::shared_ptr<FormattedBatch const> const& formatted,
                                         std::size_t file) {
    if (filters_on_threads())
        return keep_(0, view(formatted->text), {}, file);
    if (mates_ == Mates::in_second_file && file == 1) {
        waiting_ = (holder_ = formatted)->records;
        return;
    }
    std::optional<std::string> fault;
    kept_[0].clear();
    kept_[1].clear();
    for (Record const& record : formatted->records) {
        if (fault || file_.has_failed || left_ == 0)
            break;
        if (mates_ != Mates::none)
            fault = pair_up(record, file);
        else
            keep_or_drop(record, {}, file);
    }
    if (!kept_[0].empty())
        keep_(0, view(kept_[0]), view(kept_[1]), file);
    if (mates_ == Mates::interleaved)
        holder_ = formatted;
    if (fault)
        fail(mates_ == Mates::interleaved ? fmt::format("{}: {}", inputs_.files[file].shown(), *fault)
                                          : *fault);
    if (left_ == 0)
        throw StopReading{};
}

/// A single record has an empty `second`.
void RecordFilter::keep_or_drop(Record const& first, Record const& second, std::size_t file) {
    if (splitter_ == nullptr && (first.has_hit || second.has_hit) == is_inverted_)
        return;
    --left_;
    append(kept_[0], first.text);
    append(kept_[mates_ == Mates::interleaved ? 0 : 1], second.text);
    if (splitter_ == nullptr)
        return;
    for (std::uint32_t const name :
         splitter_->route(*first.matches, second.matches != nullptr ? *second.matches : RecordMatches{}))
        keep_(name, view(kept_[0]), view(kept_[1]), file);
    kept_[0].clear();
    kept_[1].clear();
}

/// Returns what is wrong, if the record is out of step.
std::optional<std::string> RecordFilter::pair_up(Record const& record, std::size_t file) {
    bool const is_interleaved = mates_ == Mates::interleaved;
    Record const* const second = is_interleaved ? &record : next_second_mate();
    if (second == nullptr)
        return ends_early(1);
    if (++file_.records % 2 == 1 || !is_interleaved)
        first_ = record;
    if (file_.records % 2 == 1 && is_interleaved)
        return std::nullopt;
    if (!file_.ids.are_mates(first_.id, second->id))
        return (is_interleaved
                    ? fmt::format("record {} is {}, which is not the mate of {} before it; `--interleaved` "
                                  "needs each read next to its mate"_marked,
                                  file_.records, quote(second->id), quote(first_.id))
                    : fmt::format("{}: record {} is {}, but its mate in {} is {}", inputs_.files[1].shown(),
                                  file_.records, quote(second->id), inputs_.files[0].shown(),
                                  quote(first_.id)))
            .append(MateIds::remark_on(first_.id, second->id));
    keep_or_drop(first_, *second, file);
    return std::nullopt;
}

RecordFilter::Record const* RecordFilter::next_second_mate() {
    while (waiting_.empty() && second_->advance()) {
    }
    return waiting_.empty() ? nullptr : std::exchange(waiting_, waiting_.subspan(1)).data();
}

std::string RecordFilter::ends_early(std::size_t file) const {
    return fmt::format("{}: it ends after record {}, but its mate file {} has more",
                       inputs_.files[file].shown(), file_.records, inputs_.files[1 - file].shown());
}

void RecordFilter::end_file(FileOutcome const& outcome) {
    if (mates_ != Mates::interleaved)
        return;
    if (outcome.is_whole && !file_.has_failed && file_.records % 2 == 1)
        fail(fmt::format("{}: it ends after record {}, {}, which has no mate; `--interleaved` needs an even "
                         "number of records"_marked,
                         outcome.input->shown(), file_.records, quote(first_.id)));
    file_ = {};
}

void RecordFilter::fail(std::string const& message) {
    file_.has_failed = true;
    on_error_(std::make_exception_ptr(InputError(message)));
}

} // namespace motifgrep
