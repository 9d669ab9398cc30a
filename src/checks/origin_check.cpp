#include "checks/check.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <cstring>

namespace motifgrep {
namespace {

/// As NCBI, Unicycler and Canu write it in FASTA.
bool header_states_circle(std::string_view header) {
    std::string const upper = to_upper(header);
    return contains(upper, "TOPOLOGY=CIRCULAR") || contains(upper, "CIRCULAR=TRUE") ||
           contains(upper, "CIRCULAR=Y");
}

bool may_have_circles(Batch const& batch) {
    auto const has = [&](std::string_view mark) {
        return ::memmem(batch.headers.data(), batch.headers.size(), mark.data(), mark.size()) != nullptr;
    };
    return is_flat_file(batch.format) ||
           (batch.format == Format::fasta && (has("ircular") || has("IRCULAR")));
}

/// Keeps both ends of each record that states that it is circular, joins them, and searches the junction.
class OriginCheck final : public Check<> {
public:
    explicit OriginCheck(CheckedSearch const& search) : Check{search} {
        // A regular expression has no bound.
        constexpr std::size_t for_expressions = 1000;
        constexpr std::size_t most = std::size_t{1} << 20U;
        std::size_t const overlap = search.query.shape().overlap;
        reach_ = overlap == BatchShape::whole_records ? for_expressions : std::min(overlap, most);
    }

    void commit_file(FileOutcome const& /*outcome*/) override {
        if (!warning_.empty() && !has_warned_.exchange(true))
            search_.warn(warning_);
    }

    void clear_file(std::size_t /*file*/) override { warning_.clear(); }

private:
    /// The first and the last letters of a piece.
    struct Ends {
        Batch record; ///< The record's header and metadata.
        std::string first;
        std::string last;
    };

    void inspect_batch(Batch const& batch, Findings const& /*findings*/, Outbox& outbox,
                       std::monostate& /*state*/) override {
        if (has_warned_ || search_.query.alphabet_of(batch) != Alphabet::dna || !may_have_circles(batch))
            return;
        for (std::size_t index = 0; index < batch.pieces.size(); ++index)
            if (is_flat_file(batch.format) ? batch.metadata[index].is_circular
                                           : header_states_circle(batch.header(batch.pieces[index])))
                post(batch, index, outbox);
    }

    void post(Batch const& batch, std::size_t index, Outbox& outbox) {
        Piece const& piece = batch.pieces[index];
        std::string_view const letters = batch.own_letters(piece);
        Ends ends{batch.record_alone(index),
                  std::string{letters.substr(0, saturating_sub(reach_, piece.offset))},
                  std::string{letters.substr(saturating_sub(letters.size(), reach_))}};
        std::size_t const bytes = sizeof(Ends) + ends.first.size() + ends.last.size();
        outbox.post(bytes, [this, piece, kept = std::move(ends)] { add(piece, kept); });
    }

    void add(Piece const& piece, Ends const& ends) {
        first_ = piece.offset == 0 ? ends.first : first_ + ends.first;
        last_ = piece.offset == 0 ? ends.last : last_ + ends.last;
        last_.erase(0, saturating_sub(last_.size(), reach_));
        if (piece.ends_record && warning_.empty() && !has_warned_)
            search_junction(ends.record, piece.length_so_far());
    }

    void search_junction(Batch junction, std::uint64_t length) {
        append(junction.letters, last_ + first_ + '\n');
        std::size_t const origin = last_.size();
        Piece& piece = junction.pieces.front();
        piece.own_end = piece.end = origin + first_.size();
        piece.offset = length - origin;
        piece.ends_record = true;
        if (!scanner_)
            scanner_ = search_.query.make_scanner();
        scanner_->scan(junction, [&](BatchHits hits) {
            Trim const trim = search_.query.trim(Alphabet::dna);
            for (BatchHit hit : hits) {
                auto const [before, after] =
                    trim.along_plus(hit.strand, search_.query.translation().codon_width);
                hit.begin -= before;
                hit.end += after;
                // The junction's own ends are not the record's, so an anchor there means nothing.
                bool const is_at_cut = length > origin && (hit.begin == 0 || hit.end == piece.end);
                if (hit.begin < origin && origin < hit.end && hit.end - hit.begin <= length && !is_at_cut &&
                    warning_.empty())
                    warning_ =
                        fmt::format("{}: record {} states that it is circular, and a hit of {} across its "
                                    "origin is left out; to find such hits, add `--circular`"_marked,
                                    junction.input->shown(), quote(junction.id(piece)),
                                    quote(search_.query.name(hit.pattern)));
            }
        });
    }

    std::size_t reach_;
    std::unique_ptr<Scanner> scanner_;
    std::string first_; ///< The first letters of the current record.
    std::string last_;
    std::string warning_; ///< Given only once its file has been read to the end.
    std::atomic<bool> has_warned_ = false;
};

} // namespace

std::unique_ptr<Collector> make_origin_check(CheckedSearch const& search) {
    if (search.query.options().circular || !search.query.shape().keeps_letters)
        return nullptr;
    return std::make_unique<OriginCheck>(search);
}

} // namespace motifgrep
