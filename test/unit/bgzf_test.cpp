#include "input/compression/bgzf.hpp"
#include "output/bgzf_writer.hpp"
#include "support/random.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {

TEST_CASE("a full BGZF block of noise fits at every level and is read by each decoder") {
    Random random{1};
    std::string noise(bgzf_text_size, ' ');
    for (char& byte : noise)
        byte = static_cast<char>(random.below(256));
    for (int level = 0; level <= 9; ++level) {
        Bytes block;
        append_bgzf_block(block, noise, level == 0 ? CompressionLevel{} : level);
        REQUIRE(bgzf_block_size(view(block)) == block.size());
        for (std::string_view const name : available_inflaters()) {
            CAPTURE(level, name);
            force_inflater(name);
            Bytes text;
            inflate_bgzf_block(*make_gzip_decoder(), view(block), text);
            CHECK((view(text) == noise));
        }
    }
}

} // namespace motifgrep::test
