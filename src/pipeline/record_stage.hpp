#pragma once

#include "pipeline/collector.hpp"

#include <utility>

namespace motifgrep {

/// A collector that sees the records one by one, in order, however they were shared among threads. On the
/// threads, a `Fold` boils the hits of each piece down to items. In order, `on_part` gets those.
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
    };

    /// What a fold may leave out. It must have `add(batch, hit, lot, outbox)`.
    struct PlainFold {
        void begin_batch(Batch const& /*batch*/) {}
        void look_ahead(BatchHits /*hits*/) {}
        void end_piece(Batch const& /*batch*/, Piece const& /*piece*/, Lot& /*lot*/) {}
        /// Whether the stage is to see a record that has no items.
        bool is_wanted(Batch const& /*batch*/, Piece const& /*piece*/) { return false; }
        /// What the stage is to see of the record's header.
        Names names_of(Batch const& /*batch*/, Piece const& /*piece*/) { return {}; }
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
        std::uint64_t length; ///< This and the names come with the end.
        Names names;
    };

    virtual void on_part(Part const& part) = 0;

    template <typename Fold>
    class Sink : public HitSink {
    public:
        template <typename... Arguments>
        explicit Sink(RecordStage& owner, Arguments&&... arguments)
            : fold{std::forward<Arguments>(arguments)...}, owner_{owner} {}

        void begin_batch(Batch const& batch) final {
            piece_ = 0;
            has_begun_ = false;
            fold.begin_batch(batch);
        }

        void take(Batch const& batch, BatchHits hits, Outbox& outbox) final {
            constexpr std::size_t heaviest = std::size_t{256} << 10U;
            fold.look_ahead(hits);
            for (BatchHit const& hit : hits) {
                while (piece_ < hit.piece)
                    end_piece(batch);
                fold.add(batch, hit, parcel_.lot, outbox);
            }
            if (parcel_.weight() > heaviest) {
                mark(false, 0, {});
                has_begun_ = true;
                post(batch, outbox);
            }
        }

        void end_batch(Batch const& batch, Outbox& outbox) final {
            while (piece_ < batch.pieces.size())
                end_piece(batch);
            post(batch, outbox);
        }

        Fold fold;

    private:
        void end_piece(Batch const& batch) {
            Piece const& piece = batch.pieces[piece_++];
            fold.end_piece(batch, piece, parcel_.lot);
            bool const has_begun = std::exchange(has_begun_, false) || piece.offset != 0;
            if (!piece.ends_record)
                mark(false, 0, {});
            else if (fold.is_wanted(batch, piece) || has_begun || parcel_.lot.items.size() != marked_)
                mark(true, piece.length_so_far(), fold.names_of(batch, piece));
        }

        void mark(bool ends, std::uint64_t length, Names names) {
            marked_ = parcel_.lot.items.size();
            parcel_.marks.push_back({marked_, length, static_cast<std::uint32_t>(names.id.size()),
                                     static_cast<std::uint32_t>(names.description.size()), ends});
            for (std::string_view const name : {names.id, names.description})
                if (!name.empty())
                    parcel_.names += name;
        }

        void post(Batch const& batch, Outbox& outbox) {
            std::size_t const weight = parcel_.weight();
            marked_ = 0;
            outbox.post(weight,
                        [&owner = owner_, file = batch.file_index, format = batch.format,
                         parcel = std::exchange(parcel_, {})] { owner.deliver(parcel, file, format); });
        }

        RecordStage& owner_;
        Parcel parcel_;
        std::size_t piece_ = 0;
        std::size_t marked_ = 0; ///< How many items belong to earlier parts.
        bool has_begun_ = false; ///< Whether a part of the piece at hand has been posted.
    };

private:
    /// What one thread posts at a time.
    struct Parcel {
        struct Mark {
            std::size_t items_end;
            std::uint64_t length;
            std::uint32_t id_size;
            std::uint32_t description_size;
            bool ends;
        };

        Lot lot;
        std::vector<Mark> marks;
        std::string names;

        [[nodiscard]] std::size_t weight() const {
            return lot.items.capacity() * sizeof(Item) + lot.text.size() + lot.other_bytes +
                   marks.capacity() * sizeof(Mark) + names.size();
        }
    };

    /// For a fetch of what `on_part` will need.
    virtual void look_ahead(std::span<Item const> /*items*/) {}

    void deliver(Parcel const& parcel, std::size_t file, Format format) {
        std::span const items{parcel.lot.items};
        look_ahead(items);
        std::size_t begin = 0;
        std::string_view names = parcel.names;
        for (auto const& mark : parcel.marks) {
            on_part({items.subspan(begin, mark.items_end - begin),
                     parcel.lot.text,
                     file,
                     format,
                     std::exchange(open_in_, mark.ends ? none : file) != file,
                     mark.ends,
                     mark.length,
                     {names.substr(0, mark.id_size), names.substr(mark.id_size, mark.description_size)}});
            begin = mark.items_end;
            names.remove_prefix(mark.id_size + mark.description_size);
        }
    }

    static constexpr std::size_t none = SIZE_MAX;
    std::size_t open_in_ = none; ///< The file of the record that has begun. One that fails never ends it.
};

} // namespace motifgrep
