#include "annotation/transforms.hpp"

#include "annotation/formats/readers.hpp"
#include "annotation/protein_source.hpp"
#include "regions/genome_place.hpp"
#include "support/fault.hpp"

#include <utility>

namespace motifgrep {
namespace {

/// The records of one annotation, and which of them have occurred in the input so far.
class SeenRecords {
public:
    explicit SeenRecords(AnnotatedRecords const& annotated)
        : records{annotated}, is_seen(records.all().size()) {
        for (std::size_t number = 0; number < records.all().size(); ++number)
            if (!records.all()[number]->proteins.empty())
                first_proteins_.emplace_back(records.all()[number]->proteins.front().line, number);
        std::sort(first_proteins_.rbegin(), first_proteins_.rend());
    }

    /// The annotation's line of the first CDS whose record has not been seen yet. Proteins come in the order
    /// of the annotation, so those on later lines must wait.
    std::uint64_t first_unseen_line() {
        while (!first_proteins_.empty() && is_seen[first_proteins_.back().second])
            first_proteins_.pop_back();
        return first_proteins_.empty() ? UINT64_MAX : first_proteins_.back().first;
    }

    AnnotatedRecords const& records;
    std::vector<bool> is_seen;

private:
    /// The line of each record's first CDS, and the record's index, in descending order.
    std::vector<std::pair<std::uint64_t, std::size_t>> first_proteins_;
};

class Annotator final : public RecordTransform, FeatureTables, GffLines {
public:
    Annotator(Input const& input, BatchShape const& shape, bool are_cut_from_genome)
        : annotation_{*input.annotation},
          needs_{annotation_.rules.needs},
          shape_{shape},
          may_lack_annotation_{input.role == Role::controls},
          are_cut_from_genome_{are_cut_from_genome} {
        needs_.has_translations = needs_.has_translations && shape.keeps_letters;
        if (needs_.has_proteins)
            proteins_.emplace(annotation_.rules, shape_);
        if (annotation_.given)
            seen_.emplace(*annotation_.given);
    }

    void configure_parser(ParserSettings& settings) override {
        if (annotation_.given)
            return;
        settings.tables = this;
        settings.gff_lines = this;
    }

    [[nodiscard]] bool replaces_records() const override { return proteins_ && !is_unannotated_; }

    void add(RecordPiece const& piece, RecordIdentity const& record, Emit const& emit) override {
        RecordMetadata metadata;
        if (piece.begins_record) {
            end_record(emit);
            metadata = *record.metadata;
            metadata.is_cut_from_genome = are_cut_from_genome_;
            metadata.annotation = begin_record(record, emit);
        }
        length_ += piece.letters.size();
        if (!proteins_ || is_unannotated_)
            emit(piece, metadata);
        else if (record_)
            proteins_->add_bases(piece.letters);
    }

    void finish(Emit const& emit, TransformNotes& notes) override {
        end_record(emit);
        if (has_gff_lines_ && shape_.keeps_letters)
            throw Fault("this GFF file has no ##FASTA part, and so no sequences; give it as `--annotation`, "
                        "and the genome as the input"_marked);
        if (has_gff_lines_)
            end_gff();
        if (next_gff_)
            begin_gff_records(emit);
        end_gff_records(emit);
        if (proteins_)
            proteins_->emit_before(UINT64_MAX, emit);
        if (has_records_ && !annotation_.given && notes_.types.empty() && !may_lack_annotation_)
            refuse_unannotated_input();
        notes.annotation = std::make_shared<AnnotationNotes const>(std::move(notes_));
    }

private:
    void add_table_line(std::string_view line, std::uint64_t number, FlatFileHeader const& header) override {
        tables_.add_line(line, number, header);
    }

    bool end_table(FlatFileHeader const& header) override {
        if (proteins_ && header.is_protein())
            throw Fault("its entries are proteins already, so leave out `--proteins`"_marked);
        next_entry_ = std::make_shared<RecordAnnotation const>(tables_.finish(header), annotation_.rules);
        note_embedded(*next_entry_);
        return !proteins_ || proteins_->needs_bases_of(*next_entry_) || next_entry_->stated.types.empty();
    }

    void add_gff_line(std::string_view line, std::uint64_t number) override {
        gff_.add_line(line, number);
        has_gff_lines_ = true;
    }

    void end_gff() override {
        next_gff_ = std::make_unique<AnnotatedRecords>();
        for (RecordFeatures& record : gff_.finish())
            next_gff_->add(std::move(record), annotation_.rules);
        for (auto const& record : next_gff_->all())
            note_embedded(*record);
        has_gff_lines_ = false;
    }

