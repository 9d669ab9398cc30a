#include "checks/check.hpp"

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

} // namespace

std::unique_ptr<Collector> make_tie_check(CheckedSearch const& search) {
    return search.query.options().best ? std::make_unique<TieCheck>(search) : nullptr;
}

} // namespace motifgrep
