#pragma once

#include "pipeline/collector.hpp"
#include "results/filter/mate_ids.hpp"
#include "results/filter/splitter.hpp"

namespace motifgrep {

/// `filter`: keeps the records or pairs that have a hit, or those that have none. A pair has a hit if either
/// mate has. With a `Splitter` it keeps them all, and the splitter says which outputs each goes to.
class RecordFilter final : public Collector {
public:
    /// Gets the text of some kept records, in order. `mates` is the text of their mates if those came from a
    /// second file. `name` is the splitter's number for the output, or 0 without one.
    using Keep = std::function<void(std::size_t name, std::string_view records, std::string_view mates,
                                    Input const& input)>;
    /// Gets an `InputError` if reads that should be mates are not. Unless it throws, the rest of that input
    /// is skipped.
    using OnError = std::function<void(std::exception_ptr const&)>;

    /// The search stops once `limit` records or pairs have been kept. `splitter` may be null.
    RecordFilter(bool is_inverted, std::optional<std::uint64_t> limit, Splitter* splitter, Keep keep,
                 OnError on_error)
        : is_inverted_{is_inverted},
          is_limited_{limit.has_value()},
          left_{limit.value_or(UINT64_MAX)},
          splitter_{splitter},
          keep_{std::move(keep)},
          on_error_{std::move(on_error)} {}

    [[nodiscard]] CollectorNeeds needs() const override {
        return {.every_hit = splitter_ != nullptr,
                .whole_records = true,
                .original_text = true,
                .picks_best_itself = splitter_ != nullptr};
    }
    std::unique_ptr<HitSink> make_sink() override;
    void commit_file(FileOutcome const& outcome) override;
    void clear_file(std::size_t file) override;

private:
    struct Record {
        std::string_view text;
        std::string_view id;
        bool has_hit = false;
        RecordPatterns const* patterns = nullptr; ///< Only for a splitter.
    };

    /// The records of one batch as text, ready to be written. If the batch's own thread could decide which to
    /// keep, `text` has only those, and `records` is empty.
    struct FormattedBatch {
        Input const& input;
        Bytes text;
        std::vector<Record> records;
        BatchPatterns patterns;
    };

    /// Records that wait for their mates, with the batch that owns them.
    struct Waiting {
        std::shared_ptr<FormattedBatch const> batch;
        std::span<Record const> records;
    };

    /// How far the pairing has come in the current input, or the current two.
    struct Pairing {
        Waiting first_mates;
        Waiting second_mates;
        MateIds ids;
        std::uint64_t pairs = 0;
        bool has_failed = false;
    };

    class Sink;

    /// Whether a record's fate depends on no other record, so that any thread can decide it.
    [[nodiscard]] bool filters_on_threads(Input const& input) const {
        return input.mate == Mate::none && !is_limited_ && splitter_ == nullptr;
    }
    void take(std::shared_ptr<FormattedBatch const> const& batch);
    /// These two return the message for the first two reads that are not mates, if there are any.
    std::optional<std::string> take_interleaved(std::shared_ptr<FormattedBatch const> const& batch);
    std::optional<std::string> take_from_mate_file(std::shared_ptr<FormattedBatch const> const& batch);
    void keep_or_drop(Record const& first, Record const& second, Input const& input);
    void fail(std::string const& message);

    bool is_inverted_;
    bool is_limited_;
    std::uint64_t left_; ///< How many more records or pairs may be kept.
    Splitter* splitter_;
    Keep keep_;
    OnError on_error_;
    Pairing pairing_;
    Bytes kept_;       ///< Records for the next call of `keep_`.
    Bytes kept_mates_; ///< Their mates from a second file.
};

} // namespace motifgrep
