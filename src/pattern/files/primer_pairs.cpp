#include "pattern/files/primer_pairs.hpp"

#include "support/text.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

#include <array>
#include <map>

namespace motifgrep {

void add_primer_pair(PatternList& primers, std::string_view forward, std::string_view reverse,
                     std::string_view name, std::uint64_t line, std::string_view label) {
    std::string const pair = name.empty() ? fmt::format("{}/{}", forward, reverse) : std::string{name};
    primers.add(forward, pair + "_F", line, label);
    primers.add(reverse, pair + "_R", line, label);
}

PrimerPairs pair_primers(PatternList primers) {
    RE2 const ending{
        R"((?is)(.+)[_. -](?:(F|FW|FWD|FOR|FORWARD|LEFT)|R|RV|REV|REVERSE|RIGHT)(?:[_-](?:alt\w*|\d+))?)",
        RE2::Latin1};
    PrimerPairs pairs;
    std::map<std::string, std::uint32_t> numbers;
    std::vector<std::array<bool, 2>> has_role;
    primers.for_each([&](std::string_view /*text*/, std::size_t index) {
        std::string name;
        std::string forward;
        if (!RE2::FullMatch(std::string{primers.name(index)}, ending, &name, &forward))
            throw Fault(
                "its name does not say which pair it belongs to; end the names of a pair in _F and _R, or "
                "give a name and two primers in each row");
        auto const [found, is_new] = numbers.try_emplace(name, pairs.names.size());
        if (is_new) {
            pairs.names.push_back(name);
            has_role.emplace_back();
        }
        pairs.members.push_back({found->second, forward.empty() ? PrimerRole::reverse : PrimerRole::forward});
        has_role[found->second][forward.empty() ? 1 : 0] = true;
    });
    primers.for_each([&](std::string_view /*text*/, std::size_t index) {
        auto const [pair, role] = pairs.members[index];
        if (!has_role[pair][0] || !has_role[pair][1])
            throw Fault(fmt::format("pair {} has no {} primer", quote(pairs.names[pair]),
                                    role == PrimerRole::forward ? "reverse" : "forward"));
    });
    pairs.primers = std::move(primers);
    return pairs;
}

} // namespace motifgrep
