#include "scan/regex/strand_texts.hpp"

#include "alphabet/encode.hpp"
#include "alphabet/seqan_tables.hpp"

#include <algorithm>

namespace motifgrep {

StrandTexts::StrandTexts(Options const& options) : options_{options} {
    if (options.translate)
        genetic_code_.emplace(options.genetic_code);
}

bool StrandTexts::read(std::string_view letters, Alphabet alphabet) {
    strands_.clear();
    if (alphabet == Alphabet::text) {
        strands_.push_back({Strand::plus, 0, letters});
        return false;
    }
    bool const has_foreign = encode(alphabet, letters, codes_);
    if (options_.skip_masked)
        mask_lower_case(alphabet, letters, codes_);
    if (options_.strand != Strand::minus)
        read_strand(Strand::plus, alphabet);
    if (options_.strand != Strand::plus && alphabet == Alphabet::dna)
        read_strand(Strand::minus, alphabet);
    return has_foreign;
}

void StrandTexts::read_strand(Strand strand, Alphabet alphabet) {
    bool const is_minus = strand == Strand::minus;
    std::string_view const letters =
        alphabet == Alphabet::dna && !genetic_code_ ? Dna::letters : Protein::letters;
    std::array<char, Protein::size> spelling{};
    spelling.fill('\n');
    for (std::size_t code = 0; code < letters.size(); ++code)
        spelling[code] = letters[is_minus && !genetic_code_ ? seqan_tables.complement[code] : code];

    for (std::size_t skipped = 0; skipped < std::min<std::size_t>(genetic_code_ ? 3 : 1, codes_.size());
         ++skipped) {
        Codes codes = codes_;
        if (genetic_code_) {
            std::size_t const length = (codes.size() - skipped) / 3 * 3;
            genetic_code_->translate(
                codes.subspan(is_minus ? codes.size() - skipped - length : skipped, length), strand,
                residues_);
            codes = residues_;
        }
        Bytes& text = texts_[strands_.size()];
        text.resize(codes.size());
        auto const spell = [&](Code code) { return spelling[code]; };
        if (is_minus)
            std::transform(codes.rbegin(), codes.rend(), text.begin(), spell);
        else
            std::transform(codes.begin(), codes.end(), text.begin(), spell);
        strands_.push_back({strand, skipped, view(text)});
    }
}

} // namespace motifgrep
