#pragma once

#include <motifgrep/options.hpp>

#include <memory>

namespace motifgrep {

class ListedRegions;
class Regions;
struct Annotation;

/// What `--genes` does with the genes that it does not list.
enum class OtherGenes : bool { dropped, kept };

/// Where a search looks, whatever it looks for.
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

/// For a query that is part of a larger search, which has the scope for both.
Options without_scope(Options options);

} // namespace motifgrep
