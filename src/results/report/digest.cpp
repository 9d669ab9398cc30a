#include "results/report/digest.hpp"

#include "results/pattern_counts.hpp"
#include "results/report/logo_counts.hpp"
#include "scan/hit_builder.hpp"

#include <utility>

namespace motifgrep::report {
namespace {

class DigestSink final : public HitSink {
public:
    DigestSink(Query const& query, std::function<void(Digest const&)> deliver)
        : query_{query},
          has_positions_{query.shape().keeps_letters},
          deliver_{std::move(deliver)},
          builder_{query},
          spelled_{query.size()} {}

    void begin_batch(Batch const& batch) override {
        // A thread meets the batches of a file in order, so it never counts more hits than came before.
        if (std::exchange(file_, batch.file_index) != batch.file_index) {
            spelled_.clear();
            listed_ = 0;
        }
        builder_.begin(batch);
        alphabet_ = query_.reading().pattern_alphabet(query_.alphabet_of(batch));
        has_logos_ = has_positions_ && alphabet_ != Alphabet::text && query_.kind() != HitKind::amplicon;
        piece_ = 0;
        digest_ = {};
        has_hit_ = false;
    }

    void take(Batch const& batch, BatchHits hits, Outbox& outbox) override {
        constexpr std::size_t most_sites = 4096;
        for (BatchHit const& hit : hits) {
            while (piece_ < hit.piece)
                end_piece(batch);
            has_hit_ = true;
            if (listed_ < most_listed_hits)
                list(builder_.build(hit));
            Digest::Site& site = digest_.sites.emplace_back();
            site.start = batch.pieces[piece_].span_in_record({hit.begin, hit.end}).begin;
            site.length = hit.end - hit.begin;
            site.pattern = hit.pattern;
            site.errors = static_cast<std::uint16_t>(std::min<std::uint32_t>(hit.mismatches, UINT16_MAX));
            site.strand = hit.strand;
            if (has_logos_ && spelled_[hit.pattern].hits < most_logo_hits)
                site.letters = spell(hit);
            if (digest_.sites.size() == most_sites) {
                post(batch, outbox);
                digest_.sites.reserve(most_sites);
            }
        }
    }

    void end_batch(Batch const& batch, Outbox& outbox) override {
        while (piece_ < batch.pieces.size())
            end_piece(batch);
        post(batch, outbox);
    }

private:
    void list(FullHit const& hit) {
        ++listed_;
        digest_.listed.push_back({hit.file, std::string{hit.record.substr(0, longest_text + 1)}, hit.pattern,
                                  hit.strand, hit.start, hit.end, hit.mismatches, hit.score,
                                  std::string{hit.match.substr(0, longest_text + 1)}});
    }

    std::uint8_t spell(BatchHit const& hit) {
        spelled_.add(hit.pattern, {1, 0});
        std::string_view const letters = builder_.build(hit).match.substr(0, LogoCounts::most_columns);
        digest_.letters += letters;
        return static_cast<std::uint8_t>(letters.size());
    }

    void end_piece(Batch const& batch) {
        bool const is_first = piece_ == 0; // Its record may have had hits in other batches.
        Piece const& piece = batch.pieces[piece_++];
        bool const had_hit = std::exchange(has_hit_, false);
        if (!piece.ends_record)
            return;
        digest_.longest_record = std::max(digest_.longest_record, piece.length_so_far());
        bool const is_drawn = has_positions_ && !holds_reads(batch.format);
        if (!is_drawn && !had_hit && !is_first)
            return;
        std::string_view const id = is_drawn ? batch.id(piece).substr(0, longest_text + 1) : "";
        digest_.ends.push_back({digest_.sites.size(), piece.length_so_far(), id.size()});
        digest_.ids += id;
    }

    void post(Batch const& batch, Outbox& outbox) {
        digest_.file = batch.file_index;
        digest_.has_reads = holds_reads(batch.format);
        digest_.alphabet = alphabet_;
        std::size_t const weight = digest_.sites.capacity() * sizeof(Digest::Site) +
                                   digest_.ends.capacity() * sizeof(Digest::RecordEnd) +
                                   digest_.listed.capacity() * sizeof(ListedHit) + digest_.letters.size() +
                                   digest_.ids.size();
        // The task may outlive this sink.
        outbox.post(weight, [deliver = deliver_, digest = std::exchange(digest_, {})] { deliver(digest); });
    }

    Query const& query_;
    bool has_positions_;
    std::function<void(Digest const&)> deliver_;
    HitBuilder builder_;
    std::size_t file_ = 0;
    PatternCounts spelled_;
    std::size_t listed_ = 0;
    Alphabet alphabet_ = Alphabet::dna;
    bool has_logos_ = false;
    std::size_t piece_ = 0;
    bool has_hit_ = false; ///< In this piece.
    Digest digest_;
};

} // namespace

std::unique_ptr<HitSink> make_digest_sink(Query const& query, std::function<void(Digest const&)> deliver) {
    return std::make_unique<DigestSink>(query, std::move(deliver));
}

} // namespace motifgrep::report
