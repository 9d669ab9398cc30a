#include "annotation/transforms.hpp"

#include "alphabet/letter_sets.hpp"
#include "annotation/gene.hpp"
#include "regions/listed_regions.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

class RegionCutter final : public RecordTransform {
public:
    explicit RegionCutter(CutRules rules) : rules_{rules} {
        cursors_.push_back({rules.regions, false});
        if (rules.control_regions != nullptr)
            cursors_.push_back({rules.control_regions, true});
    }

    [[nodiscard]] bool replaces_records() const override { return !is_taken_whole_; }

    void add(RecordPiece const& piece, RecordIdentity const& record, Emit const& emit) override {
        format_ = record.format;
        if (piece.begins_record) {
            end_record(emit);
            begin_record(piece.header, *record.metadata);
        }
        if (is_taken_whole_)
            return emit(piece, {});
        held_ += piece.letters;
        length_ += piece.letters.size();
        emit_those_within(length_, emit);
        std::size_t needed_from = length_;
        for (Cursor const& cursor : cursors_)
            needed_from =
                std::min(needed_from, cursor.left.empty() ? length_ : cursor.left.front().span.begin);
        held_.erase(0, held_.size() - (length_ - needed_from));
    }

    void finish(Emit const& emit, TransformNotes& notes) override {
        end_record(emit);
        for (Cursor& cursor : cursors_)
            notes.regions.push_back(std::make_shared<RegionNotes const>(std::move(cursor.notes)));
    }

private:
    /// How far the cutting has come in one source of regions.
    struct Cursor {
        Regions const* regions;
        bool is_control;
        std::span<Region const> left; ///< The regions of the current record that have not been emitted.
        RecordRegions joined;
        RegionNotes notes{.source = regions};
    };

    [[nodiscard]] RecordIdentity identity() const { return {id_, format_, &metadata_}; }

    void begin_record(std::string_view header, RecordMetadata const& metadata) {
        id_ = id_of(header, format_);
        metadata_ = metadata;
        length_ = 0;
        held_.clear();
        ++records_;
        is_taken_whole_ = rules_.keeps_unannotated && !metadata.annotation;
        for (Cursor& cursor : cursors_) {
            RecordRegions const* const regions = cursor.regions->find_all(identity(), cursor.joined);
            cursor.left = regions != nullptr ? regions->all() : std::span<Region const>{};
        }
    }

    void end_record(Emit const& emit) {
        if (records_ == 0)
            return;
        emit_those_within(SIZE_MAX, emit);
        for (Cursor& cursor : cursors_)
            if (auto const* const listed = dynamic_cast<ListedRegions const*>(cursor.regions))
                listed->note(identity(), records_ - 1, length_, cursor.notes);
    }

    /// Emits the regions that end by `end`. They go in the order of their starts across all sources, so that
    /// the order does not depend on where chunks end.
    void emit_those_within(std::size_t end, Emit const& emit) {
        auto const starts_earlier = [](Cursor const& one, Cursor const& other) {
            return !one.left.empty() &&
                   (other.left.empty() || one.left.front().span.begin < other.left.front().span.begin);
        };
        for (;;) {
            auto const next = std::min_element(cursors_.begin(), cursors_.end(), starts_earlier);
            if (next->left.empty() || next->left.front().span.end > end)
                return;
            emit_region(next->left.front(), *next, emit);
            next->left = next->left.subspan(1);
        }
    }

    void emit_region(Region const& region, Cursor const& cut, Emit const& emit) {
        Range const span = region.span.within({0, length_});
        if (span.empty())
            return;
        letters_.assign(held_, held_.size() - (length_ - span.begin), span.size());
        bool const is_reverse_complemented = rules_.follows_strands && region.strand == Strand::minus;
        if (is_reverse_complemented)
            reverse_complement(letters_);
        Gene const* const gene = cut.regions->label_of(identity(), region).gene;
        emit({true, fmt::format("{}:{}-{}", id_, span.begin + 1, span.end), letters_},
             {.is_control = cut.is_control || (gene != nullptr && !gene->is_listed),
              .is_reverse_complemented = is_reverse_complemented});
    }

    CutRules rules_;
    std::vector<Cursor> cursors_;
    std::uint64_t records_ = 0;

    // The state of the current record.
    std::string id_;
    Format format_ = Format::fasta;
    RecordMetadata metadata_;
    bool is_taken_whole_ = false;
    std::size_t length_ = 0;
    std::string held_; ///< Its letters from the start of the first region still to emit.
    std::string letters_;
};

} // namespace

std::unique_ptr<RecordTransform> make_region_cutter(CutRules rules) {
    return std::make_unique<RegionCutter>(rules);
}

} // namespace motifgrep
