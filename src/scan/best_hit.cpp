#include "scan/best_hit.hpp"

#include "scan/hit_queue.hpp"

namespace motifgrep {
namespace {

class BestHitScanner final : public Scanner {
public:
    BestHitScanner(Query const& query, std::unique_ptr<Scanner> all_hits)
        : query_{query}, all_hits_{std::move(all_hits)} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        Alphabet const alphabet = query_.alphabet_of(batch);
        BestHit best{query_};
        HitQueue kept{false};
        std::uint64_t ties = 0;
        std::size_t piece = 0;
        auto const end_piece = [&] {
            std::optional<BatchHit> const hit = best.take();
            if (hit && hit->is_tied && is_whole_record(batch.pieces[piece]))
                ++ties;
            else if (hit)
                kept.add(*hit, handler);
        };
        Findings findings = all_hits_->scan(batch, [&](BatchHits hits) {
            for (BatchHit const& hit : hits) {
                if (hit.piece != piece)
                    end_piece();
                piece = hit.piece;
                best.add(hit, alphabet);
            }
        });
        end_piece();
        kept.flush(handler);
        findings.ties = ties;
        return findings;
    }

private:
    Query const& query_;
    std::unique_ptr<Scanner> all_hits_;
};

} // namespace

std::unique_ptr<Scanner> make_best_hit_scanner(Query const& query, std::unique_ptr<Scanner> all_hits) {
    return std::make_unique<BestHitScanner>(query, std::move(all_hits));
}

} // namespace motifgrep
