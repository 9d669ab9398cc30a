#include "checks/check.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep {
namespace {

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

std::unique_ptr<Collector> make_unread_products_check(CheckedSearch const& search) {
    return search.query.options().proteins ? nullptr : std::make_unique<UnreadProductsCheck>(search);
}

} // namespace motifgrep
