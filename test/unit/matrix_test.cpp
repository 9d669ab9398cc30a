#include "scan/sequence_query.hpp"
#include "support/brute_force.hpp"
#include "support/instruction_set.hpp"
#include "support/random.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>

#include <cmath>

namespace motifgrep::test {
namespace {

CountMatrix random_matrix(Random& random, std::size_t width) {
    CountMatrix matrix{.columns = std::vector<BaseValues>(width)};
    for (BaseValues& column : matrix.columns)
        for (double& count : column)
            count = static_cast<double>(random.below(random.one_in(2) ? 3 : 500));
    return matrix;
}

double plain_score(CountMatrix const& matrix, BaseValues const& background, std::string_view word) {
    double score = 0;
    for (std::size_t place = 0; place < word.size(); ++place) {
        std::size_t const base = std::string_view{"ACGT"}.find(word[place]);
        if (base == std::string_view::npos)
            return -HUGE_VAL;
        BaseValues const& column = matrix.columns[place];
        score += std::log2((column[base] + 0.1 * background[base]) /
                           (column[0] + column[1] + column[2] + column[3] + 0.1) / background[base]);
    }
    return score;
}

struct Word {
    std::string letters;
    double chance = 1;
    double score = 0;
};

std::vector<Word> all_words(CountMatrix const& matrix, BaseValues const& background) {
    std::vector<Word> words(std::size_t{1} << (2 * matrix.columns.size()));
    for (std::size_t number = 0; number < words.size(); ++number) {
        for (std::size_t place = 0; place < matrix.columns.size(); ++place) {
            std::size_t const base = (number >> (2 * place)) % 4;
            words[number].letters += "ACGT"[base];
            words[number].chance *= background[base];
        }
        words[number].score = plain_score(matrix, background, words[number].letters);
    }
    return words;
}

} // namespace

TEST_CASE("p-values agree with full enumeration") {
    for (std::uint64_t seed = 0; seed < seed_count(20); ++seed) {
        Random random{seed};
        CountMatrix const counts = random_matrix(random, random.between(1, 7));
        auto const background = random.pick<BaseValues>({{0.25, 0.25, 0.25, 0.25}, {0.4, 0.1, 0.2, 0.3}});
        WeightMatrix const matrix{counts, {background, 1}};
        std::vector<Word> const words = all_words(counts, background);
        auto const chance_from = [&](double least) {
            return std::accumulate(words.begin(), words.end(), 0.0, [&](double sum, Word const& word) {
                return word.score >= least ? sum + word.chance : sum;
            });
        };
        // The documented precision: that of a score off by at most this much.
        double const slack = static_cast<double>(matrix.width()) / deficit_steps_per_bit;
        for (std::size_t count = 0; count < 30; ++count) {
            Word const& word = words[random.below(words.size())];
            Scored const scored = matrix.score(word.letters);
            CAPTURE(seed, word.letters);
            CHECK(scored.score == Approx(word.score).margin(1e-9));
            CHECK(scored.p_value <= chance_from(word.score - slack) + 1e-12);
            CHECK(scored.p_value >= chance_from(word.score + slack) - 1e-12);
        }
    }
}

TEST_CASE("the vector path gives just the hits of a plain loop") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(40); ++seed) {
        Random random{seed};
        CountMatrix const counts = random_matrix(random, random.between(1, 30));
        std::size_t const width = counts.columns.size();
        MatrixOptions options{{0.4, 0.1, 0.2, 0.3}, random.pick<double>({1, 0.1, 1e-3})};
        if (random.one_in(2))
            options.min_score = static_cast<double>(random.below(25)) - 20;
        WeightMatrix const unbounded{counts, {options.background, 1}};
        std::string const letters =
            random.letters(repeated("ACGT", 20) + "acgtNR-", random.one_in(8) ? 20'000 : 2000);
        Rows expected;
        for (std::size_t begin = 0; begin + width <= letters.size(); ++begin) {
            for (Strand const strand : {Strand::plus, Strand::minus}) {
                std::string const word = strand == Strand::plus
                                             ? to_upper(letters.substr(begin, width))
                                             : reverse_complement(letters.substr(begin, width));
                double const score = plain_score(counts, options.background, word);
                if (options.min_score
                        ? score >= *options.min_score
                        : std::isfinite(score) && unbounded.score(word).p_value <= options.p_value)
                    expected.push_back({0, begin + 1, begin + width, 0, strand, 0, word});
            }
        }
        hits += expected.size();
        Inputs const inputs{{Input{workspace.write("in.fa", as_fasta({{"0", letters}}))}},
                            {random.pick<std::size_t>({100, 100'000}), 1}};
        for (std::string_view const set : available_instruction_sets()) {
            force_instruction_set(set);
            CAPTURE(seed, set);
            check_same(rows_of(*make_matrix_query({{counts, options}}, {.alphabet = Alphabet::dna}), inputs),
                       expected);
        }
        check_same(rows_of(*make_matrix_query({{counts, options}},
                                              {.alphabet = Alphabet::dna, .algorithm = "naive"}),
                           inputs),
                   expected);
    }
    CHECK(hits > least_hits(10'000));
}

} // namespace motifgrep::test
