#include "annotation/cds.hpp"

#include "annotation/formats/readers.hpp"
#include "annotation/gene_finder.hpp"
#include "support/fault.hpp"

namespace motifgrep {
namespace {

char residue_called(std::string_view name) {
    constexpr std::string_view names = "ALA A ARG R ASN N ASP D CYS C GLN Q GLU E GLY G HIS H ILE I LEU L "
                                       "LYS K MET M PHE F PRO P SER S THR T "
                                       "TRP W TYR Y VAL V SEC U PYL O ASX B GLX Z XLE J TERM * ";
    std::size_t const place = name.size() < 3 ? std::string_view::npos : names.find(to_upper(name) + ' ');
    return place == std::string_view::npos ? 'X' : names[place + name.size() + 1];
}

/// Parses a feature's `transl_except`, which is any number of items such as `(pos:213..215,aa:Sec)`.
std::vector<Cds::Exception> exceptions_of(Feature const& feature) try {
    constexpr std::string_view place_mark = "pos:";
    constexpr std::string_view residue_mark = ",aa:";
    std::vector<Cds::Exception> exceptions;
    std::string text{feature.exceptions};
    std::erase_if(text, is_blank);
    for (std::size_t begin = 0; (begin = text.find(place_mark, begin)) != std::string::npos;) {
        begin += place_mark.size();
        std::size_t const end = text.find(residue_mark, begin);
        if (end == std::string::npos)
            throw Fault("transl_except must be written as in (pos:213..215,aa:Sec)");
        std::string_view const residue = std::string_view{text}.substr(end + residue_mark.size());
        if (FeatureParts const codon = parts_of_location(text.substr(begin, end - begin)); !codon.empty())
            exceptions.push_back(
                {codon[0].first_base(), residue_called(residue.substr(0, residue.find(')')))});
        begin = end;
    }
    return exceptions;
} catch (Fault const& fault) {
    throw Fault(feature.line, fault.what());
}

/// Whether `next` is another part of the CDS that began with `first`, and not a second CDS of the same
/// parent. Some programs give each line of a CDS an id of its own, or none, so the ids cannot tell.
bool continues_in(Feature const& first, Cds const& cds, Feature const& next) {
    constexpr std::size_t most_in_frameshift = 2;
    auto const may_be_piece = [](Feature const& each) {
        return each.parts.size() == 1 || (!each.parts.empty() && each.id.empty());
    };
    auto const contradict = [&](std::string_view Feature::*text) {
        return !(first.*text).empty() && !(next.*text).empty() && first.*text != next.*text;
    };
    if (!may_be_piece(first) || !may_be_piece(next) || contradict(&Feature::gene) ||
        contradict(&Feature::translation))
        return false;
    Range const shared = cds.parts.back().span.within(next.parts[0].span);
    return first.protein_id == next.protein_id && first.locus_tag == next.locus_tag &&
           first.product == next.product && cds.parts.back().strand == next.parts[0].strand &&
           saturating_sub(shared.end, shared.begin) <= most_in_frameshift;
}

class CdsList {
public:
    CdsList(RecordFeatures const& record, GeneFinder const& genes) : record_{record}, genes_{genes} {}

    void add(Feature const& feature, Gene const& gene) {
        std::vector<Feature const*> parents = genes_.parents_of(feature);
        // Transcripts that share a named protein have it once.
        if (!feature.protein_id.empty() && parents.size() > 1)
            parents.erase(parents.begin() + 1, parents.end());
        for (Feature const* const parent : parents)
            add(feature, gene, parent->id, parent);
        for (std::string_view ids = feature.parents; parents.empty() && !ids.empty();
             ids = feature.protein_id.empty() ? ids : "")
            add(feature, gene, take_line(ids), nullptr);
        if (feature.parents.empty())
            add(feature, gene, {}, nullptr);
    }

    std::vector<Cds> finish() && {
        for (std::size_t const index : joined_)
            put_in_reading_order(all_[index].parts, record_);
        return std::move(all_);
    }

private:
    struct LastCds {
        Feature const* first;
        std::size_t index;
    };

    void add(Feature const& feature, Gene const& gene, std::string_view parent_id, Feature const* parent) {
        if (feature.is_pseudo || gene.is_pseudo || (parent != nullptr && parent->is_pseudo))
            return;
        bool is_named_after_parent = parent == nullptr || kind_of(parent->type) != FeatureKind::gene;
        if (!parent_id.empty()) {
            auto const [found, is_new] =
                last_by_parent_.try_emplace(parent_id, LastCds{&feature, all_.size()});
            if (LastCds& last = found->second;
                !is_new && continues_in(*last.first, all_[last.index], feature)) {
                FeatureParts& parts = all_[last.index].parts;
                parts.insert(parts.end(), feature.parts.begin(), feature.parts.end());
                joined_.insert(last.index);
                return;
            }
            found->second = {&feature, all_.size()};
            is_named_after_parent = is_named_after_parent && (is_new || feature.id.empty());
        }
        all_.push_back(
            {first_non_empty({feature.protein_id, feature.locus_tag, is_named_after_parent ? parent_id : "",
                              feature.id, gene.id}),
             first_non_empty({feature.product, parent != nullptr ? parent->product : "", gene.product}),
             feature.translation, &gene, feature.parts, exceptions_of(feature), feature.line,
             feature.genetic_code});
    }

    RecordFeatures const& record_;
    GeneFinder const& genes_;
    std::vector<Cds> all_;
    /// The latest CDS of each parent, by its id.
    std::unordered_map<std::string_view, LastCds> last_by_parent_;
    std::set<std::size_t> joined_;
};

/// The offset within a CDS of a position of the record, or nothing if the CDS does not cover it.
std::optional<std::size_t> bases_before(FeatureParts const& parts, std::size_t base) {
    std::size_t count = 0;
    for (FeaturePart const& part : parts) {
        if (part.span.begin <= base && base < part.span.end)
            return count + (part.is_minus() ? part.span.end - 1 - base : base - part.span.begin);
        count += part.span.size();
    }
    return std::nullopt;
}

} // namespace

std::vector<Cds> coding_sequences_of(RecordFeatures const& record, GeneFinder const& genes) {
    CdsList list{record, genes};
    for (std::size_t index = 0; index < record.features.size(); ++index)
        if (kind_of(record.features[index].type) == FeatureKind::cds)
            list.add(record.features[index], *genes.gene_of(index));
    return std::move(list).finish();
}

std::string translate(Cds const& cds, std::string bases, GeneticCode const& code) {
    std::size_t const phase = cds.parts.front().phase;
    bases.erase(0, phase);
    bool const has_start =
        phase == 0 && !cds.parts.front().lacks_start() && code.is_start(bases.substr(0, 3));
    // If a CDS is cut off after two bases of a codon, INSDC translates that codon when they determine it.
    bool const ends_in_codon = cds.parts.back().lacks_end() && bases.size() % 3 == 2;
    std::string protein = std::move(bases.append(ends_in_codon ? "N" : ""));
    code.translate(protein);
    if (ends_in_codon && protein.back() == 'X')
        protein.pop_back();
    if (has_start)
        protein.front() = 'M';
    for (auto const [first_base, residue] : cds.exceptions)
        if (std::optional<std::size_t> const before = bases_before(cds.parts, first_base);
            before && saturating_sub(*before, phase) / 3 < protein.size())
            protein[saturating_sub(*before, phase) / 3] = residue;
    if (protein.ends_with('*'))
        protein.pop_back();
    return protein;
}

} // namespace motifgrep
