#include "annotation/protein_source.hpp"

#include "alphabet/letter_sets.hpp"
#include "support/fault.hpp"

namespace motifgrep {

bool ProteinSource::needs_bases_of(RecordAnnotation const& record) const {
    return std::any_of(record.proteins.begin(), record.proteins.end(),
                       [&](Cds const& cds) { return needs_bases(cds); });
}

void ProteinSource::begin_record(AnnotatedRecords::Pointer record) {
    record_ = std::move(record);
    std::vector<Range> spans;
    for (Cds const& cds : record_->proteins)
        for (std::size_t part = 0; needs_bases(cds) && part < cds.parts.size(); ++part)
            spans.push_back(cds.parts[part].span);
    std::sort(spans.begin(), spans.end(), [](Range one, Range other) { return one.begin < other.begin; });
    excerpts_.clear();
    for (Range const span : spans) {
        if (excerpts_.empty() || excerpts_.back().span.end < span.begin)
            excerpts_.push_back(
                {span, excerpts_.empty() ? 0 : excerpts_.back().begin + excerpts_.back().span.size()});
        excerpts_.back().span = excerpts_.back().span.joined(span);
    }
    next_excerpt_ = length_ = 0;
    bases_.clear();
}

void ProteinSource::add_bases(std::string_view bases) {
    Range const added{length_, length_ + bases.size()};
    length_ = added.end;
    for (; next_excerpt_ < excerpts_.size(); ++next_excerpt_) {
        Range const wanted = excerpts_[next_excerpt_].span;
        if (Range const common = wanted.within(added); !common.empty())
            bases_ += bases.substr(common.begin - added.begin, common.size());
        if (wanted.end > added.end)
            break;
    }
}

std::string ProteinSource::bases_of(Cds const& cds) const {
    std::string bases;
    for (FeaturePart const& part : cds.parts) {
        Excerpt const& excerpt =
            *std::partition_point(excerpts_.begin(), excerpts_.end(),
                                  [&](Excerpt const& each) { return each.span.end < part.span.end; });
        bases.append(bases_, excerpt.begin + part.span.begin - excerpt.span.begin, part.span.size());
        if (part.is_minus())
            reverse_complement(std::span{bases}.last(part.span.size()));
    }
    return bases;
}

GeneticCode const& ProteinSource::code_of(Cds const& cds) {
    unsigned const number = cds.genetic_code != 0 ? cds.genetic_code : rules_.genetic_code;
    return codes_.try_emplace(number, number).first->second;
}

void ProteinSource::end_record(AnnotationIssues& issues) {
    if (std::any_of(bases_.begin(), bases_.end(),
                    [](char letter) { return to_upper(letter) == 'L' || to_upper(letter) == 'E'; }))
        throw Fault("record " + quote(record_->stated.name) +
                    " is protein, and `--proteins` translates DNA; leave that out"_marked);
    for (Cds const& cds : record_->proteins) {
        std::optional<AnnotationIssue> issue;
        if (needs_bases(cds) && cds.parts.empty())
            issue = AnnotationIssue::unplaced;
        else if (needs_bases(cds) && cds.parts.front().strand == Strand::both)
            issue = AnnotationIssue::no_strand;
        else if (needs_bases(cds) && span_of(cds.parts).end > length_)
            issue = length_ == 0 ? AnnotationIssue::no_sequence : AnnotationIssue::past_end;
        if (issue) {
            issues.add(*issue, cds.line);
            continue;
        }
        std::string translated = needs_bases(cds) ? translate(cds, bases_of(cds), code_of(cds)) : "";
        if (is_one_of('*', translated))
            issues.add(AnnotationIssue::inner_stop, cds.line);
        pending_.emplace_hint(pending_.end(), cds.line, PendingProtein{record_, &cds, std::move(translated)});
    }
    record_.reset();
}

void ProteinSource::emit_before(std::uint64_t line, RecordTransform::Emit const& emit) {
    for (; !pending_.empty() && pending_.begin()->first < line; pending_.erase(pending_.begin()))
        emit_one(pending_.begin()->second, emit);
}

void ProteinSource::emit_one(PendingProtein const& protein, RecordTransform::Emit const& emit) {
    constexpr std::size_t line_width = 60;
    Cds const& cds = *protein.cds;
    header_ = cds.id;
    std::replace_if(header_.begin(), header_.end(), is_blank, '_');
    header_.append(cds.product.empty() ? "" : " ").append(cds.product);
    std::string_view letters = needs_bases(cds) ? protein.translated : cds.translation;
    letters.remove_suffix(!needs_bases(cds) && letters.ends_with('*') ? 1 : 0);
    line_ends_.clear();
    for (std::size_t end = 0; shape_.is_for_rewriting && end < letters.size();)
        line_ends_.push_back(end = std::min(end + line_width, letters.size()));
    emit({true, header_, letters, {}, line_ends_},
         {.annotation = protein.record,
          .stated = StatedFields{cds.gene, cds.gene->name, protein.record->stated.organism}});
}

} // namespace motifgrep
