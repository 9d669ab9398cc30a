// Uses all that release 0.3.0 added to the public headers. Never edit this, or its output.
// It writes its inputs into the working folder, so run it in an empty one.

#include <motifgrep/command.hpp>
#include <motifgrep/error.hpp>
#include <motifgrep/searcher.hpp>

#include <fstream>
#include <iostream>
#include <type_traits>

namespace {

using namespace motifgrep;

static_assert(static_cast<int>(Orientation::any) == 0 && static_cast<int>(Orientation::sense) == 1 &&
              static_cast<int>(Orientation::antisense) == 2);
static_assert(static_cast<int>(Grouping::region) == 3 && static_cast<int>(Grouping::match) == 4);
static_assert(Promoters{10, 2} == Promoters{.upstream = 10, .downstream = 2} &&
              Promoters{10} != Promoters{10, 2} && Promoters{} == Promoters{0, 0});
static_assert(std::is_same_v<Cell, std::variant<std::string_view, std::int64_t, double, std::monostate>>);
static_assert(std::is_same_v<decltype(Hit::distance), std::optional<std::int64_t>>);

void write_inputs() {
    std::ofstream{"g.fa"}
        << ">c\nCCTATAATCCGTGAAAGAATTCTAACCGGATCCGGTCAGTCTTTCCACATCCATTATAGG\n>d\nGGTATAATGG\n";
    std::ofstream{"a.gff"} << "##gff-version 3\n"
                              "c\t.\tgene\t11\t25\t.\t+\t.\tID=ga;Name=abcA;locus_tag=T1\n"
                              "c\t.\tCDS\t11\t25\t.\t+\t0\tParent=ga;protein_id=P1;product=kinase\n"
                              "c\t.\tgene\t29\t33\t.\t+\t.\tID=gt;Name=trnA;locus_tag=T2\n"
                              "c\t.\tgene\t36\t50\t.\t-\t.\tID=gb;Name=xyzB;locus_tag=T3\n"
                              "c\t.\tCDS\t36\t50\t.\t-\t0\tParent=gb;protein_id=P3;product=porin\n";
    std::ofstream{"genes"} << "trnA\nT3\n";
    std::ofstream{"r.bed"} << "c\t0\t25\tleft\t0\t+\nc\t14\t60\tright\t0\t-\n";
    std::ofstream{"m.jaspar"} << ">M1\nA [0 9 0 0 9]\nC [0 0 0 0 0]\nG [9 0 0 0 0]\nT [0 0 9 9 0]\n";
    std::ofstream{"background.fa"} << ">x\nAAAC\n";
    std::ofstream{"control.fa"} << ">x\nCCCCCCCCCC\n>y\nGGGGGGGGGG\n";
}

void print_hit(Hit const& hit) {
    std::cout << hit.record << ' ' << static_cast<int>(hit.strand) << ' ' << hit.start << ' ' << hit.end
              << ' ' << hit.match << ' ' << hit.score << " gene=" << hit.gene << ',' << hit.gene_id << ','
              << hit.product << ',' << (hit.distance ? std::to_string(*hit.distance) : "none") << ','
              << static_cast<int>(hit.gene_strand) << '\n';
}

void print_count(CountRow const& row) {
    std::cout << row.name << ' ' << row.hits << " record=" << row.record << " region=" << row.region << ','
              << row.start << ',' << row.end << " match=" << row.match << '\n';
}

/// In their order, as a program may give them.
void give_members_in_order() {
    std::cout << "# members in order\n";
    print_hit({"r", 0, Strand::plus, 1, 3, 0, "GAT", "", "", "", "", 0, 0, "abcA", "T1", "kinase", -3,
               Strand::minus});
    print_count({"GAT", 0, 2, 1, "g.fa", "c", 60, "left", 1, 25, "GAT"});

    Options const in_order{Syntax::motif,
                           Alphabet::automatic,
                           Strand::both,
                           Ambiguity::strict,
                           0,
                           false,
                           false,
                           false,
                           false,
                           1,
                           "auto",
                           0,
                           false,
                           {},
                           "",
                           "",
                           false,
                           {},
                           false,
                           {},
                           "",
                           Orientation::sense,
                           true,
                           "a.gff",
                           false,
                           {"CDS"},
                           Promoters{10, 2},
                           true,
                           "genes",
                           false,
                           true};
    Options const by_name{.orientation = Orientation::sense,
                          .trim = true,
                          .annotation = "a.gff",
                          .with_gene = false,
                          .features = {"CDS"},
                          .promoters = Promoters{10, 2},
                          .intergenic = true,
                          .genes = "genes",
                          .proteins = false,
                          .best_site = true};
    std::cout << (in_order == by_name) << (in_order == Options{}) << '\n';
}

void search(char const* title, std::string const& pattern, Options const& options) {
    std::cout << "# " << title << '\n';
    Searcher{{pattern}, options}.search_file("g.fa", print_hit);
}

void search_patterns() {
    search("sense", "GAATTC", {.regions = "r.bed", .orientation = Orientation::sense});
    search("antisense", "GGATCC", {.regions = "r.bed", .orientation = Orientation::antisense});
    search("trim", "NN", {.prefix = "TATAAT", .trim = true});
    search("best site", "TATAAT", {.mismatches = 1, .best_site = true});
    search("genes", "TATAAT", {.annotation = "a.gff", .with_gene = true});
    search("features", "AAA", {.annotation = "a.gff", .features = {"CDS"}, .genes = "genes"});
    search("promoters", "ATGGA", {.annotation = "a.gff", .promoters = Promoters{10, 2}});
    search(
        "intergenic", "AA",
        {.strand = Strand::plus, .annotation = "a.gff", .promoters = Promoters{10, 2}, .intergenic = true});
    search("proteins", "K-[DE]", {.annotation = "a.gff", .proteins = true});
}

void search_matrices() {
    std::cout << "# matrices\n";
    Searcher::from_matrices({.files = {"m.jaspar"}, .min_score_percent = 75})
        .search("GATTCCGATTA", print_hit);
    Searcher::from_matrices({.files = {"m.jaspar"}, .min_score = 8, .pseudocount = 1})
        .search("GATTA", print_hit);
    Searcher::from_matrices({.files = {"m.jaspar"}, .min_score = 8, .background_file = "background.fa"})
        .search("GATTA", print_hit);
    Searcher::from_matrices({{"m.jaspar"}, {}, 1e-4, {}, {}, 85, 1, "background.fa"})
        .search("GATTA", print_hit);
}

void count_hits() {
    std::cout << "# counts\n";
    Searcher{{"GAATTC"}, {.regions = "r.bed"}}.count({{"g.fa"}}, Grouping::region, print_count);
    Searcher{{"TATAATNN"}}.count({{"g.fa"}}, Grouping::match, print_count);
}

void print_titles(std::span<std::string_view const> titles) {
    for (std::string_view const title : titles)
        std::cout << title << ';';
    std::cout << '\n';
}

/// Text is in quotes, and a number with a fraction has an f after it.
void print_cells(std::span<Cell const> cells) {
    for (Cell const& cell : cells) {
        if (auto const* text = std::get_if<std::string_view>(&cell))
            std::cout << '"' << *text << '"';
        else if (auto const* whole = std::get_if<std::int64_t>(&cell))
            std::cout << *whole;
        else if (auto const* fraction = std::get_if<double>(&cell))
            std::cout << *fraction << 'f';
        std::cout << ';';
    }
    std::cout << '\n';
}

void run(std::string_view command, std::vector<Setting> const& settings,
         std::vector<std::string> const& paths = {"g.fa"}) {
    std::cout << "# " << command << '\n';
    std::size_t const failed = run_command(command, settings, paths, {print_titles, print_cells});
    if (failed != 0)
        std::cout << failed << " failed\n";
}

void run_commands() {
    run("locate", {{"pattern", "TATAATGG"}, {"with_columns", "gene"}, {"annotation", "a.gff"}});
    run("amplicon", {{"forward", "GAATTC"}, {"reverse", "CCGGAT"}, {"max_length", "20"}, {"trim"}});
    run("count", {{.name = "pattern", .value = "TATAAT"}, {"pattern", "GAATTC"}, {"window", "40"}, {"wide"}});
    run("count", {{"pattern", "TATAAT"}, {"by", "pattern"}, {"keep_going"}}, {"missing.fa", "g.fa"});
    run("names", {{"proteins"}}, {"a.gff"});
    run("enrich", {{"pattern", "TATAAT"}, {"control", "control.fa"}});
    run("filter", {{"pattern", "GAATTC"}, {"split"}, {"output", "{name}.fa"}});
    run("filter", {{"pattern", "GAATTC"}, {"invert"}, {"output", "kept.fa"}});
    std::cout << std::ifstream{"kept.fa"}.rdbuf();
    run("locate", {{"pattern", "TATAATCC"}, {"format", "bed"}, {"output", "hits.bed"}});
    std::cout << std::ifstream{"hits.bed"}.rdbuf();

    std::cout << "# compare\n";
    run_command("compare", {{"pattern", "TATAAT"}, {"algorithm", "naive"}}, {"g.fa"},
                {.on_columns = print_titles,
                 .on_row = [](std::span<Cell const> cells) { print_cells(cells.first(3)); }});
}

template <typename Kind>
void expect(char const* name, std::string_view command, std::vector<Setting> const& settings,
            std::string const& path, Control const& control = {}) {
    try {
        run_command(command, settings, {path}, {[](auto /*titles*/) {}, [](auto /*cells*/) {}}, control);
    } catch (Kind const&) {
        std::cout << name << '\n';
    }
}

void fail() {
    std::cout << "# failures\n";
    std::stop_source stop;
    stop.request_stop();
    expect<QueryError>("QueryError", "no such command", {{"pattern", "GAT"}}, "g.fa");
    expect<QueryError>("QueryError", "count", {{"pattern", "GAT"}, {"no_such_setting"}}, "g.fa");
    expect<InputError>("InputError", "count", {{"pattern", "GAT"}}, "missing.fa");
    expect<Error>("Error", "count", {{"pattern", "GAT"}, {"output", "g.fa/counts"}}, "g.fa");
    expect<Cancelled>("Cancelled", "count", {{"pattern", "GAT"}}, "g.fa", {.stop = stop.get_token()});

    bool has_warned = false;
    expect<Error>("Error", "count", {{"pattern", "GAT"}, {"keep_going"}}, "missing.fa",
                  {.on_warning = [&](std::string const& /*text*/) { has_warned = true; }});
    std::cout << (has_warned ? "a warning\n" : "no warning\n");
}

} // namespace

int main() try {
    std::cout.precision(4);
    write_inputs();
    give_members_in_order();
    search_patterns();
    search_matrices();
    count_hits();
    run_commands();
    fail();
    return 0;
} catch (std::exception const& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
