#include "scan/headers/header_query.hpp"

#include "match/factory.hpp"
#include "names/header.hpp"
#include "names/name_regex.hpp"
#include "scan/query_parts.hpp"
#include "scan/scanners.hpp"
#include "scan/segmented_search.hpp"
#include "support/instruction_set.hpp"

#include <utility>

namespace motifgrep {
namespace {

/// Runs a matcher over all headers of a batch at once.
class LiteralHeaderScanner final : public Scanner {
public:
    LiteralHeaderScanner(Matcher const& matcher, std::size_t span, NameRules rules)
        : matcher_{matcher}, span_{span}, rules_{rules}, segments_{span} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        if (rules_.ignores_case) {
            folded_.resize(batch.headers.size());
            std::transform(batch.headers.begin(), batch.headers.end(), folded_.begin(),
                           [](char letter) { return to_upper(letter); });
        }
        std::string_view const text = view(rules_.ignores_case ? folded_ : batch.headers);
        HitQueue hits{false};
        named_header_ = nullptr;
        std::size_t index = 0;
        auto const search = [&](std::size_t begin, std::size_t end) {
            segments_.collect(matcher_, as_codes(text.substr(begin, end - begin + span_)),
                              {.start_limit = end - begin});
        };
        segments_.run({0, batch.pieces.back().header_end}, search,
                      [&](std::size_t origin, std::span<Match const> matches) {
                          for (Match const& match : matches) {
                              while (batch.pieces[index].header_end < origin + match.start)
                                  ++index;
                              Piece const& piece = batch.pieces[index];
                              if (origin + match.end <= piece.header_end &&
                                  counts(batch, index, origin + match.start - piece.header_begin,
                                         match.end - match.start))
                                  hits.add({index, 0, 0, pattern_of(match.id), 0, Strand::plus}, handler);
                          }
                      });
        hits.flush(handler);
        return {};
    }

private:
    /// Whether a match covers as much as the rules ask: any substring, a whole word, or a whole name.
    bool counts(Batch const& batch, std::size_t piece, std::size_t begin, std::size_t length) {
        std::string_view const header = batch.header(batch.pieces[piece]);
        if (rules_.match != NameExtent::exact)
            return rules_.match == NameExtent::substring || stands_alone(header, begin, begin + length);
        if (std::exchange(named_header_, header.data()) != header.data()) {
            names_.clear();
            for_each_field(batch, piece, HeaderField::name,
                           [&](std::string_view name, std::string_view /*title*/) {
                               if (!name.empty())
                                   names_.emplace_back(static_cast<std::size_t>(name.data() - header.data()),
                                                       name.size());
                           });
        }
        return std::binary_search(names_.begin(), names_.end(), std::pair{begin, length});
    }

    Matcher const& matcher_;
    std::size_t span_;
    NameRules rules_;
    SegmentedSearch segments_;
    Bytes folded_;
    char const* named_header_ = nullptr;
    /// The offset and size of each name in `named_header_`.
    std::vector<std::pair<std::size_t, std::size_t>> names_;
};

class RegexHeaderScanner final : public Scanner {
public:
    RegexHeaderScanner(PatternList const& patterns, NameRules rules) {
        patterns.for_each(
            [&](std::string_view text, std::size_t /*index*/) { regexes_.emplace_back(text, rules); });
    }

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        HitQueue hits{false};
        for (std::size_t index = 0; index < batch.pieces.size(); ++index)
            for (std::uint32_t pattern = 0; pattern < regexes_.size(); ++pattern)
                for (std::size_t count = regexes_[pattern].count(batch, index); count > 0; --count)
                    hits.add({index, 0, 0, pattern, 0, Strand::plus}, handler);
        hits.flush(handler);
        return {};
    }

private:
    std::vector<NameRegex> regexes_;
};

class HeaderQuery final : public ListedQuery<> {
public:
    HeaderQuery(PatternList patterns, Options const& options, NameRules rules)
        : ListedQuery{std::move(patterns), options}, rules_{rules} {
        Algorithm const wanted = algorithm_named(options.algorithm);
        if (options.syntax == Syntax::regex) {
            require_one_of(std::array{Algorithm::re2}, wanted, "regular expressions");
            [[maybe_unused]] RegexHeaderScanner const compiled{list(), rules};
            return;
        }
        PatternSet names{Alphabet::text};
        list().for_each([&](std::string_view text, std::size_t index) {
            names.literals.add(as_codes(rules.ignores_case ? to_upper(text) : std::string{text}),
                               id_of(index, Strand::plus));
            span_ = std::max(span_, text.size());
        });
        MatcherFactory factory{wanted, Counting::off};
        matcher_ = factory.make(std::move(names));
        preparation_.algorithms = factory.algorithms_used();
    }

    /// With no patterns the headers are only tallied, maybe by organism, so the batch must have that too.
    [[nodiscard]] BatchShape shape() const override {
        return {.keeps_letters = false, .adds_organism = size() == 0};
    }
    Preparation const& prepare(Alphabet /*alphabet*/) const override { return preparation_; }

    [[nodiscard]] std::unique_ptr<Scanner> make_scanner() const override {
        if (matcher_)
            return std::make_unique<LiteralHeaderScanner>(*matcher_, span_, rules_);
        return std::make_unique<RegexHeaderScanner>(list(), rules_);
    }

private:
    NameRules rules_;
    std::size_t span_ = 0;
    std::unique_ptr<Matcher> matcher_;
    Preparation preparation_{std::string{name_of(Algorithm::re2)}};
};

} // namespace

std::unique_ptr<Query> make_header_query(PatternList patterns, Options const& options, NameRules rules) {
    apply_instruction_set_variable();
    return std::make_unique<HeaderQuery>(std::move(patterns), options, rules);
}

} // namespace motifgrep