    void note_embedded(RecordAnnotation const& record) {
        notes_.types.insert(record.stated.types.begin(), record.stated.types.end());
        notes_.listed.add(record.listed);
    }

    [[noreturn]] static void refuse_unannotated_input() {
        throw Fault("it has no annotation of its own; give one with `--annotation`, as GFF3, GTF, GenBank or "
                    "EMBL"_marked);
    }

    /// Switches to the GFF section that was just read. Concatenated GFF files each have their own sequences.
    void begin_gff_records(Emit const& emit) {
        end_gff_records(emit);
        embedded_gff_ = std::move(next_gff_);
        seen_.emplace(*embedded_gff_);
    }

    void end_gff_records(Emit const& emit) {
        if (!embedded_gff_)
            return;
        for (std::size_t number = 0; number < embedded_gff_->all().size(); ++number) {
            if (seen_->is_seen[number])
                continue;
            // A record with no sequence is no problem if only protein names or stated translations are
            // needed.
            if (!proteins_ || proteins_->needs_bases_of(*embedded_gff_->all()[number]))
                notes_.unseen_ids.push_back(embedded_gff_->all()[number]->stated.name);
            if (AnnotationIssues ignored; proteins_) {
                proteins_->begin_record(embedded_gff_->all()[number]);
                proteins_->end_record(ignored);
            }
        }
        if (proteins_)
            proteins_->emit_before(UINT64_MAX, emit);
    }

    AnnotatedRecords::Pointer begin_record(RecordIdentity record, Emit const& emit) {
        has_records_ = true;
        length_ = 0;
        if (next_gff_)
            begin_gff_records(emit);
        is_unannotated_ =
            !seen_ && (!next_entry_ || (may_lack_annotation_ && next_entry_->stated.types.empty()));
        if (is_unannotated_ && may_lack_annotation_)
            return next_entry_ = nullptr;
        if (is_unannotated_)
            refuse_unannotated_input();
        if (are_cut_from_genome_)
            record.id = GenomePlace::chromosome_of(record.id);
        number_ = seen_ ? seen_->records.find(record) : std::nullopt;
        record_ = number_ ? seen_->records.all()[*number_] : std::exchange(next_entry_, nullptr);
        if (!record_ && notes_.other_ids.size() < most_other_ids)
            notes_.other_ids.emplace_back(record.id);
        if (record_ && proteins_)
            proteins_->begin_record(record_);
        return record_;
    }

    void end_record(Emit const& emit) {
        if (!record_)
            return;
        AnnotationIssues issues = record_->issues;
        // A length of 0 is skipped here, because the parser already warns of an entry with no sequence.
        for (auto const [end, line] : record_->feature_ends)
            if (end > length_ && length_ != 0 && !are_cut_from_genome_)
                issues.add(AnnotationIssue::past_end, line);
        if (proteins_)
            proteins_->end_record(issues);
        bool const is_first = !number_ || !seen_->is_seen[*number_];
        if (number_)
            seen_->is_seen[*number_] = true;
        if (is_first && annotation_.given)
            notes_.seen.emplace_back(*number_, issues);
        else if (is_first)
            notes_.issues.add(issues);
        if (proteins_)
            proteins_->emit_before(seen_ ? seen_->first_unseen_line() : UINT64_MAX, emit);
        record_.reset();
    }

    Annotation const& annotation_;
    FeatureNeeds needs_;
    BatchShape shape_;
    bool may_lack_annotation_;
    bool are_cut_from_genome_;
    std::optional<ProteinSource> proteins_;
    AnnotationNotes notes_;

    // An annotation inside the input comes before its records, so it is parsed first and kept here.
    TableReader tables_{needs_};
    AnnotatedRecords::Pointer next_entry_;
    GffReader gff_{needs_};
    bool has_gff_lines_ = false;
    std::unique_ptr<AnnotatedRecords> next_gff_;
    std::unique_ptr<AnnotatedRecords> embedded_gff_;

    std::optional<SeenRecords> seen_; ///< Of `--annotation`, or of the input's own GFF section.
    bool has_records_ = false;
    bool is_unannotated_ = false;       ///< Whether no annotation at all applies to the current record.
    AnnotatedRecords::Pointer record_;  ///< The current record's annotation, or null.
    std::optional<std::size_t> number_; ///< The current record's index in `seen_`.
    std::size_t length_ = 0;
};

} // namespace

std::unique_ptr<RecordTransform> make_annotator(Input const& input, BatchShape const& shape,
                                                bool are_cut_from_genome) {
    return std::make_unique<Annotator>(input, shape, are_cut_from_genome);
}

} // namespace motifgrep
