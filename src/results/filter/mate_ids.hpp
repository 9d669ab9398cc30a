#pragma once

#include <optional>
#include <string_view>

namespace motifgrep {

/// Tells whether two reads are mates by their ids. These are equal but for a closing `/1` or `/2`, or else
/// they end in `.1` and `.2`, or `_1` and `_2`. Those endings also number reads, so that files one read out
/// of step would pass for mates; hence the first pair sets the style, and all others must follow it.
class MateIds {
public:
    bool are_mates(std::string_view first, std::string_view second) {
        if (!separator_) {
            char const before_number = first.size() < 2 ? '/' : first[first.size() - 2];
            separator_ =
                first != second && (before_number == '.' || before_number == '_') ? before_number : '/';
        }
        if (separator_ == '/')
            return without(first, "12") == without(second, "12");
        return without(first, "1") != first && without(second, "2") != second &&
               without(first, "1") == without(second, "2");
    }

    /// For the message about two reads that are no mates: why, if they would be in another file.
    [[nodiscard]] static std::string_view remark_on(std::string_view first, std::string_view second) {
        return MateIds{}.are_mates(first, second) ? "; the ids of all pairs must end as those of the first do"
                                                  : "";
    }

private:
    [[nodiscard]] std::string_view without(std::string_view id, std::string_view numbers) const {
        bool const is_numbered = id.size() >= 2 && id[id.size() - 2] == separator_ &&
                                 numbers.find(id.back()) != std::string_view::npos;
        return id.substr(0, id.size() - (is_numbered ? 2 : 0));
    }

    std::optional<char> separator_;
};

} // namespace motifgrep
