#include "scan/regex/strand_texts.hpp"

#include "alphabet/seqan_tables.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

/// The size of a block: whole codons, and few enough to stay in the cache.
constexpr std::size_t letters_at_once = std::size_t{3} << 12U;
constexpr std::size_t most_kept_letters = std::size_t{1} << 19U;

using Spelling = std::array<char, Protein::size>;

Spelling spelling_of(std::string_view letters, bool is_complement) {
    Spelling spelling{};
    spelling.fill('\n');
    for (std::size_t code = 0; code < letters.size(); ++code)
        spelling[code] = letters[is_complement ? seqan_tables.complement[code] : code];
    return spelling;
}

} // namespace

InvalidLetters StrandTexts::read(std::string_view letters, Alphabet alphabet, Strand strand) {
    frames_.clear();
    if (alphabet == Alphabet::text) {
        frames_.push_back({0, letters});
        return {};
    }
    for (std::size_t skipped = 0; skipped < codon_width_; ++skipped) {
        texts_[skipped].clear();
        texts_[skipped].reserve(letters.size() / codon_width_);
    }
    InvalidLetters invalid_letters;
    for (std::size_t done = 0; done < letters.size(); done += letters_at_once) {
        // The last codons of two frames reach into the next block.
        std::size_t const length = std::min(letters_at_once + codon_width_ - 1, letters.size() - done);
        std::size_t const begin = strand == Strand::minus ? letters.size() - done - length : done;
        invalid_letters |= read_block(letters.substr(begin, length), alphabet, strand);
    }
    for (std::size_t skipped = 0; skipped < std::min(codon_width_, letters.size()); ++skipped)
        frames_.push_back({skipped, view(texts_[skipped])});
    return invalid_letters;
}

void StrandTexts::release() {
    frames_.clear();
    if (texts_[0].capacity() * codon_width_ > most_kept_letters)
        texts_ = {};
}

InvalidLetters StrandTexts::read_block(std::string_view letters, Alphabet alphabet, Strand strand) {
    InvalidLetters const invalid_letters = encode(alphabet, letters, codes_);
    if (options_.skip_masked)
        mask_lower_case(alphabet, letters, codes_);
    bool const is_minus = strand == Strand::minus;
    static Spelling const bases = spelling_of(Dna::letters, false);
    static Spelling const complements = spelling_of(Dna::letters, true);
    static Spelling const residues = spelling_of(Protein::letters, false);
    char const* spelling = residues.data();
    if (alphabet == Alphabet::dna && !genetic_code_)
        spelling = is_minus ? complements.data() : bases.data();
    auto const spell = [spelling](Code code) { return spelling[code]; };
    for (std::size_t skipped = 0; skipped < std::min(codon_width_, codes_.size()); ++skipped) {
        Codes codes = codes_;
        if (genetic_code_) {
            std::size_t const length = (codes.size() - skipped) / 3 * 3;
            genetic_code_->translate(
                codes.subspan(is_minus ? codes.size() - skipped - length : skipped, length), strand,
                residues_);
            codes = residues_;
        }
        char* const text = grow(texts_[skipped], codes.size());
        if (is_minus)
            std::transform(codes.rbegin(), codes.rend(), text, spell);
        else
            std::transform(codes.begin(), codes.end(), text, spell);
    }
    return invalid_letters;
}

} // namespace motifgrep
