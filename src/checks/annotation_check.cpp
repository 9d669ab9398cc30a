#include "checks/check.hpp"

#include "annotation/transforms.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <utility>

namespace motifgrep {
namespace {

std::string issue_text(AnnotationIssue kind, std::uint64_t count, bool are_proteins) {
    bool const is_one = count == 1;
    std::string const features = are_proteins ? fmt::format("{} CDS", count) : counted(count, "feature");
    std::string_view const left_out = is_one ? "was left out" : "were left out";
    switch (kind) {
    case AnnotationIssue::past_end:
        return fmt::format("{} {} past the end of {} record{}; is the annotation of another assembly?",
                           features, is_one ? "runs" : "run", is_one ? "its" : "their",
                           are_proteins ? fmt::format(", and {}", left_out) : "");
    case AnnotationIssue::unplaced:
        return fmt::format(
            "{} cannot be placed, and {}: {} partly in another entry, between two bases, or at an "
            "unknown place",
            features, left_out, is_one ? "it lies" : "they lie");
    case AnnotationIssue::no_strand:
        return fmt::format("{} with no strand {}", are_proteins ? features : counted(count, "gene"),
                           left_out);
    case AnnotationIssue::no_sequence:
        return fmt::format(
            "{} with no translation and no sequence {}; download the entries with their sequences", features,
            left_out);
    default:
        return fmt::format("{} {} a stop, *, inside; if that is not known of {}, check `--genetic-code` and "
                           "that the annotation is of this assembly"_marked,
                           counted(count, "protein"), is_one ? "has" : "have", is_one ? "it" : "them");
    }
}

class AnnotationCheck final : public Check<> {
public:
    explicit AnnotationCheck(CheckedSearch const& search)
        : Check{search},
          annotation_{*search.scope.annotation},
          is_seen_(annotation_.given ? annotation_.given->all().size() : 0),
          listed_genes_(annotation_.rules.genes ? annotation_.rules.genes->entries().size() : 0) {}

    void commit_file(FileOutcome const& outcome) override {
        if (outcome.summary.notes.annotation)
            take(*outcome.input, *outcome.summary.notes.annotation);
    }

    void end_search(Completion completion) override {
        for (std::string const& warning : annotation_.rules.warnings)
            search_.warn(warning);
        // A search that was stopped cannot know what is missing, and a program that searches one string may
        // pass the other records in other calls.
        bool const has_seen_all = completion != Completion::stopped_early && !search_.inputs.is_one_string();
        if (annotation_.given)
            check_given(has_seen_all, completion);
        for (AnnotationIssue const kind : all_annotation_issues)
            if (auto const [count, line] = issues_[kind]; count != 0)
                search_.warn(fmt::format("{}\n    {} is in line {} of {}",
                                         issue_text(kind, count, annotation_.rules.needs.has_proteins),
                                         count == 1 ? "it" : "the first", line, first_paths_[kind]));
        for (auto const& [type, missing] : missing_types_)
            search_.warn(fmt::format(
                "{} has no feature of the type {}{}; its types are: {}", missing.path, quote(type),
                missing.files == 1 ? ""
                                   : fmt::format(", and nor {} {}", missing.files == 2 ? "has" : "have",
                                                 counted(missing.files - 1, "other input")),
                fmt::join(missing.types, ", ")));
        if (has_seen_all || annotation_.given) {
            warn_of_listed(GeneUse::missing, "the annotation lacks", "by name or by id");
            warn_of_listed(GeneUse::in_other_case, "nothing is searched for",
                           "as upper and lower case must be as in the annotation");
            warn_of_listed(GeneUse::unused, "nothing is searched for", why_unused());
        }
    }

private:
    enum class GeneUse : std::uint8_t { missing, in_other_case, unused, used };

    struct MissingType {
        std::size_t files = 0;
        std::string path; ///< The first file that lacks it.
        FeatureTypes types;
    };

    void take(Input const& input, AnnotationNotes const& notes) {
        std::string const path = annotation_.given ? shown_path(annotation_.path) : input.shown();
        for (auto const& [number, issues] : notes.seen) {
            if (!is_seen_[number])
                add(issues, path);
            is_seen_[number] = true;
        }
        if (other_ids_.empty())
            other_ids_ = notes.other_ids;
        if (annotation_.given || notes.types.empty())
            return;
        add(notes.issues, path);
        note_listed_genes(notes.listed);
        note_missing_types(notes.types, path);
        if (!notes.unseen_ids.empty())
            search_.warn(fmt::format(
                "{}: its ##FASTA part lacks {} that {} features: {}{}", path,
                counted(notes.unseen_ids.size(), "sequence"), notes.unseen_ids.size() == 1 ? "has" : "have",
                quote(notes.unseen_ids.front()), notes.unseen_ids.size() == 1 ? "" : " is the first"));
    }

