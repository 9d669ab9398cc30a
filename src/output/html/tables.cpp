#include "output/html/sections.hpp"

#include "output/html/markup.hpp"
#include "results/row.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep::report {
namespace {

std::string path_of(Content const& content, std::size_t file) {
    return text(content.run.inputs[file].shown());
}

std::string bar_cell(std::uint64_t value, std::uint64_t greatest) {
    return fmt::format("<td class=bar><i style='width:{:.1f}%'></i>\n", percent(value, greatest));
}

} // namespace

std::string heat_map_section(Content const& content) {
    constexpr std::size_t most_columns = 16;
    constexpr std::size_t most_level_titles = 4;
    constexpr std::size_t longest_title = 24;
    std::vector<FileCounts::File> const& files = content.overview.by_file().files();
    std::span const patterns =
        std::span{content.leading}.first(std::min(most_columns, content.leading.size()));
    if (files.size() < 2 || content.query.size() < 2 || patterns.empty())
        return {};
    std::string header = "<th>";
    std::uint64_t greatest = 0;
    for (std::size_t const pattern : patterns) {
        header += "<th><span>" + pattern_title(content.query, pattern, longest_title) + "</span>";
        for (FileCounts::File const& file : files)
            greatest = std::max(greatest, file.hits_of(pattern));
    }
    std::string rows;
    for (FileCounts::File const& file : files) {
        rows += "<tr><td>" + path_of(content, file.index);
        for (std::size_t const pattern : patterns)
            rows +=
                fmt::format("<td style='--heat:{:.2f}'>{}", percent(file.hits_of(pattern), greatest) / 100,
                            number(file.hits_of(pattern)));
        rows += '\n';
    }
    return section("Hits by pattern and file",
                   table(patterns.size() > most_level_titles ? "heat wide" : "heat", header, rows),
                   part_remark("top", patterns.size(), content.query.size(), "pattern") +
                       part_remark("first", files.size(), content.run.files.size(), "file"));
}

std::string first_hits_section(Content const& content) {
    constexpr std::size_t longest_cell = 32;
    bool const has_positions = content.query.shape().keeps_letters;
    bool const has_scores = content.query.kind() == HitKind::matrix;
    bool const has_files = content.run.inputs.size() > 1;
    std::string header =
        content.run.is_by_region ? "<th>Record<th>Region<th>Pattern" : "<th>Record<th>Pattern";
    if (has_positions)
        header += fmt::format("<th>Strand<th>Start<th>End<th>{}<th>Match", has_scores ? "Score" : "Errors");
    bool const has_genes = content.query.options().with_gene;
    header += has_genes ? "<th>Gene" : "";
    std::string rows;
    for (ListedHit const& hit : content.overview.records().first_hits) {
        rows += fmt::format("<tr><td>{}{}<td>{}", text(hit.record),
                            content.run.is_by_region ? "<td>" + text(hit.region) : "",
                            pattern_title(content.query, hit.pattern, longest_cell));
        if (has_positions)
            rows += fmt::format("<td>{}<td>{}<td>{}<td>{}<td><code>{}</code>", sign_of(hit.strand),
                                number(hit.start), number(hit.end),
                                has_scores ? fmt::format("{:.2f}", hit.score) : number(hit.errors),
                                text(hit.match, longest_cell));
        rows += has_genes ? "<td>" + text(hit.gene) : "";
        rows += (has_files ? "<td>" + path_of(content, hit.file) : "") + "\n";
    }
    return section("First hits", table("hits", header + (has_files ? "<th>File" : ""), rows));
}

std::string patterns_section(Content const& content) {
    PatternCounts const& totals = content.overview.totals();
    std::string rows;
    for (std::size_t const pattern : content.leading)
        rows += fmt::format("<tr><td>{}<td>{}<td>{}{}", pattern_title(content.query, pattern),
                            number(totals[pattern].hits), number(totals[pattern].records),
                            bar_cell(totals[pattern].hits, totals[content.leading[0]].hits));
    return section("Patterns with hits",
                   table("long",
                         fmt::format("<th>Pattern<th>Hits<th>{} with a hit<th>",
                                     content.run.is_by_region ? "Regions" : "Records"),
                         rows),
                   part_remark("top", content.leading.size(), content.patterns_with_hits, "pattern"));
}

std::string missing_patterns_section(Content const& content) {
    std::string items;
    std::size_t shown = 0;
    for (std::size_t pattern = 0; pattern < content.query.size() && shown < most_rows; ++pattern) {
        if (content.overview.totals()[pattern].hits == 0) {
            items += "<li>" + pattern_title(content.query, pattern) + "\n";
            ++shown;
        }
    }
    return section("Patterns with no hit", items.empty() ? "" : "<ul class='long names'>" + items + "</ul>",
                   part_remark("first", shown, content.query.size() - content.patterns_with_hits, "pattern"));
}

