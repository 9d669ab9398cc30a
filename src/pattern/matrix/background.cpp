#include "pattern/matrix/load_matrices.hpp"

#include "alphabet/detect.hpp"
#include "input/batcher.hpp"
#include "pattern/matrix/grid.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <numeric>

namespace motifgrep {
namespace {

/// Parses a MEME background file: comments, and lines such as `A 0.29`, of which those for longer words come
/// last and are ignored. Returns nothing if the text does not begin like that.
std::optional<BaseValues> stated_frequencies(Bytes text, bool is_whole) {
    TextDecoder{}.decode(text, is_whole);
    BaseValues frequencies{};
    std::size_t count = 0;
    std::uint64_t number = 0;
    for (std::string_view rest = view(text); !rest.empty();) {
        std::string_view const line = take_line(rest);
        std::vector<std::string_view> const words = split(line.substr(0, line.find('#')), " \t,");
        ++number;
        if (words.empty())
            continue;
        std::optional<double> const frequency =
            words.size() == 2 ? parse_number<double>(words[1]) : std::nullopt;
        if (count == 0 && (!frequency || words[0].size() != 1 || !is_letter(words[0][0])))
            return std::nullopt;
        if (frequency && words[0].size() > 1)
            break;
        if (!frequency || !base_of(words[0]))
            throw Fault(number,
                        fmt::format("{} is not one of A, C, G and T with its frequency", quote(line)));
        frequencies.at(base_of(words[0]).value()) = *frequency;
        ++count;
    }
    return count == 0 ? std::nullopt : std::optional{frequencies};
}

BaseValues composition(std::string const& path, ByteSource& source, Chunk& chunk) {
    Input const input{path};
    Batcher batcher{input, 0, {}, default_sample_size, {}};
    std::array<std::uint64_t, 256> counts{};
    for (Batch batch;; source.read(chunk)) {
        if (batcher.feed(chunk, batch)) {
            if (detect_alphabet(batch.sample) != Alphabet::dna)
                throw Fault("a background needs DNA, and this is protein");
            for (Piece const& piece : batch.pieces)
                for (char const letter : batch.own_letters(piece))
                    ++counts[byte_of(letter)];
        }
        if (chunk.is_last)
            break;
    }
    BaseValues frequencies{};
    for (char const letter : std::string_view{"ACGTUacgtu"}) {
        std::size_t const own = base_of({&letter, 1}).value();
        for (std::size_t const base : {own, 3 - own})
            frequencies.at(base) += static_cast<double>(counts[byte_of(letter)]);
    }
    return frequencies;
}

} // namespace

std::optional<BaseValues> shares_of(BaseValues frequencies) {
    constexpr double least_share = 1e-6;
    double const sum = std::accumulate(frequencies.begin(), frequencies.end(), 0.0);
    for (double& frequency : frequencies) {
        if (!(frequency > 0 && frequency / sum >= least_share))
            return std::nullopt;
        frequency /= sum;
    }
    return frequencies;
}

BaseValues read_background(std::string const& path) {
    return with_path<QueryError>(path, [&] {
        ByteSource source{path, default_chunk_size};
        Chunk chunk;
        source.read(chunk);
        std::optional<BaseValues> const stated = stated_frequencies(chunk.text, chunk.is_last);
        if (std::optional<BaseValues> const shares =
                shares_of(stated ? *stated : composition(path, source, chunk)))
            return *shares;
        throw Fault("a background needs some of each of A, C, G and T, and this lacks one");
    });
}

} // namespace motifgrep