    void add(AnnotationIssues const& issues, std::string const& path) {
        for (AnnotationIssue const kind : all_annotation_issues)
            if (issues[kind].count != 0)
                first_paths_.try_emplace(kind, path);
        issues_.add(issues);
    }

    void note_listed_genes(ListedGenes const& listed) {
        for (std::uint32_t const number : listed.in_any_case)
            listed_genes_[number] = std::max(listed_genes_[number], GeneUse::in_other_case);
        for (std::uint32_t const number : listed.found)
            listed_genes_[number] = std::max(listed_genes_[number], GeneUse::unused);
        for (std::uint32_t const number : listed.used)
            listed_genes_[number] = GeneUse::used;
    }

    void note_missing_types(FeatureTypes const& types, std::string const& path) {
        AnnotationRules const& rules = annotation_.rules;
        FeatureNeeds needs = rules.needs;
        bool const has_genes = std::any_of(types.begin(), types.end(), [](std::string const& type) {
            return kind_of(type) == FeatureKind::gene;
        });
        if (needs.has_proteins)
            needs.types = {"CDS"};
        else if (needs.types.empty() && !has_genes)
            needs.types = {"gene"};
        for (std::string const& type : missing_types(needs, types))
            ++missing_types_.try_emplace(type, MissingType{0, path, types}).first->second.files;
    }

    void check_given(bool has_seen_all, Completion completion) {
        FeatureTypes types;
        std::vector<std::string_view> unseen;
        for (std::size_t number = 0; number < is_seen_.size(); ++number) {
            RecordAnnotation const& record = *annotation_.given->all()[number];
            types.insert(record.stated.types.begin(), record.stated.types.end());
            note_listed_genes(record.listed);
            if (!is_seen_[number])
                unseen.emplace_back(record.stated.name);
        }
        note_missing_types(types, shown_path(annotation_.path));
        if (has_seen_all && !unseen.empty())
            search_.warn(missing_ids_warning(shown_path(annotation_.path), unseen, is_seen_.size(),
                                             other_ids_, completion));
        else if (search_.inputs.is_one_string() && !other_ids_.empty())
            search_.warn(
                fmt::format("{} has no features of {}", shown_path(annotation_.path), quote(other_ids_[0])));
    }

    [[nodiscard]] std::string why_unused() const {
        AnnotationRules const& rules = annotation_.rules;
        if (rules.promoters)
            return "as no promoter is left between the gene and its neighbour or the record's end";
        if (rules.needs.has_proteins)
            return "as there is no protein, or it is that of a pseudogene";
        return fmt::format("as there is no feature of the type {}{}", fmt::join(rules.needs.types, " or "),
                           rules.needs.lists("gene") ? " (pseudogene and ncRNA_gene are types of their own)"
                                                     : "");
    }

    void warn_of_listed(GeneUse use, std::string_view finding, std::string_view remark) const {
        auto const first = std::find(listed_genes_.begin(), listed_genes_.end(), use);
        if (first == listed_genes_.end())
            return;
        auto const count = static_cast<std::size_t>(std::count(first, listed_genes_.end(), use));
        search_.warn(fmt::format(
            "{}: {} {} of the {} listed, {}{} {}", shown_path(annotation_.rules.genes->path), finding,
            counted(count, "gene"), listed_genes_.size(), remark, count == 1 ? ":" : "; the first is",
            quote(annotation_.rules.genes
                      ->entries()[static_cast<std::size_t>(first - listed_genes_.begin())])));
    }

    Annotation const& annotation_;
    std::vector<bool> is_seen_; ///< For each record of `--annotation`: whether an input has it.
    std::vector<std::string> other_ids_;
    std::vector<GeneUse> listed_genes_;
    AnnotationIssues issues_;
    std::map<AnnotationIssue, std::string> first_paths_;
    std::map<std::string, MissingType> missing_types_; ///< By the name of the feature type.
};

} // namespace

std::unique_ptr<Collector> make_annotation_check(CheckedSearch const& search) {
    return search.scope.annotation ? std::make_unique<AnnotationCheck>(search) : nullptr;
}

} // namespace motifgrep
