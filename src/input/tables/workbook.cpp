// A workbook is a zip archive of XML parts. One lists the worksheets, another says which part holds each, and
// a third has the texts that cells refer to by number.

#include "input/tables/workbook.hpp"

#include "input/line_joiner.hpp"
#include "input/tables/xml_reader.hpp"
#include "input/tables/zip_archive.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace motifgrep {
namespace {

constexpr char const* workbook_part = "xl/workbook.xml";

// Excel's own limits.
constexpr std::size_t most_rows = 1'048'576;
constexpr std::size_t most_columns = 16'384;

/// An error for a file that is intact but not usable, so that it is not reported as damage.
class Unreadable : public Fault {
public:
    using Fault::Fault;
};

void check_size(std::uint64_t size) {
    if (size > workbook_limit)
        throw Unreadable(
            "this workbook unpacks to more than the limit of 512 MiB; save the worksheet as CSV");
}

void read_part(
    ZipArchive& zip, std::string const& part, XmlReader::OnStart on_start,
    XmlReader::OnEnd on_end = [](auto... /*ignored*/) {}) {
    XmlReader reader{std::move(on_start), std::move(on_end)};
    zip.unpack(part, [&](std::string_view block) { reader.feed(block); });
    reader.feed({});
}

/// Gathers a text, which comes in runs if its formatting changes. Notes on pronunciation are no part of it.
class RichText {
public:
    void start(std::string_view element) { is_in_note_ = is_in_note_ || element == "rPh"; }

    void end(std::string_view element, std::string_view text) {
        if (element == "t" && !is_in_note_)
            text_ += text;
        if (text_.size() > line_limit)
            throw Fault("a cell is longer than the limit of 16 MiB");
        is_in_note_ = is_in_note_ && element != "rPh";
    }

    /// Returns the text with its tabs and line breaks as spaces, and starts a new one.
    std::string take() {
        constexpr std::string_view escaped_return = "_x000D_";
        for (std::size_t place = 0; (place = text_.find(escaped_return, place)) != std::string::npos;)
            text_.replace(place, escaped_return.size(), escaped_return.size(), ' ');
        std::replace_if(
            text_.begin(), text_.end(), [](char letter) { return is_one_of(letter, "\t\n\r"); }, ' ');
        return std::string{trim(std::exchange(text_, {}))};
    }

private:
    std::string text_;
    bool is_in_note_ = false;
};

std::vector<std::string> read_shared_texts(ZipArchive& zip, std::string const& part) {
    std::vector<std::string> texts;
    RichText text;
    read_part(
        zip, part, [&](std::string_view element, auto /*attributes*/) { text.start(element); },
        [&](std::string_view element, std::string_view content) {
            text.end(element, content);
            if (element == "si")
                texts.push_back(text.take());
            check_size(texts.size() * sizeof(std::string));
        });
    return texts;
}

/// Writes the cells of a worksheet as lines, so that a line's number is that of its row.
class WorksheetText {
public:
    explicit WorksheetText(std::vector<std::string> const& shared) : shared_{shared} {}

    void start(std::string_view element, XmlReader::Attributes attributes) {
        cell_.start(element);
        if (element == "row") {
            std::size_t const row = parse_number<std::size_t>(attributes["r"]).value_or(row_ + 1);
            if (row <= row_ || row > most_rows)
                throw Fault("its rows are out of order");
            text_.append(row - std::max<std::size_t>(row_, 1), '\n');
            row_ = row;
            column_ = tabs_ = 0;
        } else if (element == "c") {
            begin_cell(attributes["r"]);
            type_ = attributes["t"];
        }
    }

    void end(std::string_view element, std::string_view content) {
        if (element == "f")
            formula_ = '=' + std::string{content};
        else if (element == "v")
            add_value(content);
        else if (element == "c")
            write();
        else
            cell_.end(element, content);
    }

    /// Empty if no cell has content.
    std::string take() { return has_content_ ? std::move(text_) + '\n' : ""; }

private:
    /// `place` is such as `AB12`, or empty for the next column.
    void begin_cell(std::string_view place) {
        std::size_t column = 0;
        for (; !place.empty() && is_letter(place.front()) && column <= most_columns; place.remove_prefix(1))
            column = 26 * column + static_cast<std::size_t>(to_upper(place.front()) - 'A' + 1);
        if ((column != 0 && column <= column_) || std::max(column, column_ + 1) > most_columns)
            throw Fault("its columns are out of order");
        column_ = std::max(column, column_ + 1);
    }

