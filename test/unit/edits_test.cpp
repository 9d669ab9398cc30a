#include "match/algorithm.hpp"
#include "support/instruction_set.hpp"
#include "support/random_queries.hpp"
#include "support/stock_alignment.hpp"

#include <motifgrep/searcher.hpp>

#include <catch2/catch.hpp>

namespace motifgrep::test {
namespace {

std::string mutated(Random& random, std::string text, std::size_t edits, bool has_indels = true) {
    for (; edits > 0 && text.size() > 1; --edits) {
        std::size_t const kind = has_indels ? random.below(3) : 0;
        text.replace(random.below(text.size()), kind == 1 ? 0 : 1, random.letters("ACGT", kind == 2 ? 0 : 1));
    }
    return text;
}

/// Returns its length.
std::size_t make_fixed(ModelMotif& motif) {
    std::size_t length = 0;
    for (Slot& slot : motif.slots)
        length += slot.most = slot.fewest = std::clamp<std::size_t>(slot.fewest, 1, 3);
    return length;
}

void check_each_algorithm(Random& random, std::vector<std::string> const& patterns, Options options,
                          Records const& records, Rows const& expected) {
    Workspace const workspace;
    for (std::string_view const algorithm : {"auto", "naive", "simd", "myers", "neighbours"}) {
        options.algorithm = algorithm;
        options.threads = random.pick<unsigned>({1, 1, 2, 5});
        force_instruction_set(random.pick(available_instruction_sets()));
        CAPTURE(algorithm, active_instruction_set());
        try {
            check_same(rows_of(patterns, options, random_inputs(random, workspace, records)), expected);
        } catch (UnsupportedAlgorithm const&) {
            REQUIRE((algorithm == "neighbours" || (algorithm == "myers" && !(options.edits > 0U))));
        }
    }
}

Rows hits_in(std::string const& text, std::string const& pattern, Options const& options) {
    Rows rows;
    Searcher{{pattern}, options}.search(text, [&](Hit const& hit) {
        rows.push_back({0, hit.start, hit.end, 0, hit.strand, hit.mismatches, std::string{hit.match}});
    });
    return rows;
}

/// Walks a CIGAR along both strings, and returns its errors.
std::uint32_t errors_in(std::string_view cigar, std::string_view pattern, std::string_view match) {
    std::uint32_t errors = 0;
    while (!cigar.empty()) {
        std::size_t const digits = cigar.find_first_of("=XID");
        char const step = cigar[digits];
        for (auto count = parse_number<std::size_t>(cigar.substr(0, digits)).value(); count > 0; --count) {
            if (step == '=' || step == 'X')
                REQUIRE((pattern.at(0) == match.at(0)) == (step == '='));
            errors += step == '=' ? 0 : 1;
            pattern = pattern.substr(step == 'D' ? 0 : 1);
            match = match.substr(step == 'I' ? 0 : 1);
        }
        cigar.remove_prefix(digits + 1);
    }
    REQUIRE((pattern.empty() && match.empty()));
    return errors;
}

} // namespace

TEST_CASE("threads: random queries with edits give the hits of a brute force") {
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(400); ++seed) {
        Random random{seed};
        Options options = random_options(random);
        options.mismatches = 0;
        options.edits = random.pick<std::uint32_t>({0, 1, 1, 2, 2, 3, 5});
        Records const records = random_records(random, options.alphabet);
        std::vector<ModelMotif> motifs(random.between(1, 2));
        std::vector<std::string> patterns;
        for (ModelMotif& motif : motifs) {
            motif = random_motif(random, options.alphabet == Alphabet::dna && !options.translate,
                                 random.one_in(2));
            options.edits = std::min<std::size_t>(*options.edits, make_fixed(motif) - 1);
            patterns.push_back(motif.text());
        }
        CAPTURE(seed, patterns, records, *options.edits, options.prefix, options.suffix, options.circular,
                options.translate);
        Rows const expected = brute_force(records, motifs, options);
        hits += expected.size();
        check_each_algorithm(random, patterns, options, records, expected);
    }
    CHECK(hits > least_hits(20'000));
}

TEST_CASE("threads: --best gives the hit that a brute force does however records are split") {
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(120); ++seed) {
        Random random{seed};
        Options options{.alphabet = Alphabet::dna,
                        .merge_strands = random.one_in(3),
                        .circular = random.one_in(4),
                        .best = true};
        if (random.one_in(2))
            options.edits = random.below(3);
        else
            options.mismatches = static_cast<std::uint32_t>(random.below(3));
        Records const records = random_records(random, options.alphabet);
        std::vector<ModelMotif> motifs(random.between(1, 4));
        std::vector<std::string> patterns;
        for (ModelMotif& motif : motifs) {
            for (char const letter :
                 !patterns.empty() && random.one_in(4) ? patterns[0] : random.letters("AACGTT", 6))
                motif.slots.push_back({{letter}});
            patterns.push_back(motif.text());
        }
        CAPTURE(seed, patterns, records);
        Rows const expected = brute_force(records, motifs, options);
        hits += expected.size();
        check_each_algorithm(random, patterns, options, records, expected);
    }
    CHECK(hits > seed_count(40));
}

TEST_CASE("large sets and long patterns with errors give the hits of the naive matcher") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(80); ++seed) {
        Random random{seed};
        bool const is_set = random.one_in(2);
        std::size_t const length = is_set ? random.pick<std::size_t>({12, 20, 24, 40})
                                          : random.pick<std::size_t>({16, 33, 64, 65, 200});
        auto const errors = static_cast<std::uint32_t>(random.between(1, length / (is_set ? 5 : 3)));
        Options options{.alphabet = Alphabet::dna,
                        .ambiguous =
                            random.pick<Ambiguity>({Ambiguity::any, Ambiguity::strict, Ambiguity::strict}),
                        .algorithm = "naive"};
        if (is_set && random.one_in(2))
            options.mismatches = errors;
        else
            options.edits = errors;
        options.suffix = random.pick<std::string>({"NG", "", ""});
        options.prefix = random.pick<std::string>({"W", "", "", "", ""});
        std::string text = random.repetitive("ACGT", is_set ? 2500 : 18'000);
        std::vector<std::string> patterns(is_set ? 70 : 2);
        for (std::string& pattern : patterns) {
            pattern = mutated(random, text.substr(random.below(text.size() - 300), length + random.below(3)),
                              random.below(errors + 1), options.edits.has_value());
            if (random.one_in(5))
                pattern[random.below(pattern.size())] = random.pick<char>({'N', 'R', 'B'});
        }
        for (std::size_t count = text.size() / 200; count > 0; --count)
            text[random.below(text.size())] = random.pick<char>({'N', 'Y', '-'});
        if (random.one_in(3)) {
            text.insert(random.below(text.size()), 300, 'N');
            options.max_ambiguous = 1;
        }
        Inputs const inputs{{Input{workspace.write("in", as_fasta({{"0", text}}))}}};
        Rows const expected = rows_of(patterns, options, inputs);
        hits += expected.size();
        for (std::string_view const algorithm :
             {"auto", "simd", "neighbours", options.edits ? "myers" : "q-gram"}) {
            options.algorithm = algorithm;
            force_instruction_set(random.pick(available_instruction_sets()));
            CAPTURE(seed, algorithm, active_instruction_set(), length, errors);
            check_same(rows_of(patterns, options, inputs), expected);
        }
    }
    CHECK(hits > least_hits(5000));
}

