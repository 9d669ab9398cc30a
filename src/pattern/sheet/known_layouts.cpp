#include "pattern/sheet/stages.hpp"

#include "pattern/sheet/cell_content.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <array>

namespace motifgrep {
namespace {

struct Sample {
    std::span<SheetRow const> rows;
    char separator;
    PatternFileOptions const& options;

    [[nodiscard]] bool is_pattern(std::string_view cell) const {
        return content_of(cell, options.subject) >= CellContent::long_motif;
    }
};

/// Sections such as `[Header]` and `[Data]`. The samples are in the last, under a header row.
std::optional<SheetHeader> illumina(Sample const& sample) {
    auto const is_section = [](std::string_view name) {
        return [=](SheetRow const& row) { return begins_section(row) && to_upper(row.cells[0]) == name; };
    };
    std::span<SheetRow const> const rows = sample.rows;
    if (!is_section("[HEADER]")(rows[0]) && !is_section("[DATA]")(rows[0]))
        return std::nullopt;
    auto data = std::find_if(rows.begin(), rows.end(), is_section("[BCLCONVERT_DATA]"));
    if (data == rows.end())
        data = std::find_if(rows.begin(), rows.end(), is_section("[DATA]"));
    if (rows.end() - data < 2)
        throw Fault(rows[0].line,
                    "this Illumina sample sheet has no samples under [Data] or [BCLConvert_Data]");
    return SheetHeader{static_cast<std::size_t>(data - rows.begin()) + 2, data[1].cells, SheetKind::illumina};
}

/// `MN908947.3 47 78 SARS-CoV-2_1_LEFT 1 + CTCTTGTAGATCTG`
std::optional<SheetHeader> primer_bed(Sample const& sample) {
    std::size_t const first_row = contains(to_upper(sample.rows[0].cell(1)), "START") ? 1 : 0;
    std::span<SheetRow const> const rows = sample.rows.subspan(first_row);
    auto const is_bed = [](SheetRow const& row) {
        return is_whole_number(row.cell(1)) && is_whole_number(row.cell(2));
    };
    if (rows.empty() || !std::all_of(rows.begin(), rows.end(), is_bed))
        return std::nullopt;
    SheetRow const& row = rows.front();
    if ((row.cell(5) == "+" || row.cell(5) == "-") && sample.is_pattern(row.cell(6)) && first_row == 0)
        return SheetHeader{
            0, {"chrom", "start", "end", "name", "pool", "strand", "sequence"}, SheetKind::primer_bed};
    auto const may_be_pattern = [&](std::string const& cell) {
        return content_of(cell, sample.options.subject) >= CellContent::short_motif;
    };
    // A chromosome's name, such as X, may be a motif too.
    if (sample.is_pattern(row.cells[0]) ||
        std::any_of(row.cells.begin() + 1, row.cells.end(), may_be_pattern) ||
        (row.cells.size() == 3 && may_be_pattern(row.cells[0])))
        return std::nullopt;
    throw Fault(row.line, "this is a BED file with no sequences in it. For primers, get them with 'bedtools "
                          "getfasta -s -nameOnly -fi REFERENCE.fa -bed FILE', and give that FASTA file. For "
                          "regions to search in, use `--regions`"_marked);
}

/// `ID FORWARD REVERSE SHORTEST LONGEST`, between blanks.
std::optional<SheetHeader> ipcress(Sample const& sample) {
    auto const is_experiment = [&](SheetRow const& row) {
        Cells const cells = packed(row.cells);
        return cells.size() == 5 && sample.is_pattern(cells[1]) && sample.is_pattern(cells[2]) &&
               is_whole_number(cells[3]) && is_whole_number(cells[4]) &&
               parse_number<std::size_t>(cells[3]) <= parse_number<std::size_t>(cells[4]);
    };
    if (!sample.options.takes_pairs || !is_blank(sample.separator) ||
        !std::all_of(sample.rows.begin(), sample.rows.end(), is_experiment))
        return std::nullopt;
    return SheetHeader{
        0, {"name", "forward", "reverse", "least length", "greatest length"}, SheetKind::ipcress};
}

/// Maybe the genome's path, then the PAM with an N for each base of a guide, then guides with their limits.
std::optional<SheetHeader> cas_offinder(Sample const& sample) {
    for (std::size_t index = 0; index < 2 && index + 1 < sample.rows.size(); ++index) {
        std::string_view const mask = first_word(sample.rows[index].cells[0]);
        std::string const row =
            fmt::format("{} {}", sample.rows[index + 1].cell(0), sample.rows[index + 1].cell(1));
        std::vector<std::string_view> const words = split(row);
        if (!contains(mask, "NNNNNNNNNNNNNNN") || words.size() < 2 || words[0].size() != mask.size() ||
            !is_whole_number(words[1]))
            continue;
        std::size_t const before = words[0].find_first_not_of('N');
        std::size_t const after = words[0].find_last_not_of('N') + 1;
        std::string const pam = before != 0 ? fmt::format("`--prefix {}`"_marked, mask.substr(0, before))
                                            : fmt::format("`--suffix {}`"_marked, mask.substr(after));
        throw Fault(sample.rows[index].line,
                    fmt::format("this is an input file of Cas-OFFinder. List just the guides, without their "
                                "Ns and limits, and give {} `-m {}`"_marked,
                                pam, words[1]));
    }
    return std::nullopt;
}

/// The first of these that recognises a sheet returns its header, or throws.
constexpr std::array layouts{illumina, primer_bed, ipcress, cas_offinder};

} // namespace

bool begins_section(SheetRow const& row) {
    return row.cells.size() == 1 && row.cells[0].starts_with('[') && row.cells[0].ends_with(']');
}

std::optional<SheetHeader> header_of_known_layout(std::span<SheetRow const> rows, char separator,
                                                  PatternFileOptions const& options) {
    // Only Illumina's layout applies to text, as the headers of reads hold their indexes. The other layouts
    // are recognised by their sequences.
    if (options.is_free_text())
        return options.column.empty() ? std::nullopt : illumina({rows, separator, options});
    for (auto const layout : layouts)
        if (std::optional<SheetHeader> header = layout({rows, separator, options}))
            return header;
    return std::nullopt;
}

} // namespace motifgrep
