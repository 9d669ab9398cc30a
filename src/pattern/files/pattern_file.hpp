#pragma once

#include "pattern/pattern_list.hpp"

#include <motifgrep/options.hpp>

namespace motifgrep {

/// What the patterns of a file are for. Digits belong to an expression, and in free text commas do too.
enum class Subject : std::uint8_t { sequence, sequence_expression, free_text };

inline Subject subject_of(Options const& options) {
    if (options.alphabet == Alphabet::text)
        return Subject::free_text;
    return options.syntax == Syntax::regex ? Subject::sequence_expression : Subject::sequence;
}

struct PatternFileOptions {
    Subject subject = Subject::sequence;
    std::string column;       ///< The title or number of a sheet's column of patterns; empty to find it.
    bool takes_pairs = false; ///< Whether a row may hold two primers.
};

/// Adds the patterns of a FASTA file, a PROSITE file or a sheet, and returns what the user should be warned
/// of. Throws `InputError` if the file cannot be read, `QueryError` if it is malformed.
std::vector<std::string> read_pattern_file(std::string const& path, PatternFileOptions const& options,
                                           PatternList& patterns);

} // namespace motifgrep
