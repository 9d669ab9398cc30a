// Uses all that the public headers of release 0.2.0 declare. Never edit this, or its output.

#include <motifgrep/error.hpp>
#include <motifgrep/names.hpp>
#include <motifgrep/searcher.hpp>

#include <iostream>

namespace {

using namespace motifgrep;

void print_hit(Hit const& hit) {
    std::cout << hit.record << ' ' << hit.pattern << ' ' << static_cast<int>(hit.strand) << ' ' << hit.start
              << ' ' << hit.end << ' ' << hit.mismatches << ' ' << hit.match << ' ' << hit.cigar << ' '
              << hit.upstream << ' ' << hit.downstream << ' ' << hit.description << ' ' << hit.score << ' '
              << hit.p_value << '\n';
}

void print_count(CountRow const& row) {
    std::cout << row.name << ' ' << row.pattern << ' ' << row.hits << ' ' << row.records << ' ' << row.file
              << ' ' << row.record << ' ' << row.length << '\n';
}

void search_patterns() {
    Searcher const enzymes = Searcher::from_patterns(
        {{{"GGTACC", "KpnI"}}, {"example_data/enzymes.tsv"}, "2"}, {.merge_strands = true, .threads = 2});
    std::cout << enzymes.size() << ' ' << enzymes.name(0) << ' ' << enzymes.label(1)
              << enzymes.warnings().size() << '\n';
    for (Grouping const grouping : {Grouping::total, Grouping::file, Grouping::record})
        enzymes.count({{"example_data"}, {"lambda*"}}, grouping, print_count);

    // In their order, as a program may give them.
    Options const options{Syntax::motif,
                          Alphabet::dna,
                          Strand::both,
                          Ambiguity::any,
                          0,
                          false,
                          false,
                          false,
                          false,
                          1,
                          "auto",
                          1,
                          true,
                          1,
                          "C",
                          "G",
                          true,
                          2,
                          true,
                          3,
                          ""};
    Searcher const fuzzy{{"GATTACA"}, options};
    Control const control{[](std::string const& /*text*/) { std::cout << "a warning\n"; }, {}};
    fuzzy.search_record("r1 a read", "TT-TCGATACAGTTT?", print_hit, control);
    fuzzy.search("ACTGTAATCG", print_hit);
    fuzzy.search_files({{"example_data/lambda.fa.gz"}, {}}, [](Hit const& hit, std::string_view file) {
        std::cout << file << ' ';
        print_hit(hit);
    });
}

void search_matrices() {
    Searcher const matrices =
        Searcher::from_matrices({{"example_data/operator.jaspar"}, {"operator"}, 1e-8, {}, {{3, 2, 2, 3}}});
    std::cout << matrices.label(0) << '\n';
    matrices.search_file("example_data/lambda.fa.gz", print_hit);
}

void search_names() {
    InputFiles const proteins{{"example_data/proteins.fa.gz"}, {}};
    for (Grouping const grouping : {Grouping::total, Grouping::file}) {
        int left = 2;
        tally_names(proteins, {HeaderField::name, 2}, grouping, [&](CountRow const& row) {
            if (left-- > 0)
                print_count(row);
        });
        count_names({{{"50s ribosomal protein l3", ""}}, {}, ""}, proteins,
                    {NameExtent::exact, true, false, 1}, grouping, print_count);
    }
}

template <typename Kind, typename Call>
void expect(char const* name, Call call) {
    try {
        call();
    } catch (Kind const&) {
        std::cout << name << '\n';
    }
}

} // namespace

int main() try {
    search_patterns();
    search_matrices();
    search_names();
    Searcher const searcher{{"GAT"}};
    std::stop_source stop;
    stop.request_stop();
    expect<QueryError>("QueryError", [] { Searcher{{"GA["}}.search("GAT", print_hit); });
    expect<InputError>("InputError", [&] { searcher.search_file("missing", print_hit); });
    expect<Cancelled>("Cancelled",
                      [&] { searcher.search_record("", "GAT", print_hit, {.stop = stop.get_token()}); });
    expect<std::out_of_range>("out_of_range", [&] { return searcher.name(1); });
    return 0;
} catch (std::exception const& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
