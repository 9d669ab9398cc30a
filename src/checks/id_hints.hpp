#pragma once

#include "pipeline/collector.hpp"

namespace motifgrep {

/// For a warning of what was not found.
constexpr std::string_view remark_on(Completion completion) {
    return completion == Completion::whole ? "" : " (not every file could be read)";
}

/// For a file that names records which the input lacks. `others` are some ids that only the input has, which
/// may show that the two spell them differently.
std::string missing_ids_warning(std::string_view path, std::span<std::string_view const> missing,
                                std::size_t all, std::span<std::string const> others, Completion completion);

} // namespace motifgrep
