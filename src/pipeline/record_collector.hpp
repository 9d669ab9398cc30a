#pragma once

#include "pipeline/collector.hpp"

#include <utility>

namespace motifgrep {

/// The base of collectors that work record by record, such as a counter, however the records were split among
/// batches and threads. A derived class supplies two halves. Its `Reducer` runs on the searching threads, and
/// reduces the hits of each piece to `Item`s, such as one count for each pattern. Its `add_items` then gets
/// the items of each record, in the order of the input. In a search by interval, "record" here means an
/// interval.
template <typename Item>
class RecordCollector : public Collector {
    struct Message;

public:
    /// Where a reducer puts its items, and any text that they refer to.
    struct ItemBuffer {
        std::vector<Item> items;
        std::string text;
        std::size_t other_bytes = 0; ///< Memory that the items own besides.
    };

    /// What a row says of a record.
    struct Names {
        std::string_view id;
        std::string_view description;
        Gene const* gene = nullptr;
    };

    /// The part of a record or an interval that is in the current batch.
    struct CurrentPiece {
        Piece const& piece;
        Interval const* interval; ///< Null unless the search is by interval.
        bool begins;
        bool ends;
    };

    /// The optional members of a reducer. A reducer derives from this, and adds `add(batch, hit, buffer,
    /// outbox)`, which is called with each hit.
    struct BasicReducer {
        void begin_batch(Batch const& /*batch*/, Intervals /*intervals*/) {}
        /// Sees some hits before they are added, to prefetch what they will need.
        void look_ahead(BatchHits /*hits*/) {}
        /// Called after the last hit of each piece, even if it had none.
        void end_piece(Batch const& /*batch*/, CurrentPiece const& /*current*/, ItemBuffer& /*buffer*/) {}
        /// Whether `add_items` is to be called for this record even if it has no items.
        bool is_wanted(Batch const& /*batch*/, Piece const& /*piece*/) { return false; }
        /// The names that `add_items` needs. They are copied, so a reducer returns only those.
        Names names_of(Batch const& /*batch*/, CurrentPiece const& /*current*/) { return {}; }
    };

protected:
    /// Items of one record. A long record comes in several calls: the first `begins`, and the last `ends`.
    struct RecordItems {
        std::span<Item const> items;
        std::string_view text;
        Input const& input;
        std::size_t file;
        Format format;
        bool begins;
        bool ends;
        std::uint64_t length; ///< The record's length. It and the members below are set only if `ends`.
        Names names;
        Interval const* interval;
    };

    virtual void add_items(RecordItems const& record) = 0;

    /// Runs a reducer over the pieces of each batch, and posts its items with the boundaries between records.
    template <typename Reducer>
    class Sink : public HitSink {
    public:
        template <typename... Arguments>
        explicit Sink(RecordCollector& owner, Arguments&&... arguments)
            : reducer{std::forward<Arguments>(arguments)...}, owner_{owner} {}

        void begin_batch(Batch const& batch, Intervals intervals) final {
            intervals_ = intervals;
            current_ = 0;
            has_begun_ = false;
            reducer.begin_batch(batch, intervals);
        }

        void take(Batch const& batch, BatchHits hits, Outbox& outbox) final {
            constexpr std::size_t most_bytes = std::size_t{256} << 10U;
            reducer.look_ahead(hits);
            bool const has_intervals = !intervals_.empty();
            for (BatchHit const& hit : hits) {
                while (current_ < (has_intervals ? hit.interval : hit.piece))
                    end_piece(batch);
                reducer.add(batch, hit, message_.buffer, outbox);
            }
            if (message_.memory_size() > most_bytes) {
                add_boundary(false, 0, {});
                has_begun_ = true;
                post(batch, outbox);
            }
        }

        void end_batch(Batch const& batch, Outbox& outbox) final {
            while (current_ < (intervals_.empty() ? batch.pieces.size() : intervals_.size()))
                end_piece(batch);
            post(batch, outbox);
        }

