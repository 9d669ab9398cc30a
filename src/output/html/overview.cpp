#include "output/html/overview.hpp"

namespace motifgrep {

void Overview::on_starts(std::span<std::uint64_t const> starts, Format format) {
    Histogram& histogram = holds_reads(format) ? current_.reads : record_starts_;
    for (std::uint64_t const start : starts)
        histogram.add(start);
}

void Overview::on_record(CountedRecord const& record, PatternCounts& /*counts*/) {
    if (holds_reads(record.format)) {
        current_.reads.cover(record.length);
        return;
    }
    constexpr std::size_t most_tracks = 6;
    std::vector<Track>& tracks = current_.longest;
    auto const place = std::find_if(tracks.begin(), tracks.end(), [&](Track const& track) {
        return track.starts.length() < record.length;
    });
    if (record.length != 0 && (place != tracks.end() || tracks.size() < most_tracks)) {
        record_starts_.cover(record.length);
        tracks.insert(place, {std::string{record.id}, record.file, record_starts_});
        tracks.resize(std::min(tracks.size(), most_tracks));
    }
    if (record_starts_.length() != 0)
        record_starts_ = {};
}

void Overview::on_file(std::size_t /*file*/, bool is_whole, PatternCounts& /*counts*/) {
    if (is_whole)
        kept_ = current_;
    else
        current_ = kept_;
    record_starts_ = {};
}

} // namespace motifgrep
