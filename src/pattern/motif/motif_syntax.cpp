#include "pattern/motif/motif_syntax.hpp"

#include "pattern/pattern_list.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {
namespace {

constexpr bool is_residue(char letter) {
    return is_letter(letter) || letter == '*';
}

class MotifParser {
public:
    explicit MotifParser(std::string_view text) : text_{text} {}

    MotifSyntax parse() {
        motif_.is_at_start = take('<');
        do {
            if (motif_.last_may_be_end)
                fail("nothing may follow a class that holds '>'");
            read_term();
        } while (take('-') || is_residue(next()) || next() == '[' || next() == '{');
        motif_.is_at_end = take('>');
        take('.');
        if (position_ < text_.size())
            fail_unexpected("the end of the motif");
        if (std::all_of(motif_.terms.begin(), motif_.terms.end(), [](Term term) { return term.fewest == 0; }))
            throw Fault("it could match zero letters; make at least one position required");
        if (motif_.longest() > span_limit)
            throw Fault("it spans more than the limit of 100,000 letters");
        return std::move(motif_);
    }

private:
    void read_term() {
        Term term;
        if (take('[')) {
            if (motif_.terms.empty())
                motif_.first_may_be_start = take('<');
            term.letters = read_letters();
            motif_.last_may_be_end = take('>');
            expect(']');
        } else if (take('{')) {
            term = {read_letters(), true};
            expect('}');
        } else if (is_residue(next())) {
            term.letters = text_.substr(position_++, 1);
        } else {
            fail_unexpected("a letter, '[' or '{'");
        }
        if (take('(')) {
            term.fewest = read_count();
            std::size_t const last_count = position_ + 1;
            term.most = take(',') ? read_count() : term.fewest;
            if (term.most < term.fewest)
                fail_at(text_, last_count, "the second count is less than the first");
            expect(')');
        }
        motif_.terms.push_back(term);
    }

    std::string_view read_letters() {
        if (!is_residue(next()))
            fail_unexpected("a letter");
        std::size_t const begin = position_;
        while (position_ < text_.size() && is_residue(text_[position_]))
            ++position_;
        return text_.substr(begin, position_ - begin);
    }

    std::uint32_t read_count() {
        if (!is_digit(next()))
            fail_unexpected("a number");
        std::size_t const begin = position_;
        while (position_ < text_.size() && is_digit(text_[position_]))
            ++position_;
        auto const count = parse_number<std::uint32_t>(text_.substr(begin, position_ - begin));
        if (!count || *count > span_limit)
            fail_at(text_, begin, "the count is past the limit of 100,000 letters for a motif");
        return *count;
    }

    [[nodiscard]] char next() const { return position_ < text_.size() ? text_[position_] : '\0'; }

    bool take(char wanted) {
        bool const is_there = next() == wanted;
        position_ += is_there ? 1 : 0;
        return is_there;
    }

    void expect(char wanted) {
        if (!take(wanted))
            fail_unexpected(describe(wanted));
    }

    [[noreturn]] void fail_unexpected(std::string_view wanted) const {
        char const found = next();
        if (position_ == text_.size())
            fail(fmt::format("expected {}, but the motif ends", wanted));
        fail(fmt::format("expected {}, not {}{}", wanted, describe(found), hint(wanted)));
    }

    [[nodiscard]] std::string hint(std::string_view wanted) const {
        std::string_view const rest = text_.substr(position_);
        std::string_view const number = rest.substr(0, rest.find_first_not_of("0123456789"));
        bool const follows_term = wanted.starts_with("the end");
        if (next() == ',' && follows_term)
            return "; for several patterns, repeat `-p`"_marked;
        if (!number.empty() && follows_term)
            return fmt::format("; a repeat is written {}({})", text_[position_ - 1], number);
        if (!number.empty() && text_.substr(0, position_).ends_with('{'))
            return "; a repeat needs both counts, as in (2,100), or else add `-E`"_marked;
        if (rest == "$")
            return "; the end of the record is written >";
        if (is_one_of(next(), "|+?\\.(") || text_.substr(0, position_).ends_with('.') || wanted == "a number")
            return "; for a regular expression add `-E`, and write a dot in place of N or x, and [AG] in "
                   "place of R"_marked;
        return {};
    }

    [[noreturn]] void fail(std::string_view cause) const { fail_at(text_, position_, cause); }

    std::string_view text_;
    std::size_t position_ = 0;
    MotifSyntax motif_;
};

} // namespace

std::size_t MotifSyntax::longest() const {
    std::size_t length = 0;
    for (Term const& term : terms)
        length += term.most;
    return length;
}

MotifSyntax parse_motif(std::string_view text) {
    return MotifParser{text}.parse();
}

} // namespace motifgrep
