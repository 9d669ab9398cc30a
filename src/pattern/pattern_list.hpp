#pragma once

#include "support/fault.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace motifgrep {

inline constexpr std::size_t pattern_count_limit = 10'000'000;
inline constexpr std::size_t literal_limit = std::size_t{16} << 20U;

/// The patterns as the user wrote them. They share one buffer, so a million cost little more than their
/// letters.
class PatternList {
public:
    /// The patterns that follow are from this file.
    void begin_file(std::string path) { files_.push_back(std::move(path)); }

    /// `line` is 0 for a pattern that is from no file. Throws `QueryError` if it is empty or past a limit.
    void add(std::string_view text, std::string_view name = {}, std::uint64_t line = 0,
             std::string_view label = {});

    [[nodiscard]] std::size_t size() const { return entries_.size(); }
    [[nodiscard]] std::string_view text(std::size_t index) const {
        return {pool_.data() + entries_[index].offset, entries_[index].text_size};
    }
    /// The pattern's name, or its text if it has none.
    [[nodiscard]] std::string_view name(std::size_t index) const {
        Entry const& entry = entries_[index];
        return entry.name_size == 0
                   ? text(index)
                   : std::string_view{pool_.data() + entry.offset + entry.text_size, entry.name_size};
    }

    /// What the pattern's file says of it beside its name, such as its gene.
    [[nodiscard]] std::string_view label(std::size_t index) const {
        Entry const& entry = entries_[index];
        return {pool_.data() + entry.offset + entry.text_size + entry.name_size, entry.label_size};
    }

    /// For messages: the pattern's name, and where it came from.
    [[nodiscard]] std::string place(std::size_t index) const;

    /// Warns of names that are not UTF-8, and of duplicates unless `may_share_names`.
    [[nodiscard]] std::vector<std::string> name_warnings(bool may_share_names = false) const;

    /// Calls `visit` with the text and the index of each pattern. A `Fault` becomes a `QueryError` that names
    /// the pattern and where it came from.
    template <typename Visit>
    void for_each(Visit visit) const {
        for (std::size_t index = 0; index < size(); ++index) {
            try {
                visit(text(index), index);
            } catch (Fault const& fault) {
                refuse(index, fault.what());
            }
        }
    }

private:
    [[noreturn]] void refuse(std::size_t index, std::string_view cause) const;

    struct Entry {
        std::size_t offset;
        std::uint64_t line;
        std::uint32_t text_size;
        std::uint32_t name_size;
        std::uint32_t label_size;
        std::uint32_t file_count;
    };

    std::string pool_;
    std::vector<Entry> entries_;
    std::vector<std::string> files_;
};

/// Collects warnings about single patterns. A large library may cause the same one a million times, so each
/// is given once, with a count.
class PatternWarnings {
public:
    explicit PatternWarnings(PatternList const& patterns) : patterns_{patterns} {}

    void add(std::size_t pattern, std::optional<std::string> const& text);
    [[nodiscard]] std::vector<std::string> messages() const;

private:
    struct Kind {
        std::string text;
        std::size_t first;
        std::size_t others = 0;
    };

    PatternList const& patterns_;
    std::vector<Kind> kinds_;
};

/// Throws a `Fault` that shows `text` with a mark under the character at `position`.
[[noreturn]] void fail_at(std::string_view text, std::size_t position, std::string_view cause);

/// Calls `fail_at` for a letter that is not DNA. Protein needs no such error, as it allows every letter.
[[noreturn]] void fail_not_dna_letter(std::string_view text, std::size_t position);

} // namespace motifgrep
