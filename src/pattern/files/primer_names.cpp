#include "pattern/files/primer_names.hpp"

#include "pattern/sheet/column_titles.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <array>

namespace motifgrep {
namespace {

std::string either(std::string words) {
    std::replace(words.begin(), words.end(), ' ', '|');
    return words;
}

/// The forms of names, the surest first. Each has the groups `stem`, `role` and `number`.
std::array<RE2, 4> const& name_forms() {
    static std::string const primer = either(fmt::format("{} {}", forward_words, reverse_words));
    static std::string const any = fmt::format("(?P<role>{}|{})", primer, either(std::string{probe_words}));
    // bedtools adds the place and the strand.
    static std::string const end = R"((?:[_-](?:alt\w*|\d+))?(?:::.*|\([+-]\))?)";
    static std::array<RE2, 4> const forms{{
        // abc_F, abc_RIGHT_alt1, abc-R2
        {fmt::format(R"((?is)(?P<stem>.+)[_. -]{}(?P<number>\d*){})", any, end), RE2::Latin1},
        // abcF, abcRev2
        {fmt::format(
             R"((?s)(?P<stem>.*?)(?P<role>F(?i:wd?|or|orward|p)?|R(?i:v|ev|everse|p)?|\BP(?i:robe)?)(?P<number>\d*){})",
             end),
         RE2::Latin1},
        // Fwd_abc, forward
        {fmt::format(R"((?is)(?P<role>{})(?P<number>\d*)(?:[_. -](?P<stem>.+))?)", primer), RE2::Latin1},
        // 27f, 515F_Parada, 806RB
        {R"((?is)(?P<stem>\D{0,5}\d+)(?P<role>[FR])(?P<number>)(?:[A-Z]?|[_. -].*))", RE2::Latin1},
    }};
    return forms;
}

} // namespace

std::optional<PrimerName> parse_primer_name(std::string const& name) {
    for (RE2 const& form : name_forms()) {
        std::array<re2::StringPiece, 4> groups;
        if (!form.Match(name, 0, name.size(), RE2::ANCHOR_BOTH, groups.data(), groups.size()))
            continue;
        auto const group = [&](char const* title) {
            return std::string{groups.at(static_cast<std::size_t>(form.NamedCapturingGroups().at(title)))};
        };
        PrimerRole role = is_word_of(reverse_words, group("role")) ? PrimerRole::reverse : PrimerRole::probe;
        if (is_word_of(forward_words, group("role")))
            role = PrimerRole::forward;
        return PrimerName{group("stem"), role, group("number")};
    }
    return std::nullopt;
}

} // namespace motifgrep
