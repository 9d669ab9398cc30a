#pragma once

#include "pipeline/collector.hpp"

#include <utility>

namespace motifgrep {

/// A collector that sees the records one by one, in order, however they were shared among threads. On the
/// threads, a `Fold` boils the hits of each piece down to items. In order, `on_part` gets those. Where
/// records are divided, each interval takes the place of one.
template <typename Item>
class RecordStage : public Collector {
    struct Parcel;

public:
    /// The items of some pieces, and any text that they point into.
    struct Lot {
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
    struct Portion {
        Piece const& piece;
        Interval const* interval; ///< Null for a record.
        bool begins;
        bool ends;
    };

    /// What a fold may leave out. It must have `add(batch, hit, lot, outbox)`.
    struct PlainFold {
        void begin_batch(Batch const& /*batch*/, Intervals /*intervals*/) {}
        void look_ahead(BatchHits /*hits*/) {}
        void end_portion(Batch const& /*batch*/, Portion const& /*portion*/, Lot& /*lot*/) {}
        /// Whether the stage is to see a record that has no items.
        bool is_wanted(Batch const& /*batch*/, Piece const& /*piece*/) { return false; }
        /// What the stage is to see of the record's header, and its gene.
        Names names_of(Batch const& /*batch*/, Portion const& /*portion*/) { return {}; }
    };

protected:
    /// Some items of a record: all of them if it both begins and ends here.
    struct Part {
        std::span<Item const> items;
        std::string_view text;
        std::size_t file;
        Format format;
        bool begins;
        bool ends;
        std::uint64_t length; ///< This and what follows come with the end.
        Names names;
        Interval const* interval;
    };

    virtual void on_part(Part const& part) = 0;

    template <typename Fold>
    class Sink : public HitSink {
    public:
        template <typename... Arguments>
        explicit Sink(RecordStage& owner, Arguments&&... arguments)
            : fold{std::forward<Arguments>(arguments)...}, owner_{owner} {}

        void begin_batch(Batch const& batch, Intervals intervals) final {
            intervals_ = intervals;
            portion_ = 0;
            has_begun_ = false;
            fold.begin_batch(batch, intervals);
        }

        void take(Batch const& batch, BatchHits hits, Outbox& outbox) final {
            constexpr std::size_t most_bytes = std::size_t{256} << 10U;
            fold.look_ahead(hits);
            bool const has_intervals = !intervals_.empty();
            for (BatchHit const& hit : hits) {
                while (portion_ < (has_intervals ? hit.interval : hit.piece))
                    end_portion(batch);
                fold.add(batch, hit, parcel_.lot, outbox);
            }
            if (parcel_.memory_size() > most_bytes) {
                mark(false, 0, {});
                has_begun_ = true;
                post(batch, outbox);
            }
        }

        void end_batch(Batch const& batch, Outbox& outbox) final {
            while (portion_ < (intervals_.empty() ? batch.pieces.size() : intervals_.size()))
                end_portion(batch);
            post(batch, outbox);
        }

        /// What it has gathered. All its items must be of portions that have been marked.
        void post(Batch const& batch, Outbox& outbox) {
            std::size_t const bytes = parcel_.memory_size();
            marked_ = 0;
            outbox.post(bytes,
                        [&owner = owner_, file = batch.file_index, format = batch.format,
                         parcel = std::exchange(parcel_, {})] { owner.deliver(parcel, file, format); });
        }

        Fold fold;

    private:
        void end_portion(Batch const& batch) {
            Interval const* const interval = intervals_.empty() ? nullptr : &intervals_[portion_];
            Piece const& piece = batch.pieces[interval != nullptr ? interval->piece : portion_];
            Portion const portion = interval != nullptr
                                        ? Portion{piece, interval, interval->begins, interval->ends}
                                        : Portion{piece, nullptr, piece.offset == 0, piece.ends_record};
            ++portion_;
            fold.end_portion(batch, portion, parcel_.lot);
            bool const has_begun = std::exchange(has_begun_, false) || !portion.begins;
            if (!portion.ends) {
                mark(false, 0, {});
            } else if (fold.is_wanted(batch, piece) || has_begun || parcel_.lot.items.size() != marked_) {
                mark(true, interval != nullptr ? interval->span.size() : piece.length_so_far(),
                     fold.names_of(batch, portion));
                if (interval != nullptr)
                    parcel_.intervals.push_back(*interval);
            }
        }

        void mark(bool ends, std::uint64_t length, Names names) {
            marked_ = parcel_.lot.items.size();
            parcel_.marks.push_back({marked_, length, names.gene, static_cast<std::uint32_t>(names.id.size()),
                                     static_cast<std::uint32_t>(names.description.size()), ends});
            for (std::string_view const name : {names.id, names.description})
                if (!name.empty())
                    parcel_.names += name;
        }

        RecordStage& owner_;
        Parcel parcel_;
        Intervals intervals_;
        std::size_t portion_ = 0; ///< The index of its piece or interval.
        std::size_t marked_ = 0;  ///< How many items belong to earlier parts.
        bool has_begun_ = false;  ///< Whether a part of the portion at hand has been posted.
    };

private:
    /// What one thread posts at a time.
    struct Parcel {
        struct Mark {
            std::size_t items_end;
            std::uint64_t length;
            Gene const* gene;
            std::uint32_t id_size;
            std::uint32_t description_size;
            bool ends;
        };

        Lot lot;
        std::vector<Mark> marks;
        std::string names;
        std::vector<Interval> intervals; ///< For the marks that end one.

        [[nodiscard]] std::size_t memory_size() const {
            return lot.items.capacity() * sizeof(Item) + lot.text.size() + lot.other_bytes +
                   marks.capacity() * sizeof(Mark) + names.size() + intervals.capacity() * sizeof(Interval);
        }
    };

    /// For a fetch of what `on_part` will need.
    virtual void look_ahead(std::span<Item const> /*items*/) {}

    void deliver(Parcel const& parcel, std::size_t file, Format format) {
        std::span const items{parcel.lot.items};
        look_ahead(items);
        std::size_t begin = 0;
        std::string_view names = parcel.names;
        Interval const* interval = parcel.intervals.data();
        for (auto const& mark : parcel.marks) {
            on_part({items.subspan(begin, mark.items_end - begin),
                     parcel.lot.text,
                     file,
                     format,
                     std::exchange(open_in_, mark.ends ? none : file) != file,
                     mark.ends,
                     mark.length,
                     {names.substr(0, mark.id_size), names.substr(mark.id_size, mark.description_size),
                      mark.gene},
                     mark.ends && !parcel.intervals.empty() ? interval++ : nullptr});
            begin = mark.items_end;
            names.remove_prefix(mark.id_size + mark.description_size);
        }
    }

    static constexpr std::size_t none = SIZE_MAX;
    std::size_t open_in_ = none; ///< The file of the record that has begun. One that fails never ends it.
};

} // namespace motifgrep
