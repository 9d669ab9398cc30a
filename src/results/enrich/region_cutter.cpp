#include "results/enrich/region_cutter.hpp"

#include "alphabet/letter_sets.hpp"
#include "annotation/gene.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

class RegionCutter final : public RecordTransform {
public:
    RegionCutter(CutRules rules, std::unique_ptr<RecordTransform> before)
        : rules_{std::move(rules)}, before_{std::move(before)}, cursors_(rules_.cuts.size()) {}

    void configure_parser(ParserSettings& settings) override {
        if (before_)
            before_->configure_parser(settings);
    }

    [[nodiscard]] bool replaces_records() const override { return !is_taken_whole_; }

    void add(RecordPiece const& piece, RecordIdentity const& record, Emit const& emit) override {
        format_ = record.format;
        if (before_)
            before_->add(piece, record, cutting_into(emit));
        else
            cut(piece, *record.metadata, emit);
    }

    std::function<void()> finish(Emit const& emit) override {
        std::function<void()> const earlier = before_ ? before_->finish(cutting_into(emit)) : nullptr;
        end_record(emit);
        std::vector<std::function<void()>> tasks{earlier};
        for (std::size_t index = 0; index < cursors_.size(); ++index)
            if (auto const& on_end = rules_.cuts[index].on_end)
                tasks.emplace_back(std::bind_front(on_end, std::move(cursors_[index].notes)));
        return [tasks] {
            for (auto const& task : tasks)
                if (task)
                    task();
        };
    }

private:
    /// How far one cut has come.
    struct Cursor {
        std::span<Region const> left; ///< Of the record at hand.
        RecordRegions joined;
        RegionNotes notes;
    };

    [[nodiscard]] RecordIdentity identity() const { return {id_, format_, &metadata_}; }

    Emit cutting_into(Emit const& emit) {
        return [this, &emit](RecordPiece const& piece, RecordMetadata const& metadata) {
            cut(piece, metadata, emit);
        };
    }

    void cut(RecordPiece const& piece, RecordMetadata const& metadata, Emit const& emit) {
        if (piece.begins_record) {
            end_record(emit);
            begin_record(piece.header, metadata);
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

    void begin_record(std::string_view header, RecordMetadata const& metadata) {
        id_ = id_of(header, format_);
        metadata_ = metadata;
        length_ = 0;
        held_.clear();
        ++records_;
        is_taken_whole_ = rules_.keeps_bare_records && !metadata.annotation;
        for (std::size_t index = 0; index < cursors_.size(); ++index) {
            Cursor& cursor = cursors_[index];
            RecordRegions const* const regions =
                rules_.cuts[index].regions->find_all(identity(), cursor.joined);
            cursor.left = regions != nullptr ? regions->all() : std::span<Region const>{};
        }
    }

    void end_record(Emit const& emit) {
        if (records_ == 0)
            return;
        emit_those_within(SIZE_MAX, emit);
        for (std::size_t index = 0; index < cursors_.size(); ++index)
            if (auto const* const listed = dynamic_cast<ListedRegions const*>(rules_.cuts[index].regions))
                listed->note(identity(), records_ - 1, length_, cursors_[index].notes);
    }

    /// By start, whichever cut they are of, so that the order does not depend on where chunks end.
    void emit_those_within(std::size_t end, Emit const& emit) {
        auto const starts_earlier = [](Cursor const& one, Cursor const& other) {
            return !one.left.empty() &&
                   (other.left.empty() || one.left.front().span.begin < other.left.front().span.begin);
        };
        for (;;) {
            auto const next = std::min_element(cursors_.begin(), cursors_.end(), starts_earlier);
            if (next->left.empty() || next->left.front().span.end > end)
                return;
            emit_region(next->left.front(), rules_.cuts[static_cast<std::size_t>(next - cursors_.begin())],
                        emit);
            next->left = next->left.subspan(1);
        }
    }

    void emit_region(Region const& region, Cut const& cut, Emit const& emit) {
        Range const span = region.span.within({0, length_});
        if (span.empty())
            return;
        letters_.assign(held_, held_.size() - (length_ - span.begin), span.size());
        bool const is_turned = rules_.follows_strands && region.strand == Strand::minus;
        if (is_turned)
            reverse_complement(letters_);
        Gene const* const gene = cut.regions->label_of(identity(), region).gene;
        emit({true, fmt::format("{}:{}-{}", id_, span.begin + 1, span.end), letters_},
             {.is_control = cut.is_control || (gene != nullptr && !gene->is_listed), .is_turned = is_turned});
    }

    CutRules rules_;
    std::unique_ptr<RecordTransform> before_;
    std::vector<Cursor> cursors_; ///< By cut.
    std::uint64_t records_ = 0;

    // Of the record at hand.
    std::string id_;
    Format format_ = Format::fasta;
    RecordMetadata metadata_;
    bool is_taken_whole_ = false;
    std::size_t length_ = 0;
    std::string held_; ///< Its last letters so far.
    std::string letters_;
};

} // namespace

std::unique_ptr<RecordTransform> make_region_cutter(CutRules rules, std::unique_ptr<RecordTransform> before) {
    return std::make_unique<RegionCutter>(std::move(rules), std::move(before));
}

} // namespace motifgrep
