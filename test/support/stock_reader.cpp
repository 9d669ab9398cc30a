#include "support/records.hpp"

#include <seqan3/io/sam_file/input.hpp>
#include <seqan3/io/sequence_file/input.hpp>

namespace motifgrep::test {
namespace {

struct CharTraits : seqan3::sequence_file_input_default_traits_dna {
    using sequence_alphabet = char;
    using sequence_legal_alphabet = char;
    template <typename>
    using sequence_container = std::string;
};

struct SamTraits : seqan3::sam_file_input_default_traits<> {
    using sequence_alphabet = seqan3::dna16sam;
    using sequence_legal_alphabet = seqan3::dna16sam;
};

} // namespace

Records read_with_stock_format(std::string const& path) {
    using Formats = seqan3::type_list<seqan3::format_fasta, seqan3::format_fastq, seqan3::format_genbank>;
    seqan3::sequence_file_input<CharTraits, seqan3::fields<seqan3::field::id, seqan3::field::seq>, Formats>
        file{path};
    Records records;
    for (auto& record : file)
        records.push_back({record.id(), record.sequence()});
    return records;
}

Records read_with_stock_sam_format(std::string const& path) {
    seqan3::sam_file_input<SamTraits, seqan3::fields<seqan3::field::id, seqan3::field::seq>> file{path};
    Records records;
    for (auto& record : file) {
        records.push_back({record.id(), ""});
        for (seqan3::dna16sam const base : record.sequence())
            records.back().letters += base.to_char();
    }
    return records;
}

} // namespace motifgrep::test
