#include "annotation/formats/readers.hpp"

#include "alphabet/alphabet.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

class LocationReader {
public:
    LocationReader(std::string_view text, std::size_t circle) : whole_{text}, rest_{text}, circle_{circle} {}

    FeatureParts read() && {
        do
            read_element();
        while (close_operators());
        if (!rest_.empty() || !open_.empty())
            refuse("its brackets do not match");
        return is_placed_ ? std::move(parts_) : FeatureParts{};
    }

private:
    struct Operator {
        bool is_complement;
        std::size_t first_part;
    };

    [[noreturn]] void refuse(std::string_view cause) const {
        throw Fault(fmt::format("the location {} cannot be read: {}", quote(whole_), cause));
    }

    bool take(std::string_view word) {
        bool const is_there = rest_.starts_with(word);
        rest_.remove_prefix(is_there ? word.size() : 0);
        return is_there;
    }

    /// Reads any opening operators, such as `join(`, and then one range.
    void read_element() {
        for (bool is_complement = false;
             (is_complement = take("complement(")) || take("join(") || take("order(");) {
            open_.push_back({is_complement, parts_.size()});
            if (open_.size() > location_depth_limit)
                refuse(fmt::format("it is nested more than {} deep", location_depth_limit));
        }
        // Brackets here are those of gap(100), bond(1,5) or the old (10.20).
        std::size_t size = 0;
        for (std::size_t depth = 0; size < rest_.size() && (depth != 0 || !is_one_of(rest_[size], ",)"));
             ++size)
            depth = rest_[size] == '(' ? depth + 1 : depth - (rest_[size] == ')' ? 1 : 0);
        read_range(rest_.substr(0, size));
        rest_.remove_prefix(size);
    }

    /// Returns whether another element follows.
    bool close_operators() {
        for (; !open_.empty() && take(")"); open_.pop_back()) {
            if (!open_.back().is_complement)
                continue;
            std::span const inside = std::span{parts_}.subspan(open_.back().first_part);
            std::reverse(inside.begin(), inside.end());
            for (FeaturePart& part : inside)
                part.strand = opposite(part.strand);
        }
        return !open_.empty() && take(",");
    }

    static bool is_elsewhere_or_unknown(std::string_view range) {
        std::size_t const dot = range.find('.');
        bool const is_one_of_several =
            dot != std::string_view::npos && range.find("..") != dot && consists_of("0123456789.", range);
        return is_one_of_several || range.find_first_of(":^?") != std::string_view::npos ||
               range.starts_with('(') || contains(range, "..(") || range.starts_with("gap(") ||
               range.starts_with("bond(") || contains(range, "one-of(");
    }

    void read_range(std::string_view range) {
        if (read_plain_range(range))
            return;
        if (!is_elsewhere_or_unknown(range))
            refuse(range.empty()
                       ? "a range is missing"
                       : fmt::format("{} is not a position or a range such as 12..78", quote(range)));
        is_placed_ = false;
    }

    bool read_plain_range(std::string_view range) {
        std::size_t const dots = range.find("..");
        std::string_view const left = range.substr(0, dots);
        std::string_view const right = dots == std::string_view::npos ? range : range.substr(dots + 2);
        std::size_t const first = position_of(left);
        std::size_t const last = position_of(right);
        if (first == 0 || last == 0)
            return false;
        FeaturePart const part{.span = {first - 1, last},
                               .is_open_left = left.starts_with('<'),
                               .is_open_right = is_one_of('>', right)};
        if (first <= last) {
            parts_.push_back(part);
        } else if (first <= circle_) {
            // Plasmid editors write a feature across the origin as 4000..200.
            parts_.push_back({.span = {first - 1, circle_}, .is_open_left = part.is_open_left});
            parts_.push_back({.span = {0, last}, .is_open_right = part.is_open_right});
        } else {
            is_placed_ = false;
        }
        return true;
    }

    /// Returns 0 unless the text is a valid position.
    static std::size_t position_of(std::string_view text) {
        text.remove_prefix(text.starts_with('<') || text.starts_with('>') ? 1 : 0);
        // IMGT writes the mark of an open end after the number.
        text.remove_suffix(text.ends_with('>') ? 1 : 0);
        std::size_t const position = parse_number<std::size_t>(text).value_or(0);
        return position <= position_limit ? position : 0;
    }

    std::string_view whole_;
    std::string_view rest_;
    std::size_t circle_;
    std::vector<Operator> open_;
    FeatureParts parts_;
    bool is_placed_ = true;
};

} // namespace

FeatureParts parts_of_location(std::string_view text, std::size_t circle) {
    return LocationReader{text, circle}.read();
}

} // namespace motifgrep
