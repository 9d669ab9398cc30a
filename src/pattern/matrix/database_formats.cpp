// The formats of TRANSFAC, CIS-BP and UniPROBE, which have labelled lines above each matrix.
#include "pattern/matrix/formats.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace motifgrep {
namespace {

/// The two capitals that a line of TRANSFAC begins with, or its `//`; else empty.
std::string_view transfac_tag(std::string_view line) {
    std::string_view const tag = line.substr(0, 2);
    auto const is_capital = [](char letter) { return is_letter(letter) && !is_lower(letter); };
    bool const is_tag = tag == "//" || (tag.size() == 2 && is_capital(tag[0]) && is_capital(tag[1]));
    return is_tag && text_after(tag, line) ? tag : "";
}

bool is_naming_tag(std::string_view tag) {
    return tag == "AC" || tag == "ID" || tag == "NA" || tag == "DE";
}

/// A tagged line such as `ID 1 2` or a comment could pass for a row.
bool begins_transfac_grid(MatrixLines& lines, std::size_t distance = 0) {
    std::string_view const tag = transfac_tag(lines.peek(distance));
    return (tag.empty() || tag == "PO") && begins_grid(lines, distance);
}

/// JASPAR gives the factor as ID. TRANSFAC itself gives it as NA, with a second identifier as ID.
CountMatrix named_by(std::map<std::string, std::string> fields) {
    CountMatrix matrix{.id = fields["AC"], .name = fields["NA"], .alias = fields["ID"]};
    for (std::string const& id : {fields["ID"], fields["NA"], std::string{first_word(fields["DE"])}})
        if (matrix.id.empty())
            matrix.id = id;
    if (matrix.name.empty() && matrix.alias != matrix.id)
        matrix.name = matrix.alias;
    return matrix;
}

/// CIS-BP-RNA has RBP for TF. A key comes before those that it begins with.
std::string_view cisbp_key(std::string_view line) {
    for (std::string_view const key :
         {"TF Name", "TF", "RBP Name", "RBP", "Gene", "Motif", "Family", "Species"})
        if (text_after(key, line))
            return key;
    return {};
}

constexpr std::string_view enrichment_title = "Enrichment score matrix";

bool is_uniprobe_row(std::string_view line) {
    return line.size() > 2 && base_of(line.substr(0, 1)) && line[1] == ':' && is_number_row(line);
}

} // namespace

bool begins_transfac(MatrixLines& lines) {
    // A release begins with an entry that has only its version.
    constexpr std::size_t most_lines_above = 1000;
    bool is_named = false;
    for (std::size_t distance = 0; distance < most_lines_above; ++distance) {
        std::string_view const tag = transfac_tag(lines.peek(distance));
        if (begins_transfac_grid(lines, distance))
            return is_named || (distance > 0 && text_after("P0", lines.peek(distance)));
        // R writes NA for a missing number.
        bool const is_row =
            is_number_row(lines.peek(distance)) && matrix_cells(lines.peek(distance)).size() >= 4;
        if (tag.empty() || (tag == "NA" && is_row))
            break;
        if (tag == "//" && is_named)
            return true;
        is_named = is_named || is_naming_tag(tag);
    }
    return false;
}

void read_transfac(MatrixLines& lines, MatrixEntries& entries) {
    std::map<std::string, std::string> fields;
    for (; !begins_transfac_grid(lines); lines.advance()) {
        std::string const tag{transfac_tag(lines.peek())};
        if (tag == "//" && !fields.empty()) {
            entries.list.push_back(
                {named_by(fields), {.meaning = RowMeaning::position, .line = lines.number()}});
            return lines.advance();
        }
        if (is_naming_tag(tag))
            fields.emplace(tag, text_after(tag, lines.peek()).value_or(""));
    }
    CountMatrix const& matrix = entries.add(named_by(fields), lines).matrix;
    if (lines.is_at_end())
        entries.warnings.push_back(
            fmt::format("line {}: matrix {} has no XX or // after it; the file may be cut short",
                        lines.number(), quote(matrix.id)));
    // Some files have no `//`, so a line that names a matrix ends the entry too.
    for (bool is_closed = false; !is_closed; lines.advance()) {
        std::string_view const tag = transfac_tag(lines.peek());
        if (tag.empty() || tag == "PO" || (is_naming_tag(tag) && fields.contains(std::string{tag})))
            break;
        is_closed = tag == "//";
    }
}

bool begins_cisbp(MatrixLines& lines) {
    // After the first label, others that are not known here may follow.
    constexpr std::size_t most_labels = 12;
    std::size_t distance = 0;
    if (!cisbp_key(lines.peek()).empty())
        while (distance < most_labels && !is_letter_header(lines.peek(distance)) &&
               !is_number_row(lines.peek(distance)))
            ++distance;
    return text_after("Pos", lines.peek(distance)) && is_letter_header(lines.peek(distance));
}

void read_cisbp(MatrixLines& lines, MatrixEntries& entries) {
    std::map<std::string_view, std::string> fields;
    for (; !is_letter_header(lines.peek()); lines.advance()) {
        std::string_view const key = cisbp_key(lines.peek());
        if (std::optional<std::string_view> const value = text_after(key, lines.peek()))
            fields[key] = value->substr(0, value->find('\t'));
    }
    if (fields.empty())
        refuse_unless_first(lines, entries);
    auto const first_of = [&](std::initializer_list<std::string_view> keys) {
        auto const* const key =
            std::find_if(keys.begin(), keys.end(), [&](auto own) { return !fields[own].empty(); });
        return key == keys.end() ? "" : fields[*key];
    };
    entries
        .add({.id = first_of({"Motif", "TF", "RBP", "Gene"}), .name = first_of({"TF Name", "RBP Name"})},
             lines)
        .sites = default_sites;
}

bool begins_uniprobe(MatrixLines& lines) {
    return lines.peek(1).starts_with(enrichment_title) ||
           (is_uniprobe_row(lines.peek(1)) && !lines.peek().starts_with('>') && !begins_grid(lines));
}

void read_uniprobe(MatrixLines& lines, MatrixEntries& entries) {
    // The title is a name, `Protein: NAME Seed k-mer: ...`, `Gene: NAME Motif: ...`, or `RANK SEED SCORE`.
    std::vector<std::string_view> const words = split(lines.peek(), " \t,;");
    bool const has_label = words[0] == "Protein:" || words[0] == "Gene:" || parse_number<unsigned>(words[0]);
    CountMatrix matrix{.id = std::string{words[has_label && words.size() > 1 ? 1 : 0]}};
    for (std::string_view const ending : {"_primary", "_secondary"})
        if (matrix.id.ends_with(ending))
            matrix.name = matrix.id.substr(0, matrix.id.size() - ending.size());
    lines.advance();
    // The full format has matrices of scores and energies before the probabilities.
    if (lines.peek().starts_with(enrichment_title)) {
        for (lines.advance(); !lines.peek().starts_with("Probability matrix"); lines.advance())
            if (lines.is_at_end() || lines.peek().starts_with(enrichment_title))
                lines.fail(fmt::format("motif {} has scores, but no probability matrix", quote(matrix.id)));
        lines.advance();
    }
    entries.add(std::move(matrix), lines).sites = default_sites;
}

} // namespace motifgrep
