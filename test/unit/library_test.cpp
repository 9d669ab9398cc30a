#include "support/workspace.hpp"

#include <motifgrep/searcher.hpp>

#include <catch2/catch.hpp>
#include <fmt/core.h>

namespace motifgrep::test {

TEST_CASE("the library searches a string") {
    std::string found;
    Searcher const searcher{{"GGGG", "GATTACA"}, {.circular = true}};
    auto const note = [&](Hit const& hit) {
        found += fmt::format("{} {}-{} {};", hit.pattern, hit.start, hit.end, hit.match);
    };
    searcher.search("TACAccccGAT", note);
    searcher.search("", note);
    CHECK(found == "0 5-8 GGGG;1 9-15 GATTACA;");
}

TEST_CASE("threads: the library searches a file and passes on warnings and errors") {
    Workspace const workspace;
    std::string const path = workspace.write("in.fa", "title\n" + repeated(">a b\nGATTACA\n", 50'000));
    Searcher const searcher{{"TGTAATC"}, {.threads = 3}};
    std::size_t count = 0;
    auto const warnings = searcher.search_file(
        path, [&](Hit const& hit) { count += hit.record == "a" && hit.strand == Strand::minus ? 1U : 0U; });
    CHECK(count == 50'000);
    CHECK(warnings == std::vector<std::string>{path + ": skipped 1 line of title above a header"});

    CHECK_THROWS_AS(searcher.search_file(path, [](Hit const& /*hit*/) { throw std::domain_error("enough"); }),
                    std::domain_error);
    CHECK_THROWS_AS(searcher.search_file(path + ".none", [](Hit const& /*hit*/) {}), InputError);
    CHECK_THROWS_AS(Searcher{{"A[C"}}, QueryError);
}

} // namespace motifgrep::test
