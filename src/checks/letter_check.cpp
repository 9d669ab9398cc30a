#include "checks/check.hpp"

#include "alphabet/detect.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

namespace motifgrep {
namespace {

/// The characters in sequences that their alphabet lacks.
struct ForeignLetters {
    std::uint64_t count = 0;
    std::string first;     ///< The first of them and its place, in words.
    bool has_gaps = false; ///< Whether they are FASTA with the dashes or dots of an alignment.

    void add(ForeignLetters const& later) {
        *this = {count + later.count, count == 0 ? later.first : first, has_gaps || later.has_gaps};
    }
};

ForeignLetters foreign_letters_of(Batch const& batch, Alphabet alphabet, std::string_view path) {
    std::array<bool, 256> by_byte{};
    for (std::size_t byte = 0; byte < by_byte.size(); ++byte)
        by_byte[byte] = is_foreign(alphabet, static_cast<char>(byte));
    auto const is_outside_alphabet = [&](char letter) { return by_byte[byte_of(letter)]; };
    ForeignLetters foreign;
    for (Piece const& piece : batch.pieces) {
        std::string_view letters = batch.own_letters(piece);
        letters.remove_suffix(piece.ends_record && has_closing_stop(letters, alphabet) ? 1 : 0);
        foreign.has_gaps = foreign.has_gaps || (batch.format == Format::fasta &&
                                                (is_one_of('-', letters) || is_one_of('.', letters)));
        foreign.count +=
            static_cast<std::uint64_t>(std::count_if(letters.begin(), letters.end(), is_outside_alphabet));
        if (foreign.count != 0 && foreign.first.empty()) {
            auto const place = static_cast<std::size_t>(
                std::find_if(letters.begin(), letters.end(), is_outside_alphabet) - letters.begin());
            foreign.first = fmt::format("{} in {}, record {}, position {}", describe(letters[place]), path,
                                        quote(batch.id(piece)), piece.offset + place + 1);
        }
    }
    return foreign;
}

struct LetterThreadState {
    std::optional<std::size_t> file; ///< The file of the thread's last batch.
    Buffer<Code> scratch;
};

class LetterCheck final : public Check<LetterThreadState> {
public:
    using Check::Check;

    void commit_file(FileOutcome const& outcome) override {
        File const& file = open_files_[outcome.file];
        for (std::string const& warning : outcome.summary.warnings)
            warn_of_file(outcome.file, warning);
        if (file.is_doubtful)
            warn_of_file(outcome.file, "read as DNA, though most of its letters are ambiguity codes; if it "
                                       "is protein, give `--alphabet protein`"_marked);
        if (file.foreign.has_gaps)
            warn_of_file(outcome.file, "it holds '-' or '.', as an alignment does, and positions count them; "
                                       "to drop them, add `--degap`"_marked);
        foreign_.add(file.foreign);
    }

    void clear_file(std::size_t file) override { open_files_.erase(file); }

    void end_search(Completion /*completion*/) override {
        // If `--max-hits` stopped the search inside a file, its rows were written, so its warnings are due.
        for (auto const& [file, notes] : open_files_)
            commit_file({.file = file});
        if (foreign_.count != 0)
            search_.warn(fmt::format("{} outside the alphabet matched nothing; the first is {}",
                                     counted(foreign_.count, "character"), foreign_.first));
    }

private:
    struct File {
        bool is_doubtful = false;
        ForeignLetters foreign;
    };

    /// Posts the patterns' warnings ahead of a file's first rows, since `--max-hits` may end the search with
    /// those.
    void inspect_hits(Batch const& batch, BatchHits /*hits*/, Outbox& outbox,
                      LetterThreadState& state) override {
        if (std::exchange(state.file, batch.file_index) == batch.file_index)
            return;
        if (std::optional<Alphabet> const alphabet = search_.query.searched_alphabet(batch))
            outbox.post(0, [this, file = batch.file_index, alphabet, has_few = has_few_bases(batch.sample)] {
                begin_file(file, *alphabet, has_few);
            });
    }

    void inspect_batch(Batch const& batch, Findings const& findings, Outbox& outbox,
                       LetterThreadState& state) override {
        inspect_hits(batch, {}, outbox, state);
        // A scanner does not look outside the regions.
        InvalidLetters const invalid =
            search_.query.regions() ? invalid_letters_of(batch, state.scratch) : findings.invalid_letters;
        if (invalid.has_foreign || (invalid.has_dot && batch.format == Format::fasta))
            outbox.post(0, [&files = open_files_, file = batch.file_index,
                            foreign = foreign_letters_of(batch, search_.query.alphabet_of(batch),
                                                         batch.input->shown())] {
                files[file].foreign.add(foreign);
            });
    }

    InvalidLetters invalid_letters_of(Batch const& batch, Buffer<Code>& scratch) const {
        Alphabet const alphabet = search_.query.searched_alphabet(batch).value_or(Alphabet::text);
        return alphabet == Alphabet::text ? InvalidLetters{}
                                          : find_invalid_letters(alphabet, view(batch.letters), scratch);
    }

    void begin_file(std::size_t file, Alphabet alphabet, bool has_few_bases) {
        open_files_[file].is_doubtful = has_few_bases && alphabet == Alphabet::dna &&
                                        search_.query.options().alphabet == Alphabet::automatic;
        if (alphabets_.insert(alphabet).second)
            for (std::string const& warning : search_.query.prepare(alphabet).warnings)
                search_.warn(warning);
    }

    void warn_of_file(std::size_t file, std::string_view text) const {
        search_.warn(fmt::format("{}: {}", search_.inputs.files[file].shown(), text));
    }

    std::map<std::size_t, File> open_files_;
    std::set<Alphabet> alphabets_;
    ForeignLetters foreign_;
};

} // namespace

std::unique_ptr<Collector> make_letter_check(CheckedSearch const& search) {
    return std::make_unique<LetterCheck>(search);
}

} // namespace motifgrep
