#include "results/report/overview.hpp"

namespace motifgrep::report {

Overview::Overview(Query const& query)
    : has_positions_{query.shape().keeps_letters},
      step_{query.reading().step},
      has_edits_{query.options().edits.has_value()},
      totals_{query.size()},
      file_{query.size()},
      profiles_{query.size(),
                [this](std::uint32_t pattern) { return totals_[pattern].hits + file_[pattern].hits; }},
      last_record_(query.size()) {}

void Overview::add(Digest const& digest) {
    for (ListedHit const& hit : digest.listed)
        if (current_.first_hits.size() < most_listed_hits)
            current_.first_hits.push_back(hit);
    current_.longest = std::max(current_.longest, digest.longest_record);
    if (digest.has_reads)
        current_.longest_read = std::max(current_.longest_read, digest.longest_record);

    std::size_t next = 0;
    char const* letters = digest.letters.data();
    auto const add_sites = [&](std::size_t end) {
        for (; next < end; ++next) {
            Digest::Site const& site = digest.sites[next];
            add_site(site, digest, {letters, site.letters});
            letters += site.letters;
        }
    };
    std::string_view ids = digest.ids;
    for (Digest::RecordEnd const& end : digest.ends) {
        add_sites(end.sites);
        end_record(digest, ids.substr(0, end.id_size), end.length);
        ids.remove_prefix(end.id_size);
    }
    add_sites(digest.sites.size());
}

void Overview::add_site(Digest::Site const& site, Digest const& digest, std::string_view letters) {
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
    if (digest.has_reads) {
        profile.in_read.add(site.start);
    } else {
        profile.along.add(current_.end_to_end + site.start);
        starts_.add(site.start);
    }
    if (site.start < end_window)
        profile.from_start.add(site.start);
    remember_end(site);
    if (!letters.empty() && hits_in_file <= most_logo_hits && profiles_.find(site.pattern) != nullptr)
        profile.letters.add(digest.alphabet, site.length / step_, has_edits_ ? site.errors : 0U, letters);
}

/// A record's length is known only after its hits. But it reaches at least to the start of the latest one.
void Overview::remember_end(Digest::Site const& site) {
    if (late_hits_.size() == late_hits_.capacity()) {
        std::erase_if(late_hits_, [&](HitEnd const& hit) { return hit.end + end_window <= site.start; });
        late_hits_.reserve(4 * late_hits_.size());
    }
    HitEnd& hit = late_hits_.emplace_back();
    hit.end = site.start + site.length;
    hit.pattern = site.pattern;
}

void Overview::end_record(Digest const& digest, std::string_view id, std::uint64_t length) {
    current_.with_hits += has_hit_ ? 1 : 0;
    // On a circle a hit may run past the end.
    for (HitEnd const& hit : late_hits_)
        if (hit.end + end_window > length)
            profiles_[hit.pattern].from_end.add(length - std::min(hit.end, length));
    if (has_positions_ && !digest.has_reads) {
        add_track(digest.file, id, length);
        current_.end_to_end += length;
    }
    begin_record();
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

void Overview::begin_record() {
    ++record_;
    has_hit_ = false;
    starts_.clear();
    late_hits_.clear();
}

void Overview::end_file(std::size_t file, bool is_whole) {
    if (is_whole) {
        for (std::uint32_t const pattern : file_.found())
            totals_.add(pattern, file_[pattern]);
        by_file_.add(file, file_);
        kept_ = current_;
    } else {
        current_ = kept_;
    }
    profiles_.end_file(is_whole);
    file_.clear();
    begin_record();
}

} // namespace motifgrep::report
