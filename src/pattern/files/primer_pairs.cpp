#include "pattern/files/primer_pairs.hpp"

#include "pattern/files/pattern_file.hpp"
#include "pattern/sheet/cell_content.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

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

void PrimerList::add_pair(PatternEntry const& entry) {
    std::string const pair =
        entry.name.empty() ? fmt::format("{}/{}", entry.text, entry.reverse) : std::string{entry.name};
    patterns_.add(entry.text, pair + "_F", entry.line, entry.label);
    patterns_.add(entry.reverse, pair + "_R", entry.line, entry.label);
    for (PrimerRole const role : {PrimerRole::forward, PrimerRole::reverse})
        primers_.push_back({.name = PrimerName{pair, role}, .lengths = entry.lengths});
}

void PrimerList::add_oligo(PatternEntry const& entry) {
    std::string name{entry.name};
    Primer primer{parse_primer_name(name)};
    if (!entry.direction.empty()) {
        // Beside a column of directions, a name such as EGFR has no role in it.
        bool const states_role = primer.name && name.size() > primer.name->stem.size() &&
                                 is_one_of(name[primer.name->stem.size()], "_. -");
        if (!states_role)
            primer.name = parse_primer_name(name.append("_").append(entry.direction));
    }
    if (primer.name && primer.name->role == PrimerRole::probe) {
        probes_.push_back(name);
        return;
    }
    // The two primers of an amplicon may be from different designs, so that only its number is the same.
    if (primer.name && !entry.reference.empty())
        if (std::string const number = primer.name->stem.substr(primer.name->stem.rfind('_') + 1);
            is_whole_number(number))
            primer.amplicon = fmt::format("{}\t{}", entry.reference, number);
    patterns_.add(entry.text, name, entry.line, entry.label);
    primers_.push_back(std::move(primer));
}

FileNotes PrimerList::add_file(std::string const& path, PatternFileOptions options) {
    options.takes_pairs = true;
    patterns_.begin_file(path);
    return read_entries(path, options, [this](PatternEntry const& entry) {
        entry.reverse.empty() ? add_oligo(entry) : add_pair(entry);
    });
}

/// Adds the numbers to the stems where they match: `abc_F1`, `abc_R1`, `abc_F2` and `abc_R2` are two pairs.
/// Numbers that do not match mark alternative primers of one pair.
void PrimerList::keep_numbers_that_pair() {
    std::map<std::string, std::array<std::set<std::string>, 2>> numbers;
    for (Primer const& primer : primers_)
        numbers[primer.name->stem]
            .at(static_cast<std::size_t>(primer.name->role))
            .insert(primer.name->number);
    for (Primer& primer : primers_)
        if (auto const& [forward, reverse] = numbers[primer.name->stem];
            forward == reverse && forward.size() > 1 && !primer.name->number.empty())
            primer.name->stem += '_' + primer.name->number;
}

/// If there is just one forward and one reverse primer, pairs them whatever their names. Primers such as 515F
/// and 806R are named after their positions, and share no stem.
void PrimerList::join_the_only_two() {
    if (primers_.size() != 2)
        return;
    PrimerName& first = *primers_[0].name;
    PrimerName& second = *primers_[1].name;
    std::size_t const forward = first.role == PrimerRole::forward ? 0 : 1;
    if (first.role != second.role && primers_[0].amplicon.empty() &&
        (first.stem != second.stem || first.stem.empty()))
        first.stem = second.stem = fmt::format("{}/{}", patterns_.name(forward), patterns_.name(1 - forward));
}

PrimerPairs PrimerList::into_pairs() && {
    if (primers_.empty())
        throw QueryError("there are only probes, and no primers");
    patterns_.for_each([&](std::string_view /*text*/, std::size_t index) {
        if (!primers_[index].name)
            throw Fault(
                "its name does not say which pair it belongs to; end the names of a pair in _F and _R, or "
                "give a name and two primers in each row");
    });
    keep_numbers_that_pair();
    join_the_only_two();
    PrimerPairs result{.warnings = patterns_.name_warnings()};
    std::map<std::string, std::uint32_t> numbers;
    std::vector<std::array<bool, 2>> has_role;
    for (std::size_t index = 0; index < primers_.size(); ++index) {
        auto const& [name, amplicon, lengths] = primers_[index];
        auto const [found, is_new] =
            numbers.try_emplace(amplicon.empty() ? name->stem : amplicon, result.pairs.size());
        if (is_new) {
            result.pairs.push_back({.name = name->stem, .lengths = lengths});
            has_role.emplace_back();
        }
        PrimerPairs::Pair& pair = result.pairs[found->second];
        if (!std::exchange(has_role[found->second].at(static_cast<std::size_t>(name->role)), true) &&
            name->role == PrimerRole::forward)
            pair.name = name->stem;
        if (pair.label.empty())
            pair.label = patterns_.label(index);
        result.members.push_back({found->second, name->role});
    }
    patterns_.for_each([&](std::string_view /*text*/, std::size_t index) {
        auto const [pair, role] = result.members[index];
        if (!has_role[pair][0] || !has_role[pair][1])
            throw Fault(fmt::format(
                "pair {} has no {} primer; the names of a pair must be the same but for _F and _R",
                quote(result.pairs[pair].name), role == PrimerRole::forward ? "reverse" : "forward"));
    });
    if (!probes_.empty())
        result.warnings.push_back(
            fmt::format("{} left out, as only primers make a product: {}{}",
                        probes_.size() == 1 ? "a probe is" : counted(probes_.size(), "probe") + " are",
                        quote(probes_.front()), probes_.size() == 1 ? "" : " and others"));
    result.primers = std::move(patterns_);
    return result;
}

} // namespace motifgrep
