// The checks that look at no batch, only at the outcome of each file.

#include "checks/check.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep {
namespace {

class TieCheck final : public Check<> {
public:
    using Check::Check;

    void commit_file(FileOutcome const& outcome) override {
        ties_ += outcome.ties;
        are_regions_ = are_regions_ || outcome.intervals != 0;
    }

    void end_search(Completion /*completion*/) override {
        if (ties_ != 0)
            search_.warn((search_.inputs.is_one_string()
                              ? "the sequence"
                              : counted(ties_, are_regions_ ? "region" : "record")) +
                         " kept no hit, because different patterns matched equally well");
    }

private:
    std::uint64_t ties_ = 0;
    bool are_regions_ = false;
};

class UnreadProductsCheck final : public Check<> {
public:
    using Check::Check;

    void commit_file(FileOutcome const& outcome) override {
        if (outcome.summary.has_products && !std::exchange(has_warned_, true))
            search_.warn(fmt::format("{}: only the headers of its records were read, not the products of "
                                     "their genes; to count those, add `--proteins`"_marked,
                                     outcome.input->shown()));
    }

private:
    bool has_warned_ = false;
};

} // namespace

std::unique_ptr<Collector> make_tie_check(CheckedSearch const& search) {
    return search.query.options().best ? std::make_unique<TieCheck>(search) : nullptr;
}

std::unique_ptr<Collector> make_unread_gene_products_check(CheckedSearch const& search) {
    return search.query.options().proteins ? nullptr : std::make_unique<UnreadProductsCheck>(search);
}

} // namespace motifgrep
