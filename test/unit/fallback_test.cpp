#include "match/fallback.hpp"
#include "match/shared_words.hpp"
#include "support/random.hpp"

#include <catch2/catch.hpp>

#include <set>

namespace motifgrep::test {
namespace {

constexpr std::size_t word_span = 5;

/// What a plan costs for each letter 0, and for each other one.
struct Rates {
    double for_zeros;
    double for_others;
};

/// Finds the words that begin with a 1, and moves a clock on.
class TimedMatcher final : public Matcher {
public:
    TimedMatcher(Rates rates, double& clock) : rates_{rates}, clock_{clock} {}

    void find(Codes text, MatchSink& matches) const override {
        for (std::size_t start = 0; start < text.size(); ++start) {
            clock_ += text[start] == 0 ? rates_.for_zeros : rates_.for_others;
            if (text[start] == 1 && start + word_span <= text.size())
                matches.add(start, word_span, 0);
        }
    }

private:
    Rates rates_;
    double& clock_;
};

struct PlansRun {
    double cycles_per_letter = 0;
    std::size_t plans_made = 0;
    std::set<std::size_t> starts;
};

/// Each plan is estimated at its rate for zeros.
PlansRun run_plans(std::vector<Rates> const& rates, Buffer<Code> const& text) {
    PlansRun result;
    double clock = 0;
    std::vector<Fallback::Plan> plans;
    plans.reserve(rates.size());
    for (Rates const each : rates)
        plans.push_back({[&, each] {
                             ++result.plans_made;
                             return std::make_unique<TimedMatcher>(each, clock);
                         },
                         each.for_zeros});
    MatchSink sink{text.size(), [&](std::span<Match const> found) {
                       for (Match const& match : found)
                           result.starts.insert(match.start);
                   }};
    Fallback{plans, word_span, [&] { return clock; }}.find(text, sink);
    sink.flush();
    result.cycles_per_letter = clock / static_cast<double>(text.size());
    return result;
}

Motif dna_motif(std::string_view letters) {
    Motif motif;
    for (char const letter : letters)
        motif.append({Dna::only(static_cast<Code>(Dna::letters.find(letter)))});
    return motif;
}

} // namespace

TEST_CASE("a search that runs as estimated builds no other plan") {
    PlansRun const result = run_plans({{5, 5000}, {100, 100}}, Buffer<Code>(2'000'000, 0));
    CHECK(result.plans_made == 1);
    CHECK(result.cycles_per_letter == Approx(5).epsilon(0.01));
}

TEST_CASE("a search far slower than estimated ends up near the time of the best plan") {
    PlansRun const result = run_plans({{5, 5000}, {20, 20'000}, {100, 100}}, Buffer<Code>(4'000'000, 2));
    CHECK(result.cycles_per_letter < 150);
}

TEST_CASE("after a hard part of the text the first plan is used again") {
    Buffer<Code> text(8'000'000, 0);
    std::fill_n(text.begin(), 50'000, 2);
    CHECK(run_plans({{5, 5000}, {100, 100}}, text).cycles_per_letter < 25);
}

TEST_CASE("no match is lost between the slices of different plans") {
    Random random{0};
    Buffer<Code> text(60'000, 0);
    std::set<std::size_t> expected;
    for (std::size_t start = 0; start + word_span <= text.size(); ++start) {
        text[start] = random.one_in(2) ? 1 : 2;
        if (text[start] == 1)
            expected.insert(start);
    }
    PlansRun const result = run_plans({{5, 5000}, {100, 3000}}, text);
    CHECK(result.plans_made == 2);
    CHECK((result.starts == expected));
}

TEST_CASE("a pattern's unique range is what it does not share with the others") {
    Random random{0};
    auto const [before, after] = GENERATE(table<std::string, std::string>(
        {{"TTGTGGAAAGGACGAAACACCG", ""}, {"", "GTTTTAGAGC"}, {"AGATCGGAAGAGC", "ATCTCGTATGCC"}}));
    std::vector<Motif> motifs(300);
    for (Motif& motif : motifs)
        motif = dna_motif((before + random.letters("ACGT", 20)).append(after));
    SharedWords const shared{motifs, SharedWords::Exact::count};
    std::size_t as_expected = 0;
    for (Motif const& motif : motifs) {
        Range const unique = shared.unique_range(motif);
        as_expected += unique.begin == before.size() && unique.size() == 20 ? 1U : 0U;
    }
    // A guide may hold a word of the vector by chance.
    CHECK(as_expected >= 290);
    for (Motif& motif : motifs)
        motif = dna_motif(random.letters("ACGT", 40));
    CHECK(SharedWords{motifs, SharedWords::Exact::count}.empty());
}

} // namespace motifgrep::test
