#include "match/exact/boyer_moore.hpp"
#include "match/exact/kmp.hpp"
#include "match/exact/rabin_karp.hpp"
#include "match/factory.hpp"
#include "support/instruction_set.hpp"
#include "support/random.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>

#include <tuple>

namespace motifgrep::test {
namespace {

using Found = std::vector<std::array<std::uint32_t, 4>>;

constexpr std::array literal_algorithms{Algorithm::automatic,   Algorithm::kmp,       Algorithm::rabin_karp,
                                        Algorithm::boyer_moore, Algorithm::automaton, Algorithm::aho_corasick,
                                        Algorithm::simd,        Algorithm::q_gram};

/// Start, end, id and the fewest mismatches of each match. The text's bytes are its codes.
Found matches_of(Algorithm algorithm, PatternSet const& patterns, std::string_view text,
                 Counting counting = Counting::off) {
    Bytes codes;
    append(codes, text);
    Found found;
    MatchSink sink{text.size(), [&](std::span<Match const> matches) {
                       for (Match const& match : matches)
                           found.push_back({match.start, match.end, match.id, match.mismatches});
                   }};
    MatcherFactory{algorithm, counting}.make(patterns)->find(as_codes(view(codes)), sink);
    sink.flush();
    std::sort(found.begin(), found.end());
    auto const is_same_span = [](auto const& one, auto const& other) {
        return std::equal(one.begin(), one.begin() + 3, other.begin());
    };
    found.erase(std::unique(found.begin(), found.end(), is_same_span), found.end());
    return found;
}

PatternSet literals_of(Alphabet alphabet, std::vector<std::string> const& texts) {
    PatternSet patterns{alphabet};
    for (std::string const& text : texts)
        patterns.literals.add(as_codes(text), static_cast<PatternId>(patterns.literals.size()));
    return patterns;
}

std::string codes_below(std::size_t bound) {
    std::string codes(bound, '\0');
    std::iota(codes.begin(), codes.end(), '\0');
    return codes;
}

/// Fits a stretch of `text`, with some classes, and now and then a long run of wildcards after it.
Motif motif_from(Random& random, std::string const& text, std::size_t length) {
    Motif motif;
    for (char const code : text.substr(random.below(text.size() - length), length))
        motif.append({(CodeSet{1} << static_cast<unsigned>(code)) |
                      (random.one_in(10) ? CodeSet{1} << random.below(15) : 0)});
    if (random.one_in(3)) {
        motif.append({0x7FFF, static_cast<std::uint32_t>(random.between(1, 100)), random.one_in(2)});
        motif.append({1, 1});
    }
    return motif;
}

std::uint64_t comparisons_of(Algorithm algorithm, std::string const& pattern, std::string const& text) {
    Counted::total = 0;
    matches_of(algorithm, literals_of(Alphabet::text, {pattern}), text, Counting::on);
    return Counted::total;
}

} // namespace

TEST_CASE("the prefix function of abacaba") {
    CHECK(prefix_function(as_codes("abacaba")) == std::vector<std::uint32_t>{0, 0, 1, 0, 1, 2, 3});
}

TEST_CASE("the good-suffix shifts of GCAGAGAG") {
    CHECK(good_suffix_shifts(as_codes("GCAGAGAG")) == std::vector<std::uint32_t>{1, 7, 4, 7, 2, 7, 7, 7, 7});
}

TEST_CASE("the automaton for aabab accepts at 5 and 13") {
    Found const found =
        matches_of(Algorithm::automaton, literals_of(Alphabet::text, {"aabab"}), "aaababaabaababaab");
    REQUIRE(found.size() == 2);
    CHECK(found[0][1] - 1 == 5);
    CHECK(found[1][1] - 1 == 13);
}

TEST_CASE("Rabin-Karp is not fooled by a collision") {
    // A Thue-Morse word and its opposite collide modulo 2^64, whatever the odd base.
    std::string word = "a";
    std::string opposite = "b";
    while (word.size() < 2048)
        std::tie(word, opposite) = std::pair{word + opposite, opposite + word};
    RollingFingerprint<Text> const fingerprint{word.size()};
    REQUIRE(fingerprint.of(as_codes(word)) == fingerprint.of(as_codes(opposite)));
    CHECK(matches_of(Algorithm::rabin_karp, literals_of(Alphabet::text, {word}), opposite + "-" + word) ==
          Found{{2049, 4097, 0, 0}});
}

TEST_CASE("every matcher finds the literals that the naive one does") {
    for (std::uint64_t seed = 0; seed < seed_count(300); ++seed) {
        Random random{seed};
        auto const [alphabet, literal_size, size] =
            random.pick<std::tuple<Alphabet, std::size_t, std::size_t>>({{Alphabet::dna, 4, 16},
                                                                         {Alphabet::dna, 2, 16},
                                                                         {Alphabet::protein, 27, 28},
                                                                         {Alphabet::text, 2, 3},
                                                                         {Alphabet::text, 256, 256}});
        bool const is_large_set = random.one_in(20);
        std::string text = random.repetitive(
            codes_below(literal_size), random.between(1, random.one_in(10) && !is_large_set ? 40'000 : 1500));
        std::vector<std::string> texts(is_large_set ? 1100 : random.between(1, 12));
        auto const shortest = random.pick<std::size_t>({1, 4, 20, 130});
        for (std::string& pattern : texts) {
            pattern =
                text.substr(random.below(text.size()), shortest + random.below(random.one_in(4) ? 200 : 16));
            if (random.one_in(4))
                pattern[random.below(pattern.size())] = static_cast<char>(random.below(literal_size));
        }
        for (std::size_t count = text.size() / 300; count > 0; --count)
            text[random.below(text.size())] = static_cast<char>(random.below(size));
        PatternSet const patterns = literals_of(alphabet, texts);
        Found const expected = matches_of(Algorithm::naive, patterns, text);
        for (Algorithm const algorithm : literal_algorithms) {
            force_instruction_set(random.pick(available_instruction_sets()));
            CAPTURE(seed, name_of(algorithm), active_instruction_set());
            REQUIRE((matches_of(algorithm, patterns, text, random.one_in(4) ? Counting::on : Counting::off) ==
                     expected));
        }
    }
}

TEST_CASE("long motifs and large sets of them match as under the naive matcher") {
    for (std::uint64_t seed = 0; seed < seed_count(60); ++seed) {
        Random random{seed};
        bool const is_large_set = random.one_in(8);
        std::string text =
            random.repetitive(codes_below(4), random.one_in(6) && !is_large_set ? 34'000 : 3000);
        std::size_t const length = is_large_set ? 30 : random.pick<std::size_t>({24, 70, 300, 600});
        PatternSet patterns{Alphabet::dna, length >= 300 && text.size() == 3000
                                               ? random.pick<std::uint32_t>({0, 17, 130, 280})
                                               : random.pick<std::uint32_t>({0, 1, 3})};
        for (PatternId id = 0; id < (is_large_set ? 200U : 2U); ++id)
            patterns.motifs.emplace_back(motif_from(random, text, length)).id = id;
        for (std::size_t count = text.size() / 100; count > 0; --count)
            text[random.below(text.size())] = static_cast<char>(random.below(16));
        Found const expected = matches_of(Algorithm::naive, patterns, text);
        for (std::string_view const set : available_instruction_sets()) {
            force_instruction_set(set);
            CAPTURE(seed, set);
            REQUIRE((matches_of(random.one_in(2) ? Algorithm::automatic : Algorithm::simd, patterns, text) ==
                     expected));
        }
        if (patterns.mismatches == 0 ||
            std::none_of(patterns.motifs.begin(), patterns.motifs.end(), std::mem_fn(&Motif::has_gaps)))
            REQUIRE((matches_of(Algorithm::q_gram, patterns, text) == expected));
    }
}

TEST_CASE("the linear algorithms stay linear on repeats") {
    std::string const run(2000, 'a');
    auto const [pattern, text] = GENERATE_COPY(
        table<std::string, std::string>({{run + 'b', repeated(run, 50)},
                                         {'b' + run, repeated(run, 50)},
                                         {run, repeated(run, 50)},
                                         {repeated("ttaggg", 300), repeated("ttaggg", 20'000)}}));
    for (Algorithm const algorithm : {Algorithm::automatic, Algorithm::kmp, Algorithm::boyer_moore,
                                      Algorithm::automaton, Algorithm::aho_corasick}) {
        CAPTURE(name_of(algorithm));
        CHECK(comparisons_of(algorithm, pattern, text) <= 3 * text.size());
    }
}

TEST_CASE("comparisons are counted exactly and only when asked for") {
    // Three starts with three comparisons each; the pattern does not fit at the others.
    CHECK(comparisons_of(Algorithm::naive, "aab", "aaaab") == 9);
    CHECK(comparisons_of(Algorithm::aho_corasick, "aab", "aaaab") == 5);
    Counted::total = 0;
    matches_of(Algorithm::naive, literals_of(Alphabet::text, {"aab"}), "aaaab");
    CHECK(Counted::total == 0);
}

} // namespace motifgrep::test
