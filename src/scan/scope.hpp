#pragma once

#include <motifgrep/options.hpp>

#include <memory>

namespace motifgrep {

class ListedRegions;
class Regions;
struct Annotation;

/// What `--genes` does with the genes that it does not list.
enum class OtherGenes : bool { dropped, kept };

/// Where a search looks: its regions and its annotation. They do not depend on the patterns.
struct Scope {
    /// Reads the regions and the annotation, if the options name files of them. Throws `InputError` and
    /// `QueryError`.
    explicit Scope(Options const& options, OtherGenes others = OtherGenes::dropped);

    /// The regions, if they are those of `--regions`.
    [[nodiscard]] ListedRegions const* listed_regions() const;

    std::shared_ptr<Regions const> regions;               ///< Null unless hits must lie in some.
    std::shared_ptr<ListedRegions const> control_regions; ///< Null without `--control-regions`.
    std::shared_ptr<Annotation const> annotation;         ///< Null unless the search needs one.
};

/// The options with no regions and no annotation, for an inner query whose outer query applies them.
Options without_scope(Options options);

} // namespace motifgrep
