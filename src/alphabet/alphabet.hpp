#pragma once

#include <motifgrep/options.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

// The folder `alphabet` says what letters mean. A sequence is turned into small codes once, and a position of
// a pattern into a set of codes, so that case, U for T and ambiguity cost a matcher nothing.
namespace motifgrep {

/// A letter of a sequence as a small number.
using Code = std::uint8_t;
using Codes = std::span<Code const>;

/// The codes that one position of a pattern accepts: a bit for each, or for text the one byte itself.
using CodeSet = std::uint32_t;

/// Whether a set has exactly one code. `std::has_single_bit` may compile to a call, which is too slow for
/// every letter of a large pattern file.
constexpr bool is_single(CodeSet set) {
    return set != 0 && (set & (set - 1)) == 0;
}

// The alphabets as types, so that a matcher's tables and packing are fixed at compile time.
//   size           the number of codes
//   literal_size   a literal holds only codes below this
//   bits           what a letter of a literal takes in a packed word
//   variety        about one in so many pairs of letters of real data is equal

struct Dna {
    static constexpr Alphabet kind = Alphabet::dna;
    /// The letter of each code. The four bases come first, so that two bits tell them apart.
    static constexpr std::string_view letters = "ACGTRYSWKMBDHVN";
    /// The code of invalid and masked letters, and of the separator between records.
    static constexpr Code nothing = 15;
    static constexpr std::size_t size = 16;
    static constexpr std::size_t literal_size = 4;
    static constexpr unsigned bits = 2;
    static constexpr double variety = 4;
    static constexpr bool accepts(CodeSet set, Code code) { return ((set >> code) & 1U) != 0; }
    static constexpr CodeSet only(Code code) { return CodeSet{1} << code; }
};

struct Protein {
    static constexpr Alphabet kind = Alphabet::protein;
    /// The letter of each code. A code is the letter's rank in SeqAn3's `aa27`.
    static constexpr std::string_view letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ*";
    static constexpr Code nothing = 27;
    static constexpr std::size_t size = 28;
    static constexpr std::size_t literal_size = 27;
    static constexpr unsigned bits = 5;
    static constexpr double variety = 16;
    static constexpr bool accepts(CodeSet set, Code code) { return ((set >> code) & 1U) != 0; }
    static constexpr CodeSet only(Code code) { return CodeSet{1} << code; }
};

struct Text {
    static constexpr Alphabet kind = Alphabet::text;
    static constexpr std::size_t size = 256;
    static constexpr std::size_t literal_size = 256;
    static constexpr unsigned bits = 8;
    static constexpr double variety = 8;
    static constexpr bool accepts(CodeSet set, Code code) { return set == code; }
    static constexpr CodeSet only(Code code) { return code; }
};

/// Calls `function` with a value of the type that stands for `alphabet`.
template <typename Function>
decltype(auto) with_alphabet(Alphabet alphabet, Function&& function) {
    if (alphabet == Alphabet::dna)
        return function(Dna{});
    if (alphabet == Alphabet::protein)
        return function(Protein{});
    return function(Text{});
}

constexpr bool accepts(Alphabet alphabet, CodeSet set, Code code) {
    return alphabet == Alphabet::text ? Text::accepts(set, code) : Dna::accepts(set, code);
}

constexpr std::string_view name_of(Alphabet alphabet) {
    switch (alphabet) {
    case Alphabet::dna: return "dna";
    case Alphabet::protein: return "protein";
    case Alphabet::text: return "text";
    default: return "auto";
    }
}

/// Whether a protein ends in a stop, which gene callers write as `*` or a dot. A pattern that is anchored at
/// the end may then end either before or after the stop.
constexpr bool has_closing_stop(std::string_view record, Alphabet alphabet) {
    return alphabet == Alphabet::protein && (record.ends_with('*') || record.ends_with('.'));
}

/// Views text as codes. It needs no encoding, since each byte is its own code.
inline Codes as_codes(std::string_view text) {
    return {reinterpret_cast<Code const*>(text.data()), text.size()};
}

/// `both` is its own opposite.
constexpr Strand opposite(Strand strand) {
    if (strand == Strand::both)
        return strand;
    return strand == Strand::plus ? Strand::minus : Strand::plus;
}

} // namespace motifgrep
