#pragma once

#include <optional>
#include <string_view>

namespace motifgrep {

/// Tells by their ids whether two reads are mates. Either the ids are equal apart from a closing `/1` or
/// `/2`, or they end in `.1` and `.2`, or in `_1` and `_2`. Those last endings are also used to number reads,
/// so two files that are one read out of step could pass for mates. Therefore the first pair sets the style,
/// and all later pairs must follow it.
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

    /// Words to add to the error about two reads, if they fail only because the first pair had another style.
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
