#include "match/matrix/matrix_matcher.hpp"

namespace motifgrep {
namespace {

/// The text is searched in tiles of this many starts, which stay in the L1 cache while matrices pass over
/// them.
constexpr std::size_t tile_size = 16384;

/// A matrix's deficits as bytes for the kernels, scaled so that the bound on a hit's deficit becomes
/// `failing_penalty`. Each is rounded down, so the penalties of a hit add up to less, and no hit is lost.
std::vector<PairPenalties> penalties_of(WeightMatrix const& matrix, Strand strand) {
    std::vector<PairPenalties> penalties;
    for (std::size_t place = 0; place < matrix.width(); place += 2) {
        PairPenalties& table = penalties.emplace_back();
        for (std::size_t pair = 0; pair < table.size(); ++pair) {
            std::uint64_t deficit = matrix.deficit(place, static_cast<Code>(pair / 4), strand);
            if (place + 1 < matrix.width())
                deficit += matrix.deficit(place + 1, static_cast<Code>(pair % 4), strand);
            table[pair] = static_cast<std::uint8_t>(
                std::min<std::uint64_t>(deficit * failing_penalty / matrix.deficit_bound(), failing_penalty));
        }
    }
    return penalties;
}

struct Target {
    WeightMatrix const* matrix;
    Strand strand;
    PatternId id;
    std::vector<PairPenalties> penalties;
};

class MatrixMatcher final : public Matcher {
public:
    MatrixMatcher(std::span<WeightMatrix const> matrices, Strand strands, Algorithm algorithm)
        : is_filtered_{algorithm != Algorithm::naive} {
        for (std::size_t index = 0; index < matrices.size(); ++index)
            for (Strand const strand : {Strand::plus, Strand::minus})
                if ((strands == Strand::both || strands == strand) && matrices[index].deficit_bound() != 0)
                    targets_.push_back({&matrices[index], strand, id_of(index, strand),
                                        penalties_of(matrices[index], strand)});
    }

    void find(Codes text, MatchSink& matches) const override {
        Buffer<Code> pairs;
        Buffer<std::uint32_t> candidates(tile_size);
        for (std::size_t tile = 0; tile < std::min(text.size(), matches.start_limit()); tile += tile_size) {
            Codes const rest = text.subspan(tile);
            pair_up(rest.first(std::min(rest.size(), tile_size + matrix_width_limit)), pairs);
            for (Target const& target : targets_) {
                std::size_t const width = target.matrix->width();
                std::size_t const starts = std::min(
                    {tile_size, saturating_sub(rest.size() + 1, width), matches.start_limit() - tile});
                std::size_t const count =
                    is_filtered_ ? filter_windows(pairs.data(), starts, target.penalties, candidates.data())
                                 : starts;
                for (std::size_t index = 0; index < count; ++index)
                    if (std::size_t const start = is_filtered_ ? candidates[index] : index;
                        target.matrix->is_hit(&rest[start], target.strand))
                        matches.add(tile + start, width, target.id);
            }
        }
    }

private:
    bool is_filtered_;
    std::vector<Target> targets_;
};

} // namespace

std::unique_ptr<Matcher> make_matrix_matcher(std::span<WeightMatrix const> matrices, Strand strands,
                                             Algorithm algorithm) {
    return std::make_unique<MatrixMatcher>(matrices, strands, algorithm);
}

BestWindows::BestWindows(WeightMatrix const& matrix) : matrix_{matrix} {
    if (matrix.deficit_bound() == 0)
        return;
    penalties_ = {penalties_of(matrix, Strand::plus), penalties_of(matrix, Strand::minus)};
    // Each table rounds down by less than one, and each column's deficit is off by up to half a step.
    slack_ = static_cast<unsigned>(penalties_[0].size() +
                                   matrix.width() * failing_penalty / matrix.deficit_bound() + 1);
}

std::optional<BestWindows::Window> BestWindows::find(Text& text, std::span<Range const> runs,
                                                     std::size_t start_limit, Strand strands) const {
    text.candidates.resize(tile_size);
    std::optional<Window> best;
    double best_score = 0;
    auto const consider = [&](Window window) {
        std::optional<double> const score = matrix_.score_of_hit(&text.codes[window.start], window.strand);
        if (score && (!best || *score > best_score + score_noise ||
                      (*score >= best_score - score_noise && window.start < best->start))) {
            best = window;
            best_score = *score;
        }
    };
    LeastPenalty least{.slack = slack_};
    for (Range const run : matrix_.deficit_bound() == 0 ? runs.first(0) : runs) {
        std::size_t const end = std::min(start_limit, saturating_sub(run.end + 1, matrix_.width()));
        for (std::size_t tile = run.begin; tile < end; tile += tile_size) {
            for (Strand const strand : {Strand::plus, Strand::minus}) {
                if (strands != Strand::both && strands != strand)
                    continue;
                std::size_t const count = lowest_windows(&text.pairs[tile], std::min(tile_size, end - tile),
                                                         penalties_.at(static_cast<std::size_t>(strand)),
                                                         least, text.candidates.data());
                for (std::uint32_t const start : std::span{text.candidates}.first(count))
                    consider({tile + start, strand});
            }
        }
    }
    return best;
}

} // namespace motifgrep
