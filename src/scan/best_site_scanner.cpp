
#include "match/matrix/matrix_matcher.hpp"
#include "regions/regions.hpp"
#include "scan/scanners.hpp"

#include <tuple>

namespace motifgrep {
namespace {

class BestSiteScanner final : public Scanner {
public:
    BestSiteScanner(Query const& query, std::span<BestWindows const> finders)
        : query_{query}, options_{query.options()}, finders_{finders} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        if (batch.sample_size == 0)
            return {};
        query_.prepare(query_.alphabet_of(batch));
        InvalidLetters const invalid_letters = encode(Alphabet::dna, view(batch.letters), text_.codes);
        if (options_.skip_masked)
            mask_lower_case(Alphabet::dna, view(batch.letters), text_.codes);
        pair_up(text_.codes, text_.pairs);
        HitQueue hits{options_.merge_strands};
        waiting_.clear();
        for (std::size_t index = 0; index < batch.pieces.size(); ++index) {
            Piece const& piece = batch.pieces[index];
            if (query_.regions())
                search_regions(batch, index, hits, handler);
            else
                search(piece, index, {piece.begin, piece.end}, options_.strand);
            emit_before(SIZE_MAX, hits, handler);
        }
        hits.flush(handler);
        return {invalid_letters};
    }

private:
    void search_regions(Batch const& batch, std::size_t index, HitQueue& hits, HitHandler const& handler) {
        constexpr std::size_t many = std::size_t{1} << 14U;
        Piece const& piece = batch.pieces[index];
        RecordRegions const* const regions = query_.regions()->find_all(batch.identity(index), joined_);
        if (regions == nullptr)
            return;
        bool const is_clipped = piece.ends_record && regions->are_clipped;
        Range const whole{piece.offset, piece.in_record(is_clipped ? piece.own_end : piece.end)};
        std::size_t most_waiting = many;
        for (std::size_t number = 0;
             (number = regions->next_past(whole.begin, number)) < regions->all().size() &&
             regions->all()[number].span.begin < piece.length_so_far();
             ++number) {
            Region const& region = regions->all()[number];
            Range const own = region.span.within(whole);
            Range const letters{piece.begin + own.begin - whole.begin, piece.begin + own.end - whole.begin};
            if (waiting_.size() > most_waiting) {
                emit_before(letters.begin, hits, handler);
                most_waiting = many + 2 * waiting_.size();
            }
            Strand const oriented =
                is_oriented(Strand::plus, region.strand, options_.orientation) ? Strand::plus : Strand::minus;
            if (options_.orientation == Orientation::any)
                search(piece, index, letters, options_.strand);
            else if (options_.strand == Strand::both || options_.strand == oriented)
                search(piece, index, letters, oriented);
        }
    }

    void search(Piece const& piece, std::size_t index, Range letters, Strand strands) {
        runs_.clear();
        for (std::size_t begin = letters.begin, end = begin; begin < letters.end; begin = ++end) {
            while (end < letters.end && text_.codes[end] < Dna::literal_size)
                ++end;
            if (end != begin)
                runs_.push_back({begin, end});
        }
        for (std::uint32_t pattern = 0; pattern < finders_.size() && !runs_.empty(); ++pattern) {
            WeightMatrix const& matrix = *query_.matrix(pattern);
            if (piece.ends_record && matrix.width() > piece.length_so_far())
                continue;
            auto const best = finders_[pattern].find(text_, runs_, piece.own_end, strands);
            if (!best)
                continue;
            BatchHit hit{index, best->start, best->start + matrix.width(), pattern, 0, best->strand};
            waiting_.push_back(hit);
            // With `--merge-strands`, the hit is on both strands if the other one passes the threshold too.
            hit.strand = opposite(hit.strand);
            if (options_.merge_strands && strands == Strand::both &&
                matrix.is_hit(&text_.codes[hit.begin], hit.strand))
                waiting_.push_back(hit);
        }
    }

    /// Passes on the waiting hits that begin before `start`, in order and each once.
    void emit_before(std::size_t start, HitQueue& hits, HitHandler const& handler) {
        auto const key = [](BatchHit const& hit) {
            return std::tie(hit.begin, hit.end, hit.pattern, hit.strand);
        };
        std::sort(waiting_.begin(), waiting_.end(),
                  [&](BatchHit const& one, BatchHit const& other) { return key(one) < key(other); });
        auto hit = waiting_.begin();
        for (; hit != waiting_.end() && hit->begin < start; ++hit)
            if (hit == waiting_.begin() || key(*hit) != key(hit[-1]))
                hits.add(*hit, handler);
        waiting_.erase(waiting_.begin(), hit);
    }

    Query const& query_;
    Options const& options_;
    std::span<BestWindows const> finders_;
    BestWindows::Text text_;
    RecordRegions joined_;
    std::vector<Range> runs_;
    std::vector<BatchHit> waiting_;
};

} // namespace

std::unique_ptr<Scanner> make_best_site_scanner(Query const& query, std::span<BestWindows const> finders) {
    return std::make_unique<BestSiteScanner>(query, finders);
}

} // namespace motifgrep
