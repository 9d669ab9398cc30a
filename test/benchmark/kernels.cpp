// Each matcher beside its peers, on one thread, one strand and a sequence in memory; and the stages of the
// pipeline that only one thread can run. It is started in the folder of the workloads.

#include "alphabet/encode.hpp"
#include "match/factory.hpp"
#include "support/batch_reader.hpp"
#include "textbook.hpp"

#include <benchmark/benchmark.h>
#include <hs/hs.h>

#include <chrono>
#include <functional>
#include <iostream>

namespace motifgrep {
namespace {

constexpr std::string_view alu = "GGCCGGGCGCGGTGGCTCAC";

Buffer<Code> encoded(std::string_view text) {
    Bytes letters;
    append(letters, text);
    Buffer<Code> codes;
    encode(Alphabet::dna, view(letters), codes);
    return codes;
}

std::string letters_of(std::string const& path) {
    std::string letters;
    BatchReader reader{path, 0, {}};
    for (Batch batch; reader.next(batch);)
        for (Piece const& piece : batch.pieces)
            letters += to_upper(batch.own_letters(piece));
    return letters;
}

std::size_t count_with_matcher(Algorithm algorithm, Codes text) {
    PatternSet patterns;
    patterns.literals.add(encoded(alu), 0);
    std::size_t hits = 0;
    MatchSink sink{text.size(), [&](std::span<Match const> matches) { hits += matches.size(); }};
    MatcherFactory{algorithm, Counting::off}.make(patterns)->find(text, sink);
    sink.flush();
    return hits;
}

template <typename Find>
std::size_t count_with(std::string_view text, Find find) {
    std::size_t hits = 0;
    for (char const* hit = find(text.begin()); hit != nullptr && hit != text.end(); hit = find(hit + 1))
        ++hits;
    return hits;
}

class Hyperscan {
public:
    Hyperscan() {
        hs_compile_error_t* error = nullptr;
        if (hs_compile_lit(alu.data(), 0, alu.size(), HS_MODE_BLOCK, nullptr, &database_, &error) !=
                HS_SUCCESS ||
            hs_alloc_scratch(database_, &scratch_) != HS_SUCCESS)
            throw Error("Hyperscan could not be set up");
    }
    Hyperscan(Hyperscan const&) = delete;
    Hyperscan& operator=(Hyperscan const&) = delete;
    ~Hyperscan() {
        hs_free_scratch(scratch_);
        hs_free_database(database_);
    }

    [[nodiscard]] std::size_t count(std::string_view text) const {
        std::size_t hits = 0;
        auto const on_match = [](unsigned, unsigned long long, unsigned long long, unsigned, void* total) {
            ++*static_cast<std::size_t*>(total);
            return 0;
        };
        hs_scan(database_, text.data(), static_cast<unsigned>(text.size()), 0, scratch_, on_match, &hits);
        return hits;
    }

private:
    hs_database_t* database_ = nullptr;
    hs_scratch_t* scratch_ = nullptr;
};

void time_stages(benchmark::State& state, std::string const& path) {
    using Clock = std::chrono::steady_clock;
    std::chrono::duration<double> fetching{};
    std::chrono::duration<double> parsing{};
    Input const input{.path = path};
    while (state.KeepRunning()) {
        ByteSource source{path, default_chunk_size};
        Batcher batcher{input, 0, {.overlap = alu.size()}, default_sample_size, {}};
        Batch batch;
        for (Chunk chunk; !chunk.is_last;) {
            Clock::time_point const start = Clock::now();
            source.fetch(chunk, 2);
            fetching += Clock::now() - start;
            // Other threads would do this.
            while (source.predecodable_count() != 0)
                source.predecode();
            source.expand(chunk);
            batcher.parse_ahead(chunk);
            Clock::time_point const expanded = Clock::now();
            batcher.feed(chunk, batch);
            parsing += Clock::now() - expanded;
        }
    }
    state.counters["fetch"] = {fetching.count(), benchmark::Counter::kAvgIterations};
    state.counters["parse"] = {parsing.count(), benchmark::Counter::kAvgIterations};
}

void run_benchmarks() {
    std::string const letters = letters_of("chrX.fa");
    std::string_view const text = letters;
    Buffer<Code> const codes = encoded(text);
    Hyperscan const hyperscan;
    std::boyer_moore_searcher const searcher{alu.begin(), alu.end()};
    std::size_t const expected = count_with_matcher(Algorithm::naive, codes);

    std::vector<std::pair<std::string, std::function<std::size_t()>>> kernels{
        {"Hyperscan", [&] { return hyperscan.count(text); }},
        {"memmem",
         [&] {
             return count_with(text, [&](char const* from) {
                 return static_cast<char const*>(
                     ::memmem(from, static_cast<std::size_t>(text.end() - from), alu.data(), alu.size()));
             });
         }},
        {"std::boyer_moore_searcher",
         [&] {
             return count_with(text,
                               [&](char const* from) { return std::search(from, text.end(), searcher); });
         }},
        {"textbook KMP", [&] { return textbook::kmp(text, alu); }},
        {"textbook Rabin-Karp", [&] { return textbook::rabin_karp(text, alu); }}};
    for (std::string_view const name :
         std::span{algorithm_names}.first(static_cast<std::size_t>(Algorithm::myers)))
        if (name != "auto")
            kernels.emplace_back(name,
                                 [&, name] { return count_with_matcher(algorithm_named(name), codes); });
    for (auto const& kernel : kernels) {
        benchmark::RegisterBenchmark(kernel.first.c_str(), [&](benchmark::State& state) {
            while (state.KeepRunning())
                if (kernel.second() != expected)
                    throw Error(kernel.first + " gives a wrong number of hits");
            state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(text.size()));
        });
    }
    for (std::string const path :
         {"genomes.fa", "genomes.fa.gz", "genomes.fa.bgz", "reads.fq", "reads.fq.gz", "proteins.fa.gz"})
        benchmark::RegisterBenchmark(("stages " + path).c_str(), time_stages, path);
    benchmark::RunSpecifiedBenchmarks();
}

} // namespace
} // namespace motifgrep

int main(int count, char** words) try {
    benchmark::Initialize(&count, words);
    motifgrep::run_benchmarks();
    return 0;
} catch (std::exception const& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
