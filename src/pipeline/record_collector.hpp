#pragma once

#include "pipeline/collector.hpp"

#include <utility>

namespace motifgrep {

/// A collector that sees the records one by one, in order, however they were shared among threads. On the
/// threads, a `Reducer` boils the hits of each piece down to items. In order, `add_items` gets those. Where
/// records are divided, each interval takes the place of one.
template <typename Item>
class RecordCollector : public Collector {
    struct Message;

public:
    /// The items of some pieces, and any text that they point into.
    struct ItemBuffer {
        std::vector<Item> items;
        std::string text;
        std::size_t other_bytes = 0; ///< That the items own.
    };

    struct Names {
        std::string_view id;
        std::string_view description;
        Gene const* gene = nullptr;
    };

    /// As much of a record or an interval as one batch has the hits of.
    struct CurrentPiece {
        Piece const& piece;
        Interval const* interval; ///< Null for a record.
        bool begins;
        bool ends;
    };

    /// What a reducer may leave out. It must have `add(batch, hit, buffer, outbox)`.
    struct BasicReducer {
        void begin_batch(Batch const& /*batch*/, Intervals /*intervals*/) {}
        void look_ahead(BatchHits /*hits*/) {}
        void end_piece(Batch const& /*batch*/, CurrentPiece const& /*current*/, ItemBuffer& /*buffer*/) {}
        /// Whether the stage is to see a record that has no items.
        bool is_wanted(Batch const& /*batch*/, Piece const& /*piece*/) { return false; }
        /// What the stage is to see of the record's header, and its gene.
        Names names_of(Batch const& /*batch*/, CurrentPiece const& /*current*/) { return {}; }
    };

protected:
    /// Some items of a record: all of them if it both begins and ends here.
    struct RecordItems {
        std::span<Item const> items;
        std::string_view text;
        Input const& input;
        std::size_t file;
        Format format;
        bool begins;
        bool ends;
        std::uint64_t length; ///< This and what follows come with the end.
        Names names;
        Interval const* interval;
    };

    virtual void add_items(RecordItems const& record) = 0;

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

        /// What it has gathered. All its items must be of pieces that have been marked.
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
        std::size_t current_ = 0;       ///< The index of its piece or interval.
        std::size_t bounded_items_ = 0; ///< How many items belong to earlier parts.
        bool has_begun_ = false;        ///< Whether a part of the piece at hand has been posted.
    };

private:
    /// What one thread posts at a time.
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
        std::vector<Interval> intervals; ///< For the marks that end one.

        [[nodiscard]] std::size_t memory_size() const {
            return buffer.items.capacity() * sizeof(Item) + buffer.text.size() + buffer.other_bytes +
                   boundaries.capacity() * sizeof(Boundary) + names.size() +
                   intervals.capacity() * sizeof(Interval);
        }
    };

    /// For a fetch of what `add_items` will need.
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
    std::size_t open_in_ = none; ///< The file of the record that has begun. One that fails never ends it.
};

} // namespace motifgrep
