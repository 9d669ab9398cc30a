#include "match/matrix/matrix_matcher.hpp"

namespace motifgrep {
namespace {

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
    /// So many pairs stay in the L1 cache while all matrices pass over them.
    static constexpr std::size_t tile_size = 16384;

    bool is_filtered_;
    std::vector<Target> targets_;
};

} // namespace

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

std::unique_ptr<Matcher> make_matrix_matcher(std::span<WeightMatrix const> matrices, Strand strands,
                                             Algorithm algorithm) {
    return std::make_unique<MatrixMatcher>(matrices, strands, algorithm);
}

} // namespace motifgrep