    void add_value(std::string_view value) {
        std::size_t const index = parse_number<std::size_t>(value).value_or(shared_.size());
        if (type_ == "s" && index >= shared_.size())
            throw Fault("a cell refers to a text that is missing");
        cell_.end("t", type_ == "s" ? std::string_view{shared_[index]} : value);
        if (!value.empty() || type_ == "str")
            formula_.clear();
    }

    void write() {
        // A formula that no spreadsheet has worked out yet must not pass for an empty cell.
        cell_.end("t", std::exchange(formula_, {}));
        std::string const cell = cell_.take();
        if (cell.empty())
            return;
        has_content_ = true;
        text_.append(column_ - 1 - tabs_, '\t');
        tabs_ = column_ - 1;
        // In quotes, a name such as #1 does not make its row a comment.
        bool const needs_quotes = is_one_of('"', cell) || cell.starts_with('#');
        text_ += needs_quotes ? "\"" : "";
        for (char const letter : cell)
            text_.append(letter == '"' ? 2 : 1, letter);
        text_ += needs_quotes ? "\"" : "";
        check_size(text_.size());
    }

    std::vector<std::string> const& shared_;
    std::string text_;
    RichText cell_;
    std::string type_;    ///< Of the cell: "s" for a shared text, "str" for a formula that gives text.
    std::string formula_; ///< The cell's formula, until its saved result is read.
    std::size_t row_ = 0;
    std::size_t column_ = 0;
    std::size_t tabs_ = 0; ///< In the line so far.
    bool has_content_ = false;
};

struct Contents {
    struct Sheet {
        std::string name;
        std::string part;
    };

    std::vector<Sheet> sheets; ///< The visible worksheets, in the order of their tabs.
    std::vector<std::string> shared_texts;
};

Contents read_contents(ZipArchive& zip) {
    Contents contents;
    std::map<std::string, std::string, std::less<>> parts;
    std::string shared_part;
    read_part(zip, "xl/_rels/workbook.xml.rels",
              [&](std::string_view /*element*/, XmlReader::Attributes link) {
                  std::string_view const target = link["Target"];
                  std::string const part =
                      target.starts_with('/') ? std::string{target.substr(1)} : "xl/" + std::string{target};
                  if (link["Type"].ends_with("/worksheet"))
                      parts.emplace(link["Id"], part);
                  else if (link["Type"].ends_with("/sharedStrings"))
                      shared_part = part;
              });
    // Each part is unpacked once at most, or the limit would bound nothing.
    std::set<std::string> used;
    read_part(zip, workbook_part, [&](std::string_view element, XmlReader::Attributes sheet) {
        auto const part = parts.find(sheet["id"]);
        if (element == "sheet" && part != parts.end() && sheet["state"] != "hidden" &&
            sheet["state"] != "veryHidden" && used.insert(to_upper(part->second)).second)
            contents.sheets.push_back({std::string{sheet["name"]}, part->second});
    });
    if (!shared_part.empty())
        contents.shared_texts = read_shared_texts(zip, shared_part);
    return contents;
}

Worksheet first_with_content(ZipArchive& zip) {
    Contents const contents = read_contents(zip);
    Worksheet first;
    std::vector<std::string> names;
    for (auto const& [name, part] : contents.sheets) {
        WorksheetText cells{contents.shared_texts};
        read_part(zip, part, std::bind_front(&WorksheetText::start, &cells),
                  std::bind_front(&WorksheetText::end, &cells));
        std::string text = cells.take();
        if (!text.empty())
            names.push_back(quote(name));
        if (first.text.empty())
            first.text = std::move(text);
    }
    if (names.size() > 1)
        first.warning =
            fmt::format("only the worksheet {} was read, and not {}; to use another, move it to the "
                        "front or save it as CSV",
                        names.front(), fmt::join(names.begin() + 1, names.end(), " or "));
    return first;
}

} // namespace

Worksheet read_workbook(std::string_view bytes) try {
    check_size(bytes.size());
    ZipArchive zip{bytes};
    if (zip.has("word/document.xml"))
        throw Unreadable("this is a Word document; save it as plain text");
    if (zip.has("content.xml") || zip.has("xl/workbook.bin") || zip.has("Index/Document.iwa"))
        throw Unreadable("this is an OpenDocument, Numbers or .xlsb file; save it as .xlsx or CSV");
    if (!zip.has(workbook_part))
        throw Unreadable("this is a zip archive, but no Excel workbook; unpack it first");
    check_size(zip.unpacked_size());
    return first_with_content(zip);
} catch (Unreadable const&) {
    throw;
} catch (Fault const& damage) {
    throw Fault(fmt::format("this Excel workbook or zip archive is cut short or damaged: {}", damage.what()));
}

} // namespace motifgrep
