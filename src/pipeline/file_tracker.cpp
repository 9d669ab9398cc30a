#include "pipeline/file_tracker.hpp"

#include "alphabet/detect.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {

FileTracker::Entry FileTracker::entry_for(Batch const& batch, std::uint64_t hits, Oddities oddities) const {
    Entry entry{.hits = hits};
    std::vector<Regions::Named const*> found;
    for (std::size_t index = 0; query_.regions() && index < batch.pieces.size(); ++index) {
        Piece const& piece = batch.pieces[index];
        query_.regions()->find(batch, index, found);
        for (Regions::Named const* const named : found) {
            entry.region_ids.push_back(named->number);
            if (piece.ends_record && named->ranges.back().begin >= piece.length_so_far() &&
                entry.outrun_id.empty())
                entry.outrun_id = named->name;
        }
    }
    if (batch.sample_size == 0 || !query_.shape().keeps_letters)
        return entry;
    entry.alphabet = query_.alphabet_of(batch);
    entry.is_alphabet_doubtful = query_.options().alphabet == Alphabet::automatic &&
                                 entry.alphabet == Alphabet::dna && has_few_bases(batch.sample);
    if (oddities.has_foreign || (oddities.has_dot && batch.format == Format::fasta))
        entry.foreign = foreign_letters_of(batch, *entry.alphabet, inputs_.paths[batch.file_index]);
    return entry;
}

void FileTracker::add(Entry const& entry) {
    if (entry.alphabet && alphabets_met_.insert(*entry.alphabet).second)
        for (std::string const& warning : query_.prepare(*entry.alphabet).warnings)
            observer_.on_warning(warning);
    file_ = {entry.alphabet, entry.is_alphabet_doubtful, file_.hits + entry.hits, file_.foreign};
    file_.foreign.add(entry.foreign);
    for (std::size_t const number : entry.region_ids)
        has_seen_region_id_[number] = true;
    if (outrun_id_.empty())
        outrun_id_ = entry.outrun_id;
    foreign_.add(entry.foreign);
}

void FileTracker::end_file(std::size_t file, FileSummary const& summary) {
    auto const warn = [&](std::string_view text) {
        observer_.on_warning(fmt::format("{}: {}", shown_path(inputs_.paths[file]), text));
    };
    for (std::string const& warning : summary.warnings)
        warn(warning);
    if (file_.is_alphabet_doubtful)
        warn("read as DNA, though most of its letters are ambiguity codes; if it is protein, give --alphabet "
             "protein");
    if (file_.foreign.has_gaps)
        warn(
            "it holds '-' or '.', as an alignment does, and positions count them; to drop them, add --degap");
    observer_.on_file_end(outcome(file, summary));
    ties_ += file_ties_;
    last_file_ = file;
    drop_file();
}

void FileTracker::finish() const {
    // A search that was stopped early cannot know which ids are missing.
    if (query_.regions() && last_file_ == inputs_.paths.size() - 1) {
        for (std::string const& warning : query_.regions()->warnings())
            observer_.on_warning(warning);
        std::vector<bool> const& seen = has_seen_region_id_;
        if (auto const first = std::find(seen.begin(), seen.end(), false); first != seen.end())
            observer_.on_warning(fmt::format(
                "{}: no record has {} of its {} ids; the first is {}", shown_path(query_.options().regions),
                std::count(first, seen.end(), false), seen.size(),
                quote(query_.regions()->names()[static_cast<std::size_t>(first - seen.begin())])));
    }
    if (!outrun_id_.empty())
        observer_.on_warning(
            fmt::format("{}: a region of {} starts past the end of that record; is it of another assembly?",
                        shown_path(query_.options().regions), quote(outrun_id_)));
    if (ties_ != 0)
        observer_.on_warning(
            fmt::format("{} record{} kept no hit, because different patterns tied for the best", ties_,
                        ties_ == 1 ? "" : "s"));
    if (foreign_.count != 0)
        observer_.on_warning(foreign_.warning());
}

} // namespace motifgrep
