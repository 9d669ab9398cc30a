#include "annotation/annotation.hpp"

#include "annotation/formats/readers.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep {

void AnnotatedRecords::add(RecordFeatures record, AnnotationRules const& rules) {
    RecordFeatures const& added =
        all_.emplace_back(std::make_shared<RecordAnnotation const>(std::move(record), rules))->stated;
    RecordMetadata const metadata{added.accession};
    bool has_own_name = false;
    RecordIdentity{added.name, Format::genbank, &metadata}.for_each_name([&](std::string_view name) {
        // The map's key must point into the stored record, since `name` may point into `metadata`.
        std::string_view const kept =
            name == added.name ? added.name : std::string_view{added.accession}.substr(0, name.size());
        has_own_name = numbers_.emplace(kept, all_.size() - 1).second || has_own_name;
    });
    if (!has_own_name)
        throw Fault(fmt::format(
            "two entries of the annotation are called {}, so it is unclear which belongs to that record",
            quote(added.name)));
}

std::optional<std::size_t> AnnotatedRecords::find(RecordIdentity const& record) const {
    std::optional<std::size_t> number;
    record.for_each_name([&](std::string_view name) {
        // An accession with its version is the surest name.
        if (auto const found = numbers_.find(name);
            found != numbers_.end() &&
            (!number || (record.metadata != nullptr && name == record.metadata->accession)))
            number = found->second;
    });
    return number;
}

Annotation::Annotation(Options const& options, bool keeps_other_genes)
    : rules{options, keeps_other_genes}, path{options.annotation} {
    if (path.empty())
        return;
    given.emplace();
    with_path(path, [&] {
        read_annotation_file(path, rules.needs,
                             [&](RecordFeatures record) { given->add(std::move(record), rules); });
    });
    FeatureTypes types;
    for (auto const& record : given->all())
        types.insert(record->stated.types.begin(), record->stated.types.end());
    if (types.empty())
        throw InputError(fmt::format("{}: this annotation has no features", shown_path(path)));
    if (std::vector<std::string> const missing = missing_types(rules.needs, types); !missing.empty())
        throw QueryError(fmt::format("{} has no feature of the type {}; its types are: {}", shown_path(path),
                                     quote(missing.front()), fmt::join(types, ", ")));
}

std::vector<std::string> missing_types(FeatureNeeds const& needs, FeatureTypes const& types) {
    std::vector<std::string> missing = needs.types;
    std::erase_if(missing, [&](std::string const& wanted) {
        return std::any_of(types.begin(), types.end(),
                           [&](std::string const& type) { return equals_ignoring_case(type, wanted); });
    });
    return missing;
}

} // namespace motifgrep
