#include "output/html/html_page.hpp"

#include "output/escape.hpp"
#include "output/html/html_style.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep {
namespace {

std::string with_commas(std::uint64_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3)
        digits.insert(end - 3, 1, ',');
    return digits;
}

/// A pattern or a header may be megabytes long.
std::string label(std::string_view text, std::size_t longest = 200) {
    return for_html(text.substr(0, longest)) + (text.size() > longest ? "&hellip;" : "");
}

struct BarRow {
    std::string name;
    std::vector<std::uint64_t> numbers; ///< The bar shows the first.
};

/// A table of the rows with the greatest first numbers. If all fit, they keep their order.
template <typename RowAt>
std::string bar_table(std::string_view heading, std::vector<std::string_view> const& columns,
                      std::size_t count, std::size_t most_rows, RowAt row_at) {
    if (count == 0)
        return {};
    std::vector<BarRow> rows;
    auto const trim_rows = [&] {
        std::stable_sort(rows.begin(), rows.end(), [](BarRow const& one, BarRow const& other) {
            return one.numbers[0] > other.numbers[0];
        });
        rows.resize(most_rows);
    };
    std::uint64_t greatest = 1;
    for (std::size_t index = 0; index < count; ++index) {
        greatest = std::max(greatest, rows.emplace_back(row_at(index)).numbers[0]);
        if (rows.size() == 2 * most_rows)
            trim_rows();
    }
    if (count > most_rows)
        trim_rows();

    std::string html =
        fmt::format("<section><h2>{}</h2><table>\n<tr><th>{}<th>\n", heading, fmt::join(columns, "<th>"));
    for (BarRow const& row : rows) {
        html += "<tr><td>" + label(row.name);
        for (std::uint64_t const number : row.numbers)
            html += "<td>" + with_commas(number);
        html += fmt::format("<td class=bar><i style='width:{:.1f}%'></i>\n",
                            100.0 * static_cast<double>(row.numbers[0]) / static_cast<double>(greatest));
    }
    html += "</table>";
    if (count > most_rows)
        html += fmt::format("<p>The top {} of {}.</p>", with_commas(most_rows), with_commas(count));
    return html + "</section>\n";
}

std::string density_figure(std::string const& caption, Histogram const& starts) {
    std::uint64_t const peak = *std::max_element(starts.bins().begin(), starts.bins().end());
    std::uint64_t const width = starts.bin_width();
    std::string html = fmt::format(
        "<figure><figcaption><span>{}</span><span>{} hits, at most {} per {}</span></figcaption>\n"
        "<svg role=img aria-label='hit density' viewBox='0 0 {:.3f} 100' preserveAspectRatio=none>",
        caption, with_commas(starts.total()), with_commas(peak),
        width == 1 ? "position" : with_commas(width) + " letters",
        static_cast<double>(starts.length()) / static_cast<double>(width));
    for (std::size_t bin = 0; bin < starts.bins().size(); ++bin) {
        if (std::uint64_t const count = starts.bins()[bin]; count != 0) {
            double const height =
                std::max(1.0, 100.0 * static_cast<double>(count) / static_cast<double>(peak));
            html += fmt::format(
                "<rect x='{}' y='{:.1f}' width='.85' height='{:.1f}'><title>{} to {}: {}</title></rect>", bin,
                100 - height, height, with_commas(bin * width + 1),
                with_commas(std::min((bin + 1) * width, starts.length())), with_commas(count));
        }
    }
    return html + fmt::format(
                      "</svg>\n<div class=axis><span>1</span><span>{}</span><span>{}</span></div></figure>\n",
                      with_commas((starts.length() + 1) / 2), with_commas(starts.length()));
}

std::string density_sections(PageContent const& content) {
    Overview::Densities const& densities = content.overview.densities();
    std::string html;
    for (Overview::Track const& track : densities.longest)
        html += density_figure(
            fmt::format("<b>{}</b> in {}", label(track.record), label(shown_path(content.paths[track.file]))),
            track.starts);
    if (!html.empty())
        html = "<section><h2>Hit density along the longest records</h2>\n" + html + "</section>\n";
    if (densities.reads.length() != 0)
        html += "<section><h2>Hits by position in the read</h2>\n" +
                density_figure("<b>All reads</b>", densities.reads) + "</section>\n";
    return html;
}

std::string tiles(PageContent const& content) {
    auto const tile = [](std::uint64_t number, std::string_view noun) {
        return fmt::format("<div><b>{}</b>{}{}</div>", with_commas(number), noun, number == 1 ? "" : "s");
    };
    FileOutcome const sum = sum_of(content.files);
    return fmt::format("<div class=tiles>{}{}{}{}</div>\n",
                       content.query.size() == 0
                           ? tile(content.names.size(), "distinct name")
                           : tile(sum.hits, "hit") + tile(content.query.size(), "pattern"),
                       tile(sum.summary.records, "record"), tile(sum.summary.residues, "residue"),
                       tile(content.files.size(), "file"));
}

std::string file_table(PageContent const& content, std::size_t most_rows) {
    bool const has_hits = content.query.size() != 0;
    std::vector<std::string_view> columns{"File", "Records", "Residues"};
    if (has_hits)
        columns.insert(columns.begin() + 1, "Hits");
    return bar_table("Files", columns, content.files.size(), most_rows, [&](std::size_t index) {
        FileOutcome const& file = content.files[index];
        BarRow row{shown_path(content.paths[file.file]), {file.summary.records, file.summary.residues}};
        if (has_hits)
            row.numbers.insert(row.numbers.begin(), file.hits);
        return row;
    });
}

} // namespace

std::string html_page(PageContent const& content) {
    constexpr std::size_t most_rows = 200;
    constexpr std::size_t most_names = 30;
    constexpr std::size_t longest_command = 2000;
    std::string html =
        fmt::format("<!DOCTYPE html>\n<html lang=en><head><meta charset=utf-8>\n"
                    "<meta name=viewport content='width=device-width, initial-scale=1'>\n"
                    "<title>motifgrep report</title>\n<style>{}</style></head>\n"
                    "<body><header><h1><b>motifgrep</b> report</h1><code>{}</code></header><main>\n",
                    html_style, label(content.command_line, longest_command));
    html += tiles(content);
    if (!content.notes.empty()) {
        html += "<section><h2>Warnings and errors</h2><ul>\n";
        for (std::string const& note : content.notes.first(std::min(content.notes.size(), most_rows)))
            html += "<li>" + label(note, longest_command) + "\n";
        html += "</ul></section>\n";
    }
    html += bar_table("Patterns", {"Pattern", "Hits", "Records"}, content.query.size(), most_rows,
                      [&](std::size_t index) {
                          Count const count = content.overview.totals()[index];
                          return BarRow{std::string{content.query.name(index)}, {count.hits, count.records}};
                      });
    html += bar_table("Commonest names", {"Name", "Count"}, content.names.size(), most_names,
                      [&](std::size_t index) {
                          return BarRow{std::string{content.names[index].name}, {content.names[index].count}};
                      });
    return html + density_sections(content) + file_table(content, most_rows) + "</main></body></html>\n";
}

} // namespace motifgrep
