#pragma once

#include "pipeline/second_search.hpp"
#include "results/filter/mate_ids.hpp"
#include "results/filter/splitter.hpp"

namespace motifgrep {

/// One stream of records or of pairs, which keeps those that have a hit, or those that have none. A pair has
/// a hit if either mate has. With a `Splitter` it keeps them all, each for some names.
class RecordFilter final : public Collector {
public:
    /// Gets the text of some kept records, in order, and apart from them any mates from a second file.
    /// Without a splitter the name is 0.
    using Keep = std::function<void(std::size_t name, std::string_view records, std::string_view mates,
                                    std::size_t file)>;
    /// Gets an `InputError` for a file that is not in pairs. Unless it throws, the rest of that is passed
    /// over.
    using OnError = std::function<void(std::exception_ptr const&)>;

    /// The search stops once `limit` records or pairs have been kept. `splitter` may be null.
    RecordFilter(Inputs const& inputs, Mates mates, bool is_inverted, std::optional<std::uint64_t> limit,
                 Splitter* splitter, Keep keep, OnError on_error)
        : inputs_{inputs},
          mates_{mates},
          is_inverted_{is_inverted},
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
    void end_file(FileOutcome const& outcome) override;

    /// In place of `search.run()`, where the mates are in a second file.
    void run_in_step(Search& search, unsigned threads);

private:
    struct Record {
        std::string_view text;
        std::string_view id;
        bool has_hit = false;
        RecordMatches const* matches = nullptr; ///< Only for a splitter.
    };

    /// The records of one batch, which they outlive. Single reads with no limit are sorted out on their
    /// thread, so of those it has only the text that is kept.
    struct FormattedBatch {
        Bytes text;
        std::vector<Record> records;
        BatchMatches batch_matches;
    };

    struct FileState {
        MateIds ids;
        std::uint64_t records = 0;
        bool has_failed = false;
    };

    class Sink;

    [[nodiscard]] bool filters_on_threads() const {
        return mates_ == Mates::none && !is_limited_ && splitter_ == nullptr;
    }
    void take(std::shared_ptr<FormattedBatch const> const& formatted, std::size_t file);
    void keep_or_drop(Record const& first, Record const& second, std::size_t file);
    std::optional<std::string> pair_up(Record const& record, std::size_t file);
    Record const* next_second_mate();
    [[nodiscard]] std::string ends_early(std::size_t file) const;
    void fail(std::string const& message);

    Inputs const& inputs_;
    Mates mates_;
    bool is_inverted_;
    bool is_limited_;
    std::uint64_t left_;
    Splitter* splitter_;
    Keep keep_;
    OnError on_error_;
    FileState file_;
    std::array<Bytes, 2> kept_;
    Record first_; ///< Interleaved: the latest first mate.
    SecondSearch* second_ = nullptr;
    std::span<Record const> waiting_;              ///< Second mates from their own file.
    std::shared_ptr<FormattedBatch const> holder_; ///< Of either.
};

} // namespace motifgrep