TEST_CASE("threads: patterns that share a part give the hits of the naive matcher") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(96); ++seed) {
        Random random{seed};
        Options options{.alphabet = Alphabet::dna, .algorithm = "naive"};
        auto const errors = static_cast<std::uint32_t>(random.below(3));
        if (random.one_in(2))
            options.edits = errors;
        else
            options.mismatches = errors;
        std::string const before = random.letters("ACGT", random.pick<std::size_t>({0, 9, 22, 70}));
        std::string const after = random.letters("ACGT", random.pick<std::size_t>({0, 12, 30}));
        bool const is_anchored = random.one_in(3);
        if (!is_anchored && random.one_in(3))
            options.prefix = before;
        auto const own_length = random.pick<std::size_t>({5, 8, 20});
        std::vector<std::string> patterns(random.between(5, 40));
        Records reads;
        for (std::string& pattern : patterns) {
            std::string const whole = (before + random.letters("ACGT", own_length)).append(after);
            pattern = (is_anchored ? "<" : "") + whole.substr(options.prefix.size());
            for (int copy = 0; copy < 2; ++copy) {
                std::string const read =
                    random.letters("ACGT", is_anchored ? 0 : random.below(9)) +
                    mutated(random, whole, random.below(errors + 2), options.edits.has_value());
                reads.push_back(
                    {std::to_string(reads.size()), random.one_in(4) ? reverse_complement(read) : read});
            }
        }
        Inputs const inputs{{Input{workspace.write("in", as_fasta(reads))}}};
        Rows const expected = rows_of(patterns, options, inputs);
        hits += expected.size();
        for (std::string_view const algorithm : {"auto", options.edits > 0U ? "myers" : "auto", "simd"}) {
            options.algorithm = algorithm;
            options.threads = random.pick<unsigned>({1, 3});
            force_instruction_set(random.pick(available_instruction_sets()));
            CAPTURE(seed, algorithm, active_instruction_set(), patterns);
            check_same(rows_of(patterns, options, inputs), expected);
        }
    }
    CHECK(hits > least_hits(2000));
}

