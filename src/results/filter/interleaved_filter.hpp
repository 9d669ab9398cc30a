#pragma once

#include "results/filter/marked_records.hpp"
#include "results/filter/mate_ids.hpp"
#include "results/filter/record_filter.hpp"

namespace motifgrep {

/// Keeps the pairs in which either mate has a hit, or neither, where mates follow each other in a file. No
/// thread knows if its batch begins with a first mate, so they are paired as the batches come in order.
class InterleavedFilter final : public MarkedRecordCollector {
public:
    using OnError = std::function<void(std::exception_ptr const&)>;

    /// `on_error` gets an `InputError` for a file that is not in pairs. Unless it throws, the rest of that
    /// file is passed over.
    InterleavedFilter(std::span<std::string const> paths, bool is_inverted, RecordFilter::Keep keep,
                      OnError on_error)
        : paths_{paths}, is_inverted_{is_inverted}, keep_{std::move(keep)}, on_error_{std::move(on_error)} {}

    void end_file(FileOutcome const& outcome) override;

private:
    struct FileState {
        MateIds ids;
        std::uint64_t records = 0;
        bool has_failed = false;
    };

    void on_records(std::shared_ptr<MarkedRecords const> const& marked, std::size_t file) override;
    void hold_first();
    void fail(std::size_t file, std::string_view cause);

    std::span<std::string const> paths_;
    bool is_inverted_;
    RecordFilter::Keep keep_;
    OnError on_error_;
    FileState file_;
    MarkedRecord first_{};  ///< The latest first mate.
    std::string held_text_; ///< Its text and id, while it waits for the next batch.
    std::string held_id_;
    Bytes kept_;
};

} // namespace motifgrep
