#include "pattern/pattern_list.hpp"

#include "io/fault.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace motifgrep {

void PatternList::add(std::string_view text, std::string_view name, std::uint64_t line) {
    entries_.push_back({pool_.size(), line, static_cast<std::uint32_t>(text.size()),
                        static_cast<std::uint32_t>(name.size()), files_.size()});
    pool_.append(text).append(name);
    if (text.empty())
        refuse(size() - 1, "it is empty");
    if (text.size() > literal_limit)
        refuse(size() - 1, "it is longer than the limit of 16 Mb");
    if (size() > pattern_count_limit)
        refuse(size() - 1, "it is past the limit of ten million patterns");
}

void PatternList::refuse(std::size_t index, std::string_view cause) const {
    Entry const& entry = entries_[index];
    std::string const origin =
        entry.line == 0 ? ""
                        : fmt::format("{}: line {}: ", shown_path(files_[entry.file_count - 1]), entry.line);
    throw QueryError(fmt::format("{}pattern {}: {}", origin, quote(name(index)), cause));
}

} // namespace motifgrep
