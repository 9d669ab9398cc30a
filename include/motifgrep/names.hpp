#pragma once

#include <motifgrep/searcher.hpp>

// What `motifgrep names` finds in headers. Both functions throw `QueryError` and `InputError`.
namespace motifgrep {

enum class HeaderField : std::uint8_t { name, organism, gene };

/// Where a given name counts: as a word of the header, anywhere in it, or as the whole protein name.
enum class NameExtent : std::uint8_t { word, substring, exact };

struct TallyOptions {
    HeaderField field = HeaderField::name;
    unsigned threads = 0;
};

struct NameOptions {
    NameExtent match = NameExtent::word;
    bool ignore_case = false;
    bool regex = false;
    unsigned threads = 0;
};

/// Gives each value of a field with its number as `hits`, the commonest first. There is no tally by record.
MOTIFGREP_EXPORT void tally_names(InputFiles const& files, TallyOptions const& options, Grouping grouping,
                                  CountCallback const& on_row, Control const& control = {});

/// Gives how often each of the names occurs, zeros too. There are no counts by record.
MOTIFGREP_EXPORT void count_names(PatternSources const& names, InputFiles const& files,
                                  NameOptions const& options, Grouping grouping, CountCallback const& on_row,
                                  Control const& control = {});

} // namespace motifgrep