TEST_CASE("libraries give the hits of the naive matcher around single ambiguous letters") {
    Workspace const workspace;
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(24); ++seed) {
        Random random{seed};
        bool const is_dna = seed % 3 != 2;
        Options options{.alphabet = is_dna ? Alphabet::dna : Alphabet::protein,
                        .ambiguous = Ambiguity::any,
                        .algorithm = "naive"};
        if (seed % 3 == 1)
            options.edits = 1;
        else
            options.mismatches = static_cast<std::uint32_t>(random.below(2));
        std::string text = random.letters(is_dna ? "ACGT" : "ADEILNQUK", 600);
        std::vector<std::string> patterns(is_dna ? 600 : 1500);
        for (std::string& pattern : patterns)
            pattern = text.substr(random.below(text.size()), 14) + random.letters("A", random.below(2));
        std::erase_if(patterns, [](std::string const& pattern) { return pattern.size() < 14; });
        for (std::size_t count = text.size() / 25; count > 0; --count)
            text[random.below(text.size())] = random.letters(is_dna ? "NNRYB" : "XXBZJ", 1).front();
        Inputs const inputs{{Input{workspace.write("in", as_fasta({{"0", text}}))}}};
        Rows const expected = rows_of(patterns, options, inputs);
        hits += expected.size();
        options.algorithm = "auto";
        CAPTURE(seed, text);
        check_same(rows_of(patterns, options, inputs), expected);
    }
    CHECK(hits > least_hits(5000));
}

TEST_CASE("large sets of plain words give the hits of a brute force under --ambiguous any") {
    std::size_t hits = 0;
    for (std::uint64_t seed = 0; seed < seed_count(40); ++seed) {
        Random random{seed};
        bool const is_dna = !random.one_in(3);
        Options options{.alphabet = is_dna ? Alphabet::dna : Alphabet::protein, .ambiguous = Ambiguity::any};
        if (random.one_in(2))
            options.max_ambiguous = random.below(3);
        Records const records = random_records(random, options.alphabet);
        std::vector<ModelMotif> motifs(40);
        std::vector<std::string> patterns;
        for (ModelMotif& motif : motifs) {
            patterns.push_back(random.letters(is_dna ? "AAACCGGTTTN" : "KKLLNDIIU", random.between(3, 6)));
            for (char const letter : patterns.back())
                motif.slots.push_back({{letter}});
        }
        CAPTURE(seed, patterns, records);
        Rows const expected = brute_force(records, motifs, options);
        hits += expected.size();
        check_each_algorithm(random, patterns, options, records, expected);
    }
    CHECK(hits > least_hits(2000));
}

TEST_CASE("a run of N is searched up to its edges under --max-ambiguous") {
    Options const options{.strand = Strand::plus, .ambiguous = Ambiguity::any, .max_ambiguous = 2};
    for (std::size_t before = 60; before < 70; ++before) {
        std::string const text =
            std::string(before, 'C') + "GAT" + std::string(320 - before - 3, 'N') + "ACACC";
        CHECK(hits_in(text, "GATAC", options) ==
              Rows{{0, before + 1, before + 5, 0, Strand::plus, 0, "GATNN"}});
        CHECK(hits_in(text, "TTACA", options) == Rows{{0, 319, 323, 0, Strand::plus, 0, "NNACA"}});
    }
}

TEST_CASE("more edits lose no hit and both strands agree and no edits is the exact search") {
    for (std::uint64_t seed = 0; seed < seed_count(200); ++seed) {
        Random random{seed};
        std::string const text = random.repetitive("ACGT", 400);
        std::string const pattern =
            mutated(random, text.substr(random.below(380), random.between(10, 20)), random.below(3));
        CAPTURE(seed, pattern, text);
        Rows fewer = hits_in(text, pattern, {});
        check_same(hits_in(text, pattern, {.edits = 0}), fewer);
        for (std::uint32_t edits = 1; edits < 6; ++edits) {
            Rows const more = hits_in(text, pattern, {.edits = edits});
            REQUIRE(std::includes(more.begin(), more.end(), fewer.begin(), fewer.end()));
            Rows turned = hits_in(reverse_complement(text), pattern, {.edits = edits});
            for (Row& row : turned) {
                row.start = text.size() + 1 - std::exchange(row.end, text.size() + 1 - row.start);
                row.strand = row.strand == Strand::plus ? Strand::minus : Strand::plus;
            }
            std::sort(turned.begin(), turned.end());
            check_same(turned, more);
            fewer = more;
        }
    }
}

TEST_CASE("a hit's edits are SeqAn3's distance and its CIGAR shows them") {
    for (std::uint64_t seed = 0; seed < seed_count(200); ++seed) {
        Random random{seed};
        std::string const pattern = random.letters("ACGT", random.between(8, 150));
        auto const edits = static_cast<std::uint32_t>(random.between(1, pattern.size() / 3));
        std::string const text = random.letters("ACGT", random.below(50)) + mutated(random, pattern, edits) +
                                 random.letters("ACGT", random.below(50));
        CAPTURE(seed, pattern, text);
        std::uint32_t fewest = edits + 1;
        Searcher{{pattern}, {.strand = Strand::plus, .edits = edits, .with_cigar = true}}.search(
            text, [&](Hit const& hit) {
                REQUIRE(hit.mismatches == stock_edit_distance(hit.match, pattern, false));
                REQUIRE(errors_in(hit.cigar, pattern, hit.match) == hit.mismatches);
                fewest = std::min(fewest, hit.mismatches);
            });
        REQUIRE(fewest == stock_edit_distance(text, pattern, true));
    }
}

} // namespace motifgrep::test