std::string names_section(Content const& content) {
    constexpr std::size_t most_names = 30;
    std::span const names = content.run.names.first(std::min(most_names, content.run.names.size()));
    std::string rows;
    for (StringTally::Entry const* const name : names)
        rows += fmt::format("<tr><td>{}<td>{}{}", text(name->string), number(name->total.hits),
                            bar_cell(name->total.hits, names[0]->total.hits));
    return section("Commonest names", table("whole", "<th>Name<th>Count<th>", rows),
                   part_remark("top", names.size(), content.run.names.size(), "name"));
}

std::string intervals_section(Content const& content) {
    std::span const entries = content.run.intervals;
    bool const has_names =
        std::any_of(entries.begin(), entries.end(), [](auto const& each) { return !each.name.empty(); });
    bool const has_files = content.run.inputs.size() > 1;
    std::string rows;
    for (auto const& [name, record, span, file, hits] : entries)
        rows += fmt::format("<tr>{}<td>{}:{}-{}{}<td>{}{}", has_names ? "<td>" + text(name) : "",
                            text(record), number(span.begin + 1), number(span.end),
                            has_files ? "<td>" + path_of(content, file) : "", number(hits),
                            bar_cell(hits, entries[0].hits));
    return section(content.run.is_by_region ? "Regions with the most hits" : "Windows with the most hits",
                   table("whole",
                         fmt::format("{}<th>Place{}<th>Hits<th>", has_names ? "<th>Region" : "",
                                     has_files ? "<th>File" : ""),
                         rows),
                   part_remark("top", entries.size(), content.sum.intervals,
                               content.run.is_by_region ? "region" : "window"));
}

std::string genes_section(Content const& content) {
    constexpr std::size_t longest_cell = 60;
    auto const& [leading, genes, all] = content.run.genes;
    bool const has_files = content.run.inputs.size() > 1;
    std::string rows;
    for (auto const& [name, product, file, hits] : leading)
        rows += fmt::format("<tr><td>{}<td>{}{}<td>{}<td>{}<td>{}{}", text(name, longest_cell),
                            text(product, longest_cell), has_files ? "<td>" + path_of(content, file) : "",
                            number(hits.upstream), number(hits.inside), number(hits.downstream),
                            bar_cell(hits.all(), leading[0].hits.all()));
    return section("Genes with the most hits",
                   share_bar({{"upstream of a gene", all.upstream, "amber"},
                              {"in a gene", all.inside, "teal"},
                              {"downstream of a gene", all.downstream, "blue"}}) +
                       table("whole genes",
                             fmt::format("<th>Gene<th>Product{}<th>Upstream<th>Inside<th>Downstream<th>",
                                         has_files ? "<th>File" : ""),
                             rows),
                   part_remark("top", leading.size(), genes, "gene") +
                       "A hit counts for its nearest gene, or for its region's own.");
}

std::string matches_section(Content const& content) {
    constexpr std::size_t most_matches = 30;
    constexpr std::size_t longest_cell = 60;
    std::span const matches = content.run.matches;
    auto const hits_of = [&](std::size_t index) { return matches[index]->total.hits; };
    std::vector<std::size_t> const shown = top_indices(matches.size(), most_matches, hits_of);
    std::string rows;
    for (std::size_t const index : shown)
        rows += fmt::format(
            "<tr><td><code>{}</code><td>{}<td>{}<td>{}{}", text(matches[index]->string, longest_cell),
            pattern_title(content.query, matches[index]->pattern, longest_cell), number(hits_of(index)),
            number(matches[index]->total.records), bar_cell(hits_of(index), hits_of(shown[0])));
    return section("Commonest matches", table("whole", "<th>Match<th>Pattern<th>Hits<th>Records<th>", rows),
                   part_remark("top", shown.size(), matches.size(), "distinct sequence"));
}

std::string files_section(Content const& content) {
    std::span const files = content.run.files;
    bool const has_hits = content.query.size() != 0;
    bool const has_ties = content.query.options().best;
    auto const size_of = [&](std::size_t index) {
        return has_hits ? files[index].hits : files[index].summary.records;
    };
    std::vector<std::size_t> shown = top_indices(files.size(), most_rows, size_of);
    std::uint64_t const greatest = shown.empty() ? 0 : size_of(shown[0]);
    if (shown.size() == files.size())
        std::sort(shown.begin(), shown.end());
    std::string rows;
    for (std::size_t const index : shown) {
        FileOutcome const& file = files[index];
        rows += "<tr><td>" + path_of(content, file.file);
        if (has_hits)
            rows += "<td>" + number(file.hits);
        if (has_ties)
            rows += fmt::format("<td>{:.1f}%<td>{:.1f}%", percent(file.hits, content.units_of(file)),
                                percent(file.ties, content.units_of(file)));
        rows += fmt::format("<td>{}<td>{}{}", number(file.summary.records), number(file.summary.residues),
                            bar_cell(size_of(index), greatest));
    }
    std::string const header =
        fmt::format("<th>File{}{}<th>Records<th>Residues<th>", has_hits ? "<th>Hits" : "",
                    has_ties ? "<th>Assigned<th>Ambiguous" : "");
    return section("Files", table("long", header, rows),
                   part_remark("top", shown.size(), files.size(), "file"));
}

} // namespace motifgrep::report
