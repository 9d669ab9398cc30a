#include "pattern/pattern_list.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <utility>

namespace motifgrep {

void PatternList::add(std::string_view text, std::string_view name, std::uint64_t line,
                      std::string_view label) {
    entries_.push_back({pool_.size(), line, static_cast<std::uint32_t>(text.size()),
                        static_cast<std::uint32_t>(name.size()), static_cast<std::uint32_t>(label.size()),
                        static_cast<std::uint32_t>(files_.size())});
    pool_.append(text).append(name).append(label);
    if (text.empty())
        refuse(size() - 1, "it is empty");
    if (text.size() > literal_limit)
        refuse(size() - 1, "it is longer than the limit of 16 Mb");
    if (size() > pattern_count_limit)
        refuse(size() - 1, "it is past the limit of ten million patterns");
}

std::string PatternList::place(std::size_t index) const {
    Entry const& entry = entries_[index];
    std::string const origin =
        entry.line == 0 ? ""
                        : fmt::format("{}: line {}: ", shown_path(files_[entry.file_count - 1]), entry.line);
    return fmt::format("{}pattern {}", origin, quote(name(index)));
}

std::vector<std::string> PatternList::name_warnings(bool may_share_names) const {
    PatternWarnings warnings{*this};
    // An open hash table of indexes plus one: a set of strings would take longer than reading the file.
    std::vector<std::uint32_t> slots(std::bit_ceil(2 * size()));
    for (std::size_t index = 0; index < size(); ++index) {
        if (entries_[index].name_size == 0)
            continue;
        if (!is_utf8(name(index)))
            warnings.add(index, "its name is not UTF-8, and is kept byte for byte; save the file as UTF-8");
        std::size_t slot = std::hash<std::string_view>{}(name(index)) & (slots.size() - 1);
        while (slots[slot] != 0 && name(slots[slot] - 1) != name(index))
            slot = (slot + 1) & (slots.size() - 1);
        if (std::exchange(slots[slot], index + 1) != 0 && !may_share_names)
            warnings.add(index, "an earlier pattern has the same name, so their rows look alike");
    }
    return warnings.messages();
}

void PatternList::refuse(std::size_t index, std::string_view cause) const {
    throw QueryError(fmt::format("{}: {}", place(index), cause));
}

void PatternWarnings::add(std::size_t pattern, std::optional<std::string> const& text) {
    if (!text)
        return;
    auto const kind =
        std::find_if(kinds_.begin(), kinds_.end(), [&](Kind const& each) { return each.text == *text; });
    if (kind == kinds_.end())
        kinds_.push_back({*text, pattern});
    else
        ++kind->others;
}

std::vector<std::string> PatternWarnings::messages() const {
    std::vector<std::string> messages;
    for (Kind const& kind : kinds_)
        messages.push_back(fmt::format("{}{}: {}", patterns_.place(kind.first),
                                       kind.others == 0 ? "" : fmt::format(" and {} more", kind.others),
                                       kind.text));
    return messages;
}

void fail_at(std::string_view text, std::size_t position, std::string_view cause) {
    constexpr std::size_t context = 40;
    std::size_t const begin = position - std::min(position, context);
    std::string shown{text.substr(begin, 2 * context)};
    std::replace_if(shown.begin(), shown.end(), is_control, '?');
    throw Fault(fmt::format("character {}: {}\n    {}\n    {:>{}}", position + 1, cause, shown, '^',
                            position - begin + 1));
}

void fail_not_dna_letter(std::string_view text, std::size_t position) {
    fail_at(text, position,
            fmt::format(
                "{} is not a DNA letter; for a peptide in DNA add `--translate`, and if the file is protein, "
                "give `--alphabet protein`; for the proteins of an annotated genome, add `--proteins`"_marked,
                describe(text[position])));
}

} // namespace motifgrep
