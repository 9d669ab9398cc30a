#include "support/stock_alignment.hpp"

#include <seqan3/alignment/pairwise/align_pairwise.hpp>
#include <seqan3/alphabet/nucleotide/dna4.hpp>

namespace motifgrep::test {

std::uint32_t stock_edit_distance(std::string_view text, std::string_view pattern, bool may_skip_text) {
    namespace config = seqan3::align_cfg;
    auto const bases_of = [](std::string_view letters) {
        seqan3::dna4_vector bases;
        for (char const letter : letters)
            bases.push_back(seqan3::dna4{}.assign_char(letter));
        return bases;
    };
    auto const method = config::method_global{config::free_end_gaps_sequence1_leading{may_skip_text},
                                              config::free_end_gaps_sequence2_leading{false},
                                              config::free_end_gaps_sequence1_trailing{may_skip_text},
                                              config::free_end_gaps_sequence2_trailing{false}};
    std::pair const both{bases_of(text), bases_of(pattern)};
    auto results = seqan3::align_pairwise(std::tie(both.first, both.second),
                                          method | config::edit_scheme | config::output_score{});
    return static_cast<std::uint32_t>(-(*results.begin()).score());
}

} // namespace motifgrep::test
