// Lists where two restriction enzymes cut the records of a sequence file.

#include <motifgrep/searcher.hpp>

#include <iostream>

int main(int count, char** words) try {
    if (count != 2) {
        std::cerr << "Usage: find_sites FILE\n";
        return 2;
    }
    std::vector<std::string> const enzymes{"EcoRI", "BamHI"};

    motifgrep::Options options;
    options.merge_strands = true;
    motifgrep::Searcher const searcher{{"GAATTC", "GGATCC"}, options};

    auto const print = [&](motifgrep::Hit const& hit) {
        std::cout << hit.record << '\t' << enzymes[hit.pattern] << '\t' << hit.start << '\n';
    };
    for (std::string const& warning : searcher.search_file(words[1], print))
        std::cerr << "warning: " << warning << '\n';
    return 0;
} catch (std::exception const& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
