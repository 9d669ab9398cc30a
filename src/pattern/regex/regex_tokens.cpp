#include "pattern/regex/regex_tokens.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

using Kind = RegexToken::Kind;

std::size_t length_through(std::string_view ends, std::string_view text) {
    return std::min(text.find_first_of(ends), text.size() - 1) + 1;
}

std::size_t escape_length(std::string_view text) {
    if (text.size() > 2 && is_one_of(text[1], "pPx"))
        return text[2] == '{' ? length_through("}", text) : 3 + (text[1] == 'x' ? 1U : 0U);
    if (text.size() > 1 && is_digit(text[1]))
        return std::min({text.find_first_not_of("01234567", 2), text.size(), std::size_t{4}});
    return 2;
}

/// RE2 does not take a number with a leading zero for a count.
std::optional<std::size_t> count_of(std::string_view digits) {
    return digits.size() > 1 && digits.front() == '0' ? std::nullopt : parse_number<std::size_t>(digits);
}

class Tokenizer {
public:
    explicit Tokenizer(std::string_view text) : text_{text} {}

    std::vector<RegexToken> run() {
        while (position_ < text_.size())
            read_token(text_.substr(position_));
        return std::move(tokens_);
    }

private:
    struct Flags {
        std::optional<bool> ignores_case;
        bool is_multiline = false;
        bool swaps_greed = false;
    };

    RegexToken& add(Kind kind, std::size_t length) {
        tokens_.push_back({kind, position_, text_.substr(position_, length), {}, flags_.back().ignores_case});
        position_ += length;
        return tokens_.back();
    }

    void add_literal() {
        RegexToken& token = add(Kind::character, 1);
        token.literals.push_back(token.position);
    }

    void read_token(std::string_view rest) {
        switch (rest.front()) {
        case '\\': read_escape(rest); break;
        case '[': read_class(); break;
        case '(': read_group(rest); break;
        case '|': add(Kind::bar, 1); break;
        case '.': add(Kind::character, 1); break;
        case '^': add(flags_.back().is_multiline ? Kind::assertion : Kind::start, 1); break;
        case '$': add(flags_.back().is_multiline ? Kind::assertion : Kind::end, 1); break;
        case '*': add_repeat(1, 0, RegexToken::unbounded); break;
        case '+': add_repeat(1, 1, RegexToken::unbounded); break;
        case '?': add_repeat(1, 0, 1); break;
        case '{': read_counts(rest); break;
        case ')':
            flags_.pop_back();
            add(Kind::close, 1);
            break;
        default: add_literal();
        }
    }

    void read_escape(std::string_view rest) {
        if (rest.starts_with("\\Q")) {
            std::size_t const end = std::min(text_.find("\\E", position_ + 2), text_.size());
            for (position_ += 2; position_ < end;)
                add_literal();
            position_ += 2;
        } else if (rest[1] == 'A' || rest[1] == 'z') {
            add(rest[1] == 'A' ? Kind::start : Kind::end, 2);
        } else {
            add(to_upper(rest[1]) == 'B' ? Kind::assertion : Kind::character, escape_length(rest));
        }
    }

    void read_class() {
        std::vector<std::size_t> literals;
        std::size_t const first = position_ + (text_[position_ + 1] == '^' ? 2 : 1);
        std::size_t end = first;
        while (end == first || text_[end] != ']') {
            std::string_view const rest = text_.substr(end);
            if (rest.starts_with('\\')) {
                end += escape_length(rest);
            } else if (rest.starts_with("[:") && contains(rest.substr(2), ":]")) {
                end += rest.find(":]", 2) + 2;
            } else if (rest[1] == '-' && rest[2] != ']') {
                end += 2 + (rest[2] == '\\' ? escape_length(rest.substr(2)) : 1);
            } else {
                literals.push_back(end++);
            }
            if (end >= text_.size())
                break;
        }
        add(Kind::character, end + 1 - position_).literals = std::move(literals);
    }

    void read_group(std::string_view rest) {
        std::string_view const opening =
            rest.substr(0, rest.starts_with("(?") ? length_through(":)>", rest) : 1);
        if (!opening.ends_with(')'))
            flags_.push_back(flags_.back());
        bool is_on = true;
        for (char const flag : opening.ends_with('>') ? "" : opening) {
            is_on = is_on && flag != '-';
            if (flag == 'i')
                flags_.back().ignores_case = is_on;
            else if (flag == 'm')
                flags_.back().is_multiline = is_on;
            else if (flag == 'U')
                flags_.back().swaps_greed = is_on;
        }
        add(opening.ends_with(')') ? Kind::flags : Kind::open, opening.size());
    }

    /// Braces that hold no counts are literal.
    void read_counts(std::string_view rest) {
        std::size_t const end = rest.find('}');
        std::string_view const counts = end == std::string_view::npos ? "" : rest.substr(1, end - 1);
        std::size_t const comma = counts.find(',');
        std::optional<std::size_t> const fewest = count_of(counts.substr(0, comma));
        std::optional<std::size_t> most = fewest;
        if (comma != std::string_view::npos)
            most = comma + 1 == counts.size() ? RegexToken::unbounded : count_of(counts.substr(comma + 1));
        if (fewest && most)
            add_repeat(end + 1, *fewest, *most);
        else
            add_literal();
    }

    void add_repeat(std::size_t length, std::size_t fewest, std::size_t most) {
        bool const has_mark = text_.substr(position_ + length).starts_with('?');
        RegexToken& token = add(Kind::repeat, length + (has_mark ? 1 : 0));
        token.fewest = fewest;
        token.most = most;
        token.is_lazy = has_mark != flags_.back().swaps_greed;
    }

    std::string_view text_;
    std::size_t position_ = 0;
    std::vector<Flags> flags_{1}; ///< Of each open group.
    std::vector<RegexToken> tokens_;
};

} // namespace

std::vector<RegexToken> regex_tokens(std::string_view expression) {
    return Tokenizer{expression}.run();
}

} // namespace motifgrep
