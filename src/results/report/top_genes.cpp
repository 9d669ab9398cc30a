#include "results/report/top_genes.hpp"

#include "results/hit_builder.hpp"
#include "results/report/site.hpp"

#include <utility>

namespace motifgrep::report {

class TopGenes::Sink final : public HitSink {
public:
    explicit Sink(TopGenes& owner) : owner_{owner} {}

    void begin_batch(Batch const& /*batch*/, Intervals intervals) override { intervals_ = intervals; }

    void take(Batch const& batch, BatchHits hits, Outbox& /*outbox*/) override {
        for (BatchHit const& hit : hits) {
            auto const [gene, distance] = gene_for(
                batch, hit.piece, batch.pieces[hit.piece].span_in_record({hit.begin, hit.end}),
                intervals_.empty() ? nullptr : &intervals_[hit.interval], owner_.query_.options().circular);
            if (gene != nullptr)
                counts_[gene].add({distance < 0 ? 1U : 0U, distance == 0 ? 1U : 0U, distance > 0 ? 1U : 0U});
        }
    }

    void end_batch(Batch const& batch, Outbox& outbox) override {
        if (std::size_t const bytes = counts_.size() * sizeof(Entry); bytes != 0)
            outbox.post(bytes, [&all = owner_.in_file_, file = batch.file_index,
                                counts = std::exchange(counts_, {})] {
                for (auto const& [gene, hits] : counts) {
                    Entry& entry = all[gene->line];
                    if (entry.hits.all() == 0)
                        entry = {std::string{gene->name.substr(0, longest_text + 1)},
                                 std::string{gene->product.substr(0, longest_text + 1)}, file};
                    entry.hits.add(hits);
                }
            });
    }

private:
    TopGenes& owner_;
    Intervals intervals_;
    std::map<Gene const*, Sides> counts_;
};

std::unique_ptr<HitSink> TopGenes::make_sink() {
    return std::make_unique<Sink>(*this);
}

void TopGenes::commit_file(FileOutcome const& /*outcome*/) {
    constexpr std::size_t most_entries = 30;
    std::vector<Entry>& leading = summary_.leading;
    for (auto& [line, entry] : in_file_) {
        ++summary_.genes;
        summary_.hits.add(entry.hits);
        leading.push_back(std::move(entry));
    }
    std::stable_sort(leading.begin(), leading.end(),
                     [](Entry const& one, Entry const& other) { return one.hits.all() > other.hits.all(); });
    leading.resize(std::min(leading.size(), most_entries));
}

void TopGenes::clear_file(std::size_t /*file*/) {
    in_file_.clear();
}

} // namespace motifgrep::report
