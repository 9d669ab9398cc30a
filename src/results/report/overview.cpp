#include "results/report/overview.hpp"

#include "results/hit_builder.hpp"

namespace motifgrep::report {

/// Passes on at least the first `most_listed_hits` of each file, and the letters of the first
/// `most_logo_hits` of each pattern in it. How many more it passes on depends on the threads, so the overview
/// ignores those.
class Overview::Reducer : public BasicReducer {
public:
    explicit Reducer(Overview& owner)
        : owner_{owner}, query_{owner.query_}, builder_{query_}, logo_hits_{query_.size()} {}

    void begin_batch(Batch const& batch, Intervals intervals) {
        intervals_ = intervals;
        // A thread meets the batches of a file in order, so it never counts more hits than came before. That
        // does not hold for regions.
        if (std::exchange(file_, batch.file_index) != batch.file_index || !intervals.empty()) {
            logo_hits_.clear();
            listed_ = longest_ = 0;
        }
        builder_.begin(batch, intervals);
        alphabet_ = query_.translation().pattern_alphabet(query_.alphabet_of(batch));
        has_logos_ =
            owner_.has_positions_ && alphabet_ != Alphabet::text && query_.kind() != HitKind::amplicon;
    }

    void add(Batch const& batch, BatchHit const& hit, ItemBuffer& buffer, Outbox& outbox) {
        if (listed_++ < most_listed_hits)
            list(builder_.build(hit), outbox);
        Range const span = batch.pieces[hit.piece].span_in_record({hit.begin, hit.end});
        Site& site = buffer.items.emplace_back(
            hit, intervals_.empty() ? span.begin : intervals_[hit.interval].letters_before(span));
        if (!has_logos_ || logo_hits_[hit.pattern].hits >= most_logo_hits)
            return;
        logo_hits_.add(hit.pattern, {1, 0});
        site.keep_letters(builder_.match_of(hit), alphabet_, buffer.text);
    }

    /// Of reads with no hit, only the longest matters.
    bool is_wanted(Batch const& batch, Piece const& piece) {
        std::uint64_t const before = std::exchange(longest_, std::max(longest_, piece.length_so_far()));
        return longest_ != before || has_track(batch) || !intervals_.empty();
    }

    [[nodiscard]] Names names_of(Batch const& batch, CurrentPiece const& current) const {
        return {has_track(batch) ? batch.id(current.piece) : ""};
    }

    [[nodiscard]] bool has_track(Batch const& batch) const {
        return owner_.has_positions_ && !holds_reads(batch.format);
    }

private:
    void list(Row const& hit, Outbox& outbox) {
        ListedHit listed{hit.file_index,
                         std::string{hit.record.substr(0, longest_text + 1)},
                         std::string{hit.region.substr(0, longest_text + 1)},
                         hit.pattern,
                         hit.strand,
                         hit.start,
                         hit.end,
                         hit.mismatches,
                         hit.score,
                         std::string{hit.match.substr(0, longest_text + 1)},
                         hit.distance ? place_by_gene(hit).substr(0, longest_text + 1) : ""};
        outbox.post(0, [&first = owner_.current_.first_hits, listed] {
            if (first.size() < most_listed_hits)
                first.push_back(listed);
        });
    }

