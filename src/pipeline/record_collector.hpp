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
        /// Other memory that the items own. A reducer adds to it, so that the queue can bound it.
        std::size_t other_bytes = 0;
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

    /// The optional members of a reducer, which derives from this. It must also have this one, which is
    /// called with each hit: `void add(Batch const&, BatchHit const&, ItemBuffer&, Outbox&)`. Tasks that it
    /// posts to the outbox run before the items in the buffer are delivered.
    struct BasicReducer {
        void begin_batch(Batch const& /*batch*/, Intervals /*intervals*/) {}
        /// Sees some hits before they are added, to prefetch what they will need.
        void look_ahead(BatchHits /*hits*/) {}
        /// Called after the last hit of each piece, even if it had none.
        void end_piece(Batch const& /*batch*/, CurrentPiece const& /*current*/, ItemBuffer& /*buffer*/) {}
        /// Whether `add_items` is to be called for this record even if it has no items.
        bool is_wanted(Batch const& /*batch*/, Piece const& /*piece*/) { return false; }
        /// Returns those names of a record that `add_items` uses. Each is copied, so leave the others empty.
        Names names_of(Batch const& /*batch*/, CurrentPiece const& /*current*/) { return {}; }
    };

protected:
    /// Items of one record. A long record comes in several calls: the first `begins`, and the last `ends`.
    struct RecordItems {
        std::span<Item const> items;
        std::string_view text; ///< The whole `ItemBuffer::text`, so items can hold offsets into it.
        Input const& input;
        std::size_t file = 0;
        Format format = Format::automatic;
        bool begins = true;
        bool ends = true;
        std::uint64_t length = 0; ///< The record's length. It and the members below are set only if `ends`.
        Names names;
        Interval const* interval = nullptr;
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
            was_posted_early_ = false;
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
                add_open_boundary();
                was_posted_early_ = true;
                post(batch, outbox);
            }
        }

        void end_batch(Batch const& batch, Outbox& outbox) final {
            while (current_ < (intervals_.empty() ? batch.pieces.size() : intervals_.size()))
                end_piece(batch);
            post(batch, outbox);
        }

        /// Posts the items so far. The last of them must be followed by a boundary already, as it is if the
        /// reducer adds items only in `end_piece`.
        void post(Batch const& batch, Outbox& outbox) {
            std::size_t const bytes = message_.memory_size();
            items_at_last_boundary_ = 0;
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
            bool const has_earlier_items = std::exchange(was_posted_early_, false) || !current.begins;
            if (!current.ends) {
                add_open_boundary();
            } else if (reducer.is_wanted(batch, piece) || has_earlier_items ||
                       message_.buffer.items.size() != items_at_last_boundary_) {
                add_boundary(true, interval != nullptr ? interval->span.size() : piece.length_so_far(),
                             reducer.names_of(batch, current));
                if (interval != nullptr)
                    message_.intervals.push_back(*interval);
            }
        }

        /// A boundary inside a record, which goes on in a later message.
        void add_open_boundary() { add_boundary(false, 0, {}); }

        void add_boundary(bool ends, std::uint64_t length, Names names) {
            items_at_last_boundary_ = message_.buffer.items.size();
            message_.boundaries.push_back({items_at_last_boundary_, length, names.gene,
                                           static_cast<std::uint32_t>(names.id.size()),
                                           static_cast<std::uint32_t>(names.description.size()), ends});
            for (std::string_view const name : {names.id, names.description})
                if (!name.empty())
                    message_.names += name;
        }

        RecordCollector& owner_;
        Message message_;
        Intervals intervals_;
        std::size_t current_ = 0;                ///< The index of the current piece or interval.
        std::size_t items_at_last_boundary_ = 0; ///< How many items come before the last boundary.
        bool was_posted_early_ = false; ///< Whether some items of the current piece were posted already.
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
            bool const begins = file_of_open_record_ != file;
            file_of_open_record_ = boundary.ends ? none : file;
            add_items({.items = items.subspan(begin, boundary.items_end - begin),
                       .text = message.buffer.text,
                       .input = input,
                       .file = file,
                       .format = format,
                       .begins = begins,
                       .ends = boundary.ends,
                       .length = boundary.length,
                       .names = {names.substr(0, boundary.id_size),
                                 names.substr(boundary.id_size, boundary.description_size), boundary.gene},
                       .interval = boundary.ends && !message.intervals.empty() ? interval++ : nullptr});
            begin = boundary.items_end;
            names.remove_prefix(boundary.id_size + boundary.description_size);
        }
    }

    static constexpr std::size_t none = SIZE_MAX;
    /// The file of the record that has begun and not ended. A flag would not do, as a file that fails leaves
    /// its last record open.
    std::size_t file_of_open_record_ = none;
};

} // namespace motifgrep
