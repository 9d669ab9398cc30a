#include "scan/regex/regex_query.hpp"

#include "match/algorithm.hpp"
#include "pattern/regex/regex.hpp"
#include "pattern/regex/regex_check.hpp"
#include "scan/by_alphabet.hpp"
#include "scan/listed_query.hpp"
#include "scan/option_checks.hpp"
#include "scan/regex/regex_scanner.hpp"
#include "scan/region_scanner.hpp"
#include "support/fault.hpp"

namespace motifgrep {
namespace {

class RegexQuery final : public ListedQuery<> {
public:
    RegexQuery(PatternList patterns, Options const& options) : ListedQuery{std::move(patterns), options} {
        require_one_of(std::array{Algorithm::re2}, algorithm_named(options.algorithm), "regular expressions");
        list().for_each([&](std::string_view text, std::size_t /*index*/) {
            compile_sequence_regex(text, Alphabet::text);
            if (options.circular && has_end_anchor(text))
                throw Fault("$ cannot be used with `--circular`, as a circular sequence has no end"_marked);
        });
    }

    [[nodiscard]] BatchShape shape() const override {
        return {.overlap = BatchShape::whole_records,
                .wrap = options().circular ? BatchShape::whole_records : 0,
                .is_verbatim = options().alphabet == Alphabet::text,
                .has_memory_budget = true};
    }
    [[nodiscard]] std::unique_ptr<Scanner> make_scanner() const override {
        return within_regions(*this, make_regex_scanner(*this, list()));
    }
    Preparation const& prepare(Alphabet alphabet) const override {
        return preparations_.get(alphabet, [&] {
            strands_for(alphabet, options());
            PatternWarnings warnings{list()};
            list().for_each([&](std::string_view text, std::size_t index) {
                warnings.add(index, check_regex(text, translation().pattern_alphabet(alphabet)));
            });
            return Preparation{std::string{name_of(Algorithm::re2)}, warnings.messages()};
        });
    }

private:
    ByAlphabet<Preparation> preparations_;
};

} // namespace

std::unique_ptr<Query> make_regex_query(PatternList patterns, Options const& options) {
    return std::make_unique<RegexQuery>(std::move(patterns), options);
}

} // namespace motifgrep
