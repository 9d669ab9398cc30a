#pragma once

#include "pipeline/collector.hpp"
#include "pipeline/pipeline.hpp"

#include <variant>

// The folder `checks` watches a search for results that look right and may not be what the user meant. Each
// check is a collector of raw hits, before `--best`, whose result is warnings. It never slows a search by
// asking for every hit, so under `filter` it may see only the first of each record.
namespace motifgrep {

/// The search that a check looks at, which must outlive it. `warn` may be called only from ordered tasks,
/// `commit_file` and `end_search`.
struct CheckedSearch {
    Query const& query;
    Inputs const& inputs;
    std::function<void(std::string const&)> warn;
    /// The regions and the annotation. They are the query's own, except for `enrich`, which cuts the regions
    /// out before the query sees them.
    Scope const& scope = query.scope();
};

/// The base of all checks. `ThreadState` is what one thread keeps from batch to batch, if a check needs any.
template <typename ThreadState = std::monostate>
class Check : public Collector {
public:
    explicit Check(CheckedSearch const& search) : search_{search} {}

    [[nodiscard]] CollectorNeeds needs() const final { return {.every_hit = false}; }
    std::unique_ptr<HitSink> make_sink() final { return std::make_unique<Sink>(*this); }

protected:
    // These two run on all threads at once, so they may change the check only by tasks that they post.

    /// Called with a batch's hits, some at a time.
    virtual void inspect_hits(Batch const& /*batch*/, BatchHits /*hits*/, Outbox& /*outbox*/,
                              ThreadState& /*state*/) {}
    /// Called once for each batch, after its hits.
    virtual void inspect_batch(Batch const& /*batch*/, Findings const& /*findings*/, Outbox& /*outbox*/,
                               ThreadState& /*state*/) {}

    CheckedSearch const& search_;

private:
    class Sink final : public HitSink {
    public:
        explicit Sink(Check& owner) : owner_{owner} {}

        void take(Batch const& batch, BatchHits hits, Outbox& outbox) override {
            owner_.inspect_hits(batch, hits, outbox, state_);
        }
        void end_scan(Batch const& batch, Findings const& findings, Outbox& outbox) override {
            owner_.inspect_batch(batch, findings, outbox, state_);
        }

    private:
        Check& owner_;
        ThreadState state_{};
    };
};

/// Words to add to a warning that something was not found, if it may be in a file that failed. A search that
/// stopped early gives no such warning.
constexpr std::string_view failed_files_remark(Completion completion) {
    return completion == Completion::whole ? "" : " (not every file could be read)";
}

/// The warning for a file of regions or features that names `listed_count` records, of which the input lacks
/// the `missing`. `others` are some ids that only the input has; they may show that the two spell names
/// differently.
std::string missing_ids_warning(std::string_view path, std::span<std::string_view const> missing,
                                std::size_t listed_count, std::span<std::string const> others,
                                Completion completion);

// Each function returns null if its check does not apply to the search.

/// Warns of letters that match nothing. It also passes on the warnings of each file's parser, and those of
/// the patterns for its alphabet.
std::unique_ptr<Collector> make_letter_check(CheckedSearch const& search);

/// Warns of listed regions whose records the input lacks. `regions` may be null.
std::unique_ptr<Collector> make_region_check(CheckedSearch const& search, ListedRegions const* regions);

/// Warns of records that kept no hit under `--best`.
std::unique_ptr<Collector> make_tie_check(CheckedSearch const& search);

/// Warns of a hit that is lost because a circular record is searched as a line.
std::unique_ptr<Collector> make_origin_check(CheckedSearch const& search);

/// Warns of inputs whose hits should not be added up, such as a genome and its CDS.
std::unique_ptr<Collector> make_mixture_check(CheckedSearch const& search);

/// If there is no hit, tells of a plain cause, such as a pattern that is longer than every record.
std::unique_ptr<Collector> make_no_hit_check(CheckedSearch const& search);

/// Says why pairs of primers had no product.
std::unique_ptr<Collector> make_pcr_product_check(CheckedSearch const& search);

/// Warns of listed ids that no record has.
std::unique_ptr<Collector> make_id_check(CheckedSearch const& search);

/// Warns of what in the annotation does not fit the records.
std::unique_ptr<Collector> make_annotation_check(CheckedSearch const& search);

/// For `names` on GenBank files: warns that the names of the genes' proteins are not counted without
/// `--proteins`.
std::unique_ptr<Collector> make_unread_gene_products_check(CheckedSearch const& search);

} // namespace motifgrep
