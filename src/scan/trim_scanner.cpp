
#include "scan/scanners.hpp"

namespace motifgrep {
namespace {

class TrimScanner final : public Scanner {
public:
    TrimScanner(Query const& query, std::unique_ptr<Scanner> whole_hits)
        : query_{query}, whole_hits_{std::move(whole_hits)} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        HitQueue cores{false};
        Findings const findings = whole_hits_->scan(batch, [&](BatchHits hits) {
            Trim const trim = query_.trim(query_.alphabet_of(batch));
            for (BatchHit hit : hits) {
                auto const [before, after] = trim.along_plus(hit.strand, query_.translation().codon_width);
                hit.begin += before;
                hit.end -= after;
                cores.add(hit, handler);
            }
        });
        cores.flush(handler);
        return findings;
    }

private:
    Query const& query_;
    std::unique_ptr<Scanner> whole_hits_;
};

} // namespace

std::unique_ptr<Scanner> trimmed(Query const& query, std::unique_ptr<Scanner> whole_hits) {
    return query.options().trim ? std::make_unique<TrimScanner>(query, std::move(whole_hits))
                                : std::move(whole_hits);
}

} // namespace motifgrep