    Overview& owner_;
    Query const& query_;
    HitBuilder builder_;
    Intervals intervals_;
    PatternCounts logo_hits_;
    std::size_t file_ = 0;
    std::uint64_t listed_ = 0;
    std::uint64_t longest_ = 0;
    Alphabet alphabet_ = Alphabet::dna;
    bool has_logos_ = false;
};

Overview::Overview(Query const& query)
    : query_{query},
      has_positions_{query.shape().keeps_letters},
      totals_{query.size()},
      file_{query.size()},
      profiles_{query.size(),
                [this](std::uint32_t pattern) { return totals_[pattern].hits + file_[pattern].hits; }},
      last_record_(query.size()) {}

std::unique_ptr<HitSink> Overview::make_sink() {
    return std::make_unique<Sink<Reducer>>(*this, *this);
}

void Overview::add_items(RecordItems const& record) {
    if (record.begins) {
        ++record_;
        has_hit_ = false;
        starts_.clear();
        late_hits_.clear();
    }
    for (Site const& site : record.items)
        add_site(site, record);
    if (record.ends)
        end_record(record);
}

void Overview::add_site(Site const& site, RecordItems const& record) {
    has_hit_ = true;
    file_.add(site.pattern, {1, std::exchange(last_record_[site.pattern], record_) == record_ ? 0U : 1U});
    if (!has_positions_)
        return;
    std::uint64_t const hits_in_file = file_[site.pattern].hits;
    profiles_.consider(site.pattern, totals_[site.pattern].hits + hits_in_file);
    Profile& profile = profiles_[site.pattern];
    ++profile.strands[static_cast<std::size_t>(site.strand)];
    profile.errors.add(site.errors);
    profile.lengths.add(site.length);
    profile.shortest = std::min(profile.shortest, site.length);
    if (holds_reads(record.format)) {
        profile.in_read.add(site.start);
    } else {
        profile.along.add(current_.end_to_end + site.start);
        starts_.add(site.start);
    }
    if (site.start < end_window)
        profile.from_start.add(site.start);
    remember_end(site);
    if (site.letters != 0 && hits_in_file <= most_logo_hits && profiles_.find(site.pattern) != nullptr)
        site.add_to(profile.letters, query_, record.text);
}

/// A record's length is known only after its hits. But it reaches at least to the start of the latest one.
void Overview::remember_end(Site const& site) {
    if (late_hits_.size() == late_hits_.capacity()) {
        std::erase_if(late_hits_, [&](HitEnd const& hit) { return hit.end + end_window <= site.start; });
        late_hits_.reserve(4 * late_hits_.size());
    }
    HitEnd& hit = late_hits_.emplace_back();
    hit.end = site.start + site.length;
    hit.pattern = site.pattern;
}

void Overview::end_record(RecordItems const& record) {
    std::uint64_t const length = record.length;
    current_.longest = std::max(current_.longest, length);
    if (holds_reads(record.format))
        current_.longest_read = std::max(current_.longest_read, length);
    current_.with_hits += has_hit_ ? 1 : 0;
    // On a circle a hit may run past the end.
    for (HitEnd const& hit : late_hits_)
        if (hit.end + end_window > length)
            profiles_[hit.pattern].from_end.add(length - std::min(hit.end, length));
    if (has_positions_ && !holds_reads(record.format)) {
        std::string buffer;
        std::string_view const name =
            record.interval != nullptr ? record.interval->name_in(record.names.id, buffer) : record.names.id;
        add_track(record.file, name.substr(0, longest_text + 1), length);
        current_.end_to_end += length;
    }
}

void Overview::add_track(std::size_t file, std::string_view id, std::uint64_t length) {
    constexpr std::size_t most_tracks = 32;
    std::vector<Track>& tracks = current_.tracks;
    if (length == 0 || (tracks.size() == most_tracks && length <= tracks.back().starts.length()))
        return;
    auto const place = std::find_if(tracks.begin(), tracks.end(),
                                    [&](Track const& track) { return track.starts.length() < length; });
    starts_.cover(length);
    tracks.insert(place, {std::string{id}, file, current_.end_to_end, starts_});
    tracks.resize(std::min(tracks.size(), most_tracks));
}

void Overview::commit_file(FileOutcome const& outcome) {
    for (std::uint32_t const pattern : file_.found())
        totals_.add(pattern, file_[pattern]);
    by_file_.add(outcome.file, file_);
    committed_ = current_;
    profiles_.commit();
}

void Overview::clear_file(std::size_t /*file*/) {
    current_ = committed_;
    profiles_.roll_back();
    file_.clear();
}

} // namespace motifgrep::report
