#include "fuzz/targets.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {

TEST_CASE("the parsers withstand the fuzzers' seeds and findings") {
    std::string const target = GENERATE("records", "motifs", "patterns", "matrices", "headers", "primers",
                                        "regions", "worksheets", "annotations", "gzip", "bzip2");
    std::filesystem::directory_iterator const corpus{MOTIFGREP_SOURCE_FOLDER "/test/fuzz/corpus/" + target};
    REQUIRE(corpus != end(corpus));
    for (auto const& entry : corpus) {
        CAPTURE(entry.path());
        CHECK(withstands(target, read_file(entry.path())));
    }
}

} // namespace motifgrep::test
