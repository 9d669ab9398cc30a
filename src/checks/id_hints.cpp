#include "checks/check.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <map>

namespace motifgrep {
namespace {

/// What `chr1` and `1`, `chrM` and `MT`, or `NC_001416.1` and `NC_001416` have in common.
std::string stem_of(std::string_view id) {
    std::string stem = to_upper(id.substr(0, id.rfind('.')));
    stem.erase(0, stem.starts_with("CHR") ? 3 : 0);
    return stem == "M" ? "MT" : stem;
}

} // namespace

std::string missing_ids_warning(std::string_view path, std::span<std::string_view const> missing,
                                std::size_t listed_count, std::span<std::string const> others,
                                Completion completion) {
    std::string text =
        listed_count == 1
            ? fmt::format("{}: its sequence name is not in the input: {}", path, quote(missing.front()))
            : fmt::format("{}: {} of its {} sequence names {} not in the input{} {}", path, missing.size(),
                          listed_count, missing.size() == 1 ? "is" : "are",
                          missing.size() == 1 ? ":" : "; the first is", quote(missing.front()));
    text += failed_files_remark(completion);
    std::map<std::string, std::string_view> by_stem;
    for (std::string const& id : others)
        by_stem.emplace(stem_of(id), id);
    for (std::string_view const id : missing)
        if (auto const twin = by_stem.find(stem_of(id)); twin != by_stem.end())
            return fmt::format("{}\n    it has {} where the input has {}; the names must be the same", text,
                               quote(id), quote(twin->second));
    if (missing.size() == listed_count && !others.empty())
        return fmt::format("{}\n    the input's first record is {}", text, quote(others.front()));
    return text;
}

} // namespace motifgrep
