#include "annotation/formats/readers.hpp"

#include "input/line_joiner.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep {
namespace {

/// Feature types are indented by 5 columns, and qualifiers by 21.
constexpr std::size_t least_qualifier_indent = 12;

/// A line of a long note may begin with a slash too, but hardly as in `/product="`.
bool begins_quoted_qualifier(std::string_view text) {
    if (!text.starts_with('/'))
        return false;
    std::size_t const sign = text.find("=\"");
    return sign != std::string_view::npos && text.find_first_of(" \"") == sign + 1;
}

/// A quote inside a value is doubled, so an odd number at the end of a line closes the value.
bool closes_quote(std::string_view text) {
    return (text.size() - (text.find_last_not_of('"') + 1)) % 2 == 1;
}

void undouble_quotes(std::string& text) {
    std::size_t size = 0;
    for (std::size_t place = 0; place < text.size(); ++place) {
        text[size++] = text[place];
        place += text[place] == '"' && text[place + 1] == '"' ? 1U : 0U;
    }
    text.resize(size);
}

/// Trims the line, and returns the width of its indent.
std::size_t take_indent(std::string_view& line) {
    // The indent of nearly all lines, less the two columns of EMBL's `FT`.
    constexpr std::string_view usual = "                   ";
    constexpr std::size_t tab_width = 8;
    std::size_t indent = line.starts_with(usual) ? usual.size() : 0;
    for (line.remove_prefix(indent); !line.empty() && is_blank(line.front()); line.remove_prefix(1))
        indent += line.front() == '\t' ? tab_width : 1;
    line = trim(line);
    return indent;
}

} // namespace

/// Flattened, because each `starts_with` would otherwise be a call.
[[gnu::flatten]] void TableReader::add_line(std::string_view line, std::uint64_t number,
                                            FlatFileHeader const& header) {
    std::string_view text = line;
    std::size_t const indent = take_indent(text);
    if (text.empty() || state_ == State::after)
        return;
    bool const is_type = indent != 0 && indent < least_qualifier_indent && !text.starts_with('/');
    if (is_quote_open_ && (begins_quoted_qualifier(text) || (is_type && contains(text, "  "))))
        close_quote();
    bool const continues =
        state_ == State::qualifier && indent >= least_qualifier_indent && !text.starts_with('/');
    if (is_quote_open_ || continues) {
        add_to_value(text);
    } else if (indent == 0 && to_upper(first_word(text)) == first_word(text) && is_letter(text.front())) {
        // Such as CONTIG or BASE COUNT.
        end_feature(header);
        state_ = State::after;
    } else if (is_type) {
        end_feature(header);
        begin_feature(text, number);
    } else if (state_ == State::before || indent == 0) {
        throw Fault(number,
                    fmt::format("{} is in the feature table, but is part of no feature", quote(text)));
    } else if (text.starts_with('/')) {
        end_qualifier();
        begin_qualifier(text.substr(1), number);
    } else {
        location_ += text;
    }
    if (location_.size() + value_.size() > line_limit)
        throw Fault(feature_.line, "a location or a qualifier is longer than the limit of 16 MiB");
}

void TableReader::begin_feature(std::string_view text, std::uint64_t number) {
    std::string_view const type = first_word(text);
    if (!record_.types.contains(type))
        record_.types.emplace(type);
    is_kept_ = needs_.keeps(type);
    feature_ = {};
    feature_.type = is_kept_ ? record_.texts.keep(type) : "";
    feature_.line = number;
    location_ = trim_front(text.substr(type.size()));
    state_ = State::location;
}

void TableReader::begin_qualifier(std::string_view text, std::uint64_t number) {
    std::string_view const key{text.begin(), std::find(text.begin(), text.end(), '=')};
    slot_ = feature_.slot_for(key);
    if ((!is_kept_ && slot_ != &feature_.organism) ||
        (slot_ == &feature_.translation && !needs_.has_translations))
        slot_ = nullptr;
    text.remove_prefix(std::min(key.size() + 1, text.size()));
    is_quote_open_ = is_quoted_ = text.starts_with('"');
    qualifier_line_ = number;
    state_ = State::qualifier;
    add_to_value(text.substr(is_quoted_ ? 1 : 0));
}

void TableReader::add_to_value(std::string_view text) {
    is_quote_open_ = is_quote_open_ && !closes_quote(text);
    ends_in_quote_ = text.ends_with('"');
    if (slot_ == nullptr)
        return;
    bool const is_one_word = slot_ == &feature_.translation || slot_ == &feature_.exceptions;
    value_.append(value_.empty() || is_one_word ? "" : " ").append(text);
}

void TableReader::end_qualifier() {
    if (slot_ == nullptr)
        return;
    if (is_quoted_ && value_.ends_with('"'))
        value_.pop_back();
    if (is_quoted_ && is_one_of('"', value_))
        undouble_quotes(value_);
    feature_.set(slot_, {}, slot_ == &feature_.pseudo ? "true" : record_.texts.keep(trim(value_)),
                 record_.texts);
    slot_ = nullptr;
    value_.clear();
}

void TableReader::end_feature(FlatFileHeader const& header) {
    if (is_quote_open_)
        close_quote();
    end_qualifier();
    if (record_.organism.empty())
        record_.organism = feature_.organism;
    if (!std::exchange(is_kept_, false))
        return;
    try {
        std::erase_if(location_, is_blank);
        feature_.parts =
            parts_of_location(location_, header.metadata().is_circular ? header.stated_length() : 0);
        feature_.derive_fields();
        std::string_view const start = feature_.codon_start;
        if (!start.empty() && start != "1" && start != "2" && start != "3")
            throw Fault(fmt::format("codon_start is {}, and must be 1, 2 or 3", quote(start)));
        if (!start.empty() && !feature_.parts.empty())
            feature_.parts.front().phase = static_cast<std::uint8_t>(start.front() - '1');
    } catch (Fault const& fault) {
        throw Fault(feature_.line, fault.what());
    }
    record_.features.push_back(std::move(static_cast<Feature&>(feature_)));
}

/// Ends a quoted value that still looks open when the next qualifier or feature begins. That happens where a
/// program did not double the quotes inside it.
void TableReader::close_quote() {
    if (!ends_in_quote_)
        throw Fault(qualifier_line_, "the quote that begins on this line is not closed");
    is_quote_open_ = false;
}

RecordFeatures TableReader::finish(FlatFileHeader const& header) {
    end_feature(header);
    feature_ = {};
    state_ = State::before;
    record_.name = header.name();
    record_.accession = header.metadata().accession;
    record_.length = std::min(header.stated_length(), position_limit);
    record_.is_circular = header.metadata().is_circular;
    if (!header.organism().empty())
        record_.organism = header.organism();
    return std::exchange(record_, {});
}

} // namespace motifgrep
