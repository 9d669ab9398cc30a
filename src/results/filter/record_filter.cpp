#include "results/filter/record_filter.hpp"

#include "results/filter/record_format.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {

class RecordFilter::Sink final : public HitSink {
public:
    explicit Sink(RecordFilter& owner) : owner_{owner} {
        if (owner.splitter_ != nullptr)
            finder_.emplace(owner.splitter_->query());
    }

    void begin_batch(Batch const& batch, Intervals /*intervals*/) override {
        has_hit_.assign(batch.pieces.size(), false);
        if (finder_)
            finder_->begin_batch();
    }

    void take(Batch const& /*batch*/, BatchHits hits, Outbox& /*outbox*/) override {
        for (BatchHit const& hit : hits)
            has_hit_[hit.piece] = true;
        if (finder_)
            finder_->take(hits);
    }

    void end_batch(Batch const& batch, Outbox& outbox) override {
        auto const formatted = std::make_shared<FormattedBatch>(FormattedBatch{*batch.input});
        bool const decides_here = owner_.filters_on_threads(*batch.input);
        if (!decides_here)
            write_all(batch, *formatted);
        if (finder_) {
            formatted->patterns = finder_->end_batch(batch);
            for (std::size_t index = 0; index < formatted->records.size(); ++index)
                formatted->records[index].patterns = &formatted->patterns.by_piece[index];
        }
        for (std::size_t index = 0; decides_here && index < batch.pieces.size(); ++index)
            if (has_hit_[index] != owner_.is_inverted_)
                append_record(formatted->text, batch, batch.pieces[index]);
        if (!formatted->text.empty())
            outbox.post(formatted->text.capacity() + formatted->records.size() * sizeof(Record),
                        [&owner = owner_, formatted] { owner.take(formatted); });
    }

private:
    /// Formats every record, as this thread cannot know whether its mate has a hit, or how many were kept
    /// before.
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
    std::optional<RecordPatternFinder> finder_; ///< Only for a splitter.
};

std::unique_ptr<HitSink> RecordFilter::make_sink() {
    return std::make_unique<Sink>(*this);
}

/// This is the serial part of the work on each pair, so all that it calls is inlined.
[[gnu::flatten]] void RecordFilter::take(std::shared_ptr<FormattedBatch const> const& batch) {
    Input const& input = batch->input;
    if (filters_on_threads(input))
        return keep_(0, view(batch->text), {}, input);
    if (pairing_.has_failed)
        return;
    kept_.clear();
    kept_mates_.clear();
    std::optional<std::string> fault;
    if (input.mate == Mate::interleaved)
        fault = take_interleaved(batch);
    else if (input.mate != Mate::none)
        fault = take_from_mate_file(batch);
    else
        for (auto record = batch->records.begin(); record != batch->records.end() && left_ != 0; ++record)
            keep_or_drop(*record, {}, input);
    if (!kept_.empty())
        keep_(0, view(kept_), view(kept_mates_), input);
    if (fault)
        fail(*fault);
    if (left_ == 0)
        throw StopReading{};
}

std::optional<std::string>
RecordFilter::take_interleaved(std::shared_ptr<FormattedBatch const> const& batch) {
    // A first mate may be left over from the batch before.
    std::span<Record const>& waiting = pairing_.first_mates.records;
    for (auto record = batch->records.begin(); record != batch->records.end() && left_ != 0; ++record) {
        if (waiting.empty()) {
            waiting = {record, 1};
            continue;
        }
        Record const& first = std::exchange(waiting, {}).front();
        ++pairing_.pairs;
        if (!pairing_.ids.are_mates(first.id, record->id))
            return fmt::format("{}: record {} is {}, which is not the mate of {} before it; `--interleaved` "
                               "needs each read next to its mate{}"_marked,
                               batch->input.shown(), 2 * pairing_.pairs, quote(record->id), quote(first.id),
                               MateIds::remark_on(first.id, record->id));
        keep_or_drop(first, *record, batch->input);
    }
    pairing_.first_mates.batch = batch;
    return std::nullopt;
}

/// `run_mate_pipelines` sends a file's next batch only when all of its last one has been paired.
std::optional<std::string>
RecordFilter::take_from_mate_file(std::shared_ptr<FormattedBatch const> const& batch) {
    Waiting& firsts = pairing_.first_mates;
    Waiting& seconds = pairing_.second_mates;
    (batch->input.mate == Mate::first ? firsts : seconds) = Waiting{batch, std::span{batch->records}};
    std::size_t const count = std::min(firsts.records.size(), seconds.records.size());
    for (std::size_t index = 0; index < count && left_ != 0; ++index) {
        Record const& first = firsts.records[index];
        Record const& second = seconds.records[index];
        ++pairing_.pairs;
        if (!pairing_.ids.are_mates(first.id, second.id))
            return fmt::format("{}: record {} is {}, but its mate in {} is {}{}",
                               seconds.batch->input.shown(), pairing_.pairs, quote(second.id),
                               firsts.batch->input.shown(), quote(first.id),
                               MateIds::remark_on(first.id, second.id));
        keep_or_drop(first, second, firsts.batch->input);
    }
    firsts.records = firsts.records.subspan(count);
    seconds.records = seconds.records.subspan(count);
    return std::nullopt;
}

/// A single record has an empty `second`.
void RecordFilter::keep_or_drop(Record const& first, Record const& second, Input const& input) {
    if (splitter_ == nullptr && (first.has_hit || second.has_hit) == is_inverted_)
        return;
    --left_;
    append(kept_, first.text);
    append(input.mate == Mate::interleaved ? kept_ : kept_mates_, second.text);
    if (splitter_ == nullptr)
        return;
    for (std::uint32_t const name :
         splitter_->route(*first.patterns, second.patterns != nullptr ? *second.patterns : RecordPatterns{}))
        keep_(name, view(kept_), view(kept_mates_), input);
    kept_.clear();
    kept_mates_.clear();
}

void RecordFilter::commit_file(FileOutcome const& outcome) {
    if (outcome.input->mate == Mate::interleaved && !pairing_.has_failed &&
        !pairing_.first_mates.records.empty())
        fail(fmt::format("{}: it ends after record {}, {}, which has no mate; `--interleaved` needs an even "
                         "number of records"_marked,
                         outcome.input->shown(), 2 * pairing_.pairs + 1,
                         quote(pairing_.first_mates.records.front().id)));
}

void RecordFilter::clear_file(std::size_t /*file*/) {
    pairing_ = {};
}

void RecordFilter::fail(std::string const& message) {
    pairing_.has_failed = true;
    on_error_(std::make_exception_ptr(InputError(message)));
}

} // namespace motifgrep