        /// Posts the items so far. A boundary must follow the last of them.
        void post(Batch const& batch, Outbox& outbox) {
            std::size_t const bytes = message_.memory_size();
            bounded_items_ = 0;
            outbox.post(bytes, [&owner = owner_, input = batch.input, file = batch.file_index,
                                format = batch.format, message = std::exchange(message_, {})] {
                owner.deliver(message, *input, file, format);
            });
        }

        Reducer reducer;

    private:
        void end_piece(Batch const& batch) {
            Interval const* const interval = intervals_.empty() ? nullptr : &intervals_[current_];
            Piece const& piece = batch.pieces[interval != nullptr ? interval->piece : current_];
            CurrentPiece const current =
                interval != nullptr ? CurrentPiece{piece, interval, interval->begins, interval->ends}
                                    : CurrentPiece{piece, nullptr, piece.offset == 0, piece.ends_record};
            ++current_;
            reducer.end_piece(batch, current, message_.buffer);
            bool const has_begun = std::exchange(has_begun_, false) || !current.begins;
            if (!current.ends) {
                add_boundary(false, 0, {});
            } else if (reducer.is_wanted(batch, piece) || has_begun ||
                       message_.buffer.items.size() != bounded_items_) {
                add_boundary(true, interval != nullptr ? interval->span.size() : piece.length_so_far(),
                             reducer.names_of(batch, current));
                if (interval != nullptr)
                    message_.intervals.push_back(*interval);
            }
        }

        void add_boundary(bool ends, std::uint64_t length, Names names) {
            bounded_items_ = message_.buffer.items.size();
            message_.boundaries.push_back({bounded_items_, length, names.gene,
                                           static_cast<std::uint32_t>(names.id.size()),
                                           static_cast<std::uint32_t>(names.description.size()), ends});
            for (std::string_view const name : {names.id, names.description})
                if (!name.empty())
                    message_.names += name;
        }

        RecordCollector& owner_;
        Message message_;
        Intervals intervals_;
        std::size_t current_ = 0;       ///< The index of the current piece or interval.
        std::size_t bounded_items_ = 0; ///< How many items come before the last boundary.
        bool has_begun_ = false;        ///< Whether some items of the current piece were posted already.
    };

private:
    /// What a sink posts: the items of many records, with the boundaries between them.
    struct Message {
        struct Boundary {
            std::size_t items_end;
            std::uint64_t length;
            Gene const* gene;
            std::uint32_t id_size;
            std::uint32_t description_size;
            bool ends;
        };

        ItemBuffer buffer;
        std::vector<Boundary> boundaries;
        std::string names;
        std::vector<Interval> intervals; ///< One for each boundary that ends an interval.

        [[nodiscard]] std::size_t memory_size() const {
            return buffer.items.capacity() * sizeof(Item) + buffer.text.size() + buffer.other_bytes +
                   boundaries.capacity() * sizeof(Boundary) + names.size() +
                   intervals.capacity() * sizeof(Interval);
        }
    };

    /// Sees all items of a message first, to prefetch what `add_items` will need.
    virtual void look_ahead(std::span<Item const> /*items*/) {}

    void deliver(Message const& message, Input const& input, std::size_t file, Format format) {
        std::span const items{message.buffer.items};
        look_ahead(items);
        std::size_t begin = 0;
        std::string_view names = message.names;
        Interval const* interval = message.intervals.data();
        for (auto const& boundary : message.boundaries) {
            add_items({items.subspan(begin, boundary.items_end - begin),
                       message.buffer.text,
                       input,
                       file,
                       format,
                       std::exchange(open_in_, boundary.ends ? none : file) != file,
                       boundary.ends,
                       boundary.length,
                       {names.substr(0, boundary.id_size),
                        names.substr(boundary.id_size, boundary.description_size), boundary.gene},
                       boundary.ends && !message.intervals.empty() ? interval++ : nullptr});
            begin = boundary.items_end;
            names.remove_prefix(boundary.id_size + boundary.description_size);
        }
    }

    static constexpr std::size_t none = SIZE_MAX;
    /// The file of the record that has begun and not ended. A flag would not do, as a file that fails leaves
    /// its last record open.
    std::size_t open_in_ = none;
};

} // namespace motifgrep
