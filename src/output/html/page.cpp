#include "output/html/page.hpp"

#include "output/html/markup.hpp"
#include "output/html/sections.hpp"
#include "output/html/style.hpp"

#include <fmt/format.h>

namespace motifgrep::report {
namespace {

constexpr std::size_t longest_message = 2000;

Content content_of(Query const& query, Overview const& overview, RunSummary const& run) {
    auto const hits_of = [&](std::size_t pattern) { return overview.totals()[pattern].hits; };
    std::size_t with_hits = 0;
    for (std::size_t pattern = 0; pattern < query.size(); ++pattern)
        with_hits += hits_of(pattern) == 0 ? 0U : 1U;
    return {query,
            overview,
            run,
            sum_of(run.files),
            overview.profiles().pooled(),
            top_indices(query.size(), std::min(most_rows, with_hits), hits_of),
            with_hits};
}

std::string tiles(Content const& content) {
    FileSummary const& read = content.sum.summary;
    auto const with_hits = [](std::uint64_t count) { return ", " + number(count) + " with a hit"; };
    std::string const found =
        content.query.size() == 0
            ? tile(content.run.names.size(), "distinct name") + tile(read.records, "record")
            : tile(content.sum.hits, content.query.kind() == HitKind::amplicon ? "product" : "hit") +
                  tile(content.query.size(), "pattern", with_hits(content.patterns_with_hits)) +
                  tile(content.units_of(content.sum), content.unit(),
                       with_hits(content.overview.records().with_hits));
    return fmt::format("<div class=tiles>{}{}{}</div>\n", found, tile(read.residues, "residue"),
                       tile(content.run.files.size(), "file"));
}

} // namespace

std::string notes_section(RunSummary const& run) {
    std::span const notes = run.notes;
    std::string items;
    for (std::string const& note : notes.first(std::min(notes.size(), most_rows))) {
        items += "<li>";
        for (std::string_view rest = note; !rest.empty();) {
            std::string_view const line = rest.substr(0, rest.find('\n'));
            items += "<div>" + text(line, longest_message) + "</div>\n";
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        }
    }
    return section("Warnings and errors", items.empty() ? "" : "<ul class=long>\n" + items + "</ul>",
                   notes.size() > most_rows ? fmt::format("The first {}.", most_rows) : "");
}

std::string page_with(RunSummary const& run, std::string_view sections) {
    return fmt::format("<!DOCTYPE html>\n<html lang=en><head><meta charset=utf-8>\n"
                       "<meta name=viewport content='width=device-width, initial-scale=1'>\n"
                       "<title>motifgrep report</title>\n<style>{}</style></head>\n"
                       "<body><header><h1><b>motifgrep</b> report</h1><code>{}</code></header><main>\n"
                       "{}</main></body></html>\n",
                       style, text(run.command_line, longest_message), sections);
}

std::string draw_page(Query const& query, Overview const& overview, RunSummary const& run) {
    Content const content = content_of(query, overview, run);
    std::string page = tiles(content) + notes_section(run);
    for (auto const draw :
         {intervals_section, genes_section, matches_section, assignment_section, all_hits_section,
          heat_map_section, leading_patterns_section, longest_records_section, names_section,
          first_hits_section, patterns_section, missing_patterns_section, files_section})
        page += draw(content);
    return page_with(run, page);
}

} // namespace motifgrep::report
