#include "cli/options/option_table.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace motifgrep::cli {
namespace {

constexpr std::array command_table{
    Command{"locate", "List every hit",
            "motifgrep locate -p GAATTC genome.fa.gz\n"
            "motifgrep locate -m 1 -p 'TTGACA-N(15,19)-TATAAT' --format bed genome.fa\n"
            "motifgrep locate --matrix jaspar.txt --matrix-id CTCF genome.fa"},
    Command{"amplicon", "List the products of primer pairs",
            "motifgrep amplicon -F GTGYCAGCMGCCGCGGTAA -R GGACTACNVGGGTWTCTAAT genome.fa\n"
            "motifgrep amplicon -m 2 --primers scheme.tsv --trim --format fasta genomes/"},
    Command{"count", "Count hits by record, pattern or file",
            "motifgrep count -p TATAWAWR genome.fa\n"
            "motifgrep count --by file -f primers.tsv run1.fq.gz run2.fq.gz\n"
            "motifgrep count --wide --with label -f guides.csv samples/"},
    Command{"filter", "Write the records that have a hit",
            "motifgrep filter -v -p AGATCGGAAGAGC -o clean.fq.gz reads.fq.gz\n"
            "motifgrep filter --in id -f ids.txt reads.fq.gz\n"
            "motifgrep filter -p AGATCGGAAGAGC --paired r1.fq r2.fq -o out1.fq -O out2.fq"},
    Command{"names", "Tally the protein names in headers, or count given ones",
            "motifgrep names proteins.fa.gz\n"
            "motifgrep names -p '50S ribosomal protein L3' proteins.fa.gz\n"
            "motifgrep names --by file -p 'DNA ligase' proteomes/"},
    Command{"compare", "Run the algorithms side by side on your data",
            "motifgrep compare -p GATTACA genome.fa\n"
            "motifgrep compare --lengths 5,10,20,50,100 genome.fa"},
};

constexpr std::string_view all = "locate amplicon count filter names compare";
constexpr std::string_view with_patterns = "locate count filter names compare";
constexpr std::string_view dna = "locate amplicon count filter compare";
constexpr std::string_view listings = "locate amplicon";
constexpr std::string_view sequences = "locate count filter compare";
constexpr std::string_view searches = "locate count filter";
constexpr std::string_view threaded = "locate amplicon count filter names";
constexpr std::string_view tables = "locate amplicon count names compare";

constexpr std::string_view algorithms =
    "auto|naive|kmp|rabin-karp|boyer-moore|automaton|aho-corasick|simd|q-gram|myers|neighbours|re2";

// Where the choices of an option stand for an enumeration, they are in its order.
constexpr std::array pattern_options{
    Option{"pattern", 'p', "PATTERN", with_patterns, "What to search for. Repeat it for several", true},
    Option{"pattern-file", 'f', "FILE", with_patterns,
           "Patterns as FASTA, one a line, a sheet of columns, an Excel workbook or PROSITE entries", true},
    Option{"forward", 'F', "PRIMER", "amplicon", "The forward primer. Repeat it and -R for several pairs",
           true},
    Option{"reverse", 'R', "PRIMER", "amplicon", "The reverse primer, also from its 5-prime end", true},
    Option{"primers", 0, "FILE", "amplicon",
           "A name and two primers in each row; primers whose names end in F and R; or a primer.bed", true},
    Option{"pattern-column", 0, "TITLE", all,
           "The title or number of the column of a sheet that holds the patterns"},
    Option{"name-column", 0, "TITLE", all,
           "The title or number of the column of a sheet that names the patterns"},
    Option{
        "syntax", 0, "motif|regex", with_patterns,
        "How patterns are read (default: motif, which is PROSITE syntax, and for names and text is literal)"},
    Option{"regex", 'E', "", with_patterns, "Short for --syntax regex"},
    Option{"lengths", 0, "N,N,...", "compare", "Sample a pattern of each length from the data"},
};

constexpr std::array error_options{
    Option{"mismatches", 'm', "K", dna, "Allow up to K substitutions"},
    Option{"edits", 'k', "K", dna, "Allow up to K substitutions, insertions and deletions"},
    Option{"prefix", 0, "MOTIF", sequences,
           "A motif that must come directly before each pattern, with no error"},
    Option{"suffix", 0, "MOTIF", sequences,
           "A motif that must come directly after each pattern, with no error, such as the PAM NGG"},
    Option{"exact-end", 0, "N", "amplicon", "Allow no error in the last N bases of each primer (default: 0)"},
    Option{"best", 0, "", searches,
           "Keep only the best hit of each record, or none if different patterns tie"},
};

constexpr std::array product_options{
    Option{"min-length", 0, "N", "amplicon", "The shortest product, with its primers"},
    Option{"max-length", 0, "N", "amplicon", "The longest product, with its primers (default: 5000)"},
    Option{"trim", 0, "", "amplicon", "Leave the primers out of the span and the sequence"},
};

constexpr std::array sequence_options{
    Option{"alphabet", 0, "auto|dna|protein|text|rna", dna,
           "What the letters mean (default: auto, judged for each file); rna is dna"},
    Option{"strand", 0, "plus|minus|both", dna,
           "The strands of DNA to search (default: both); + and - will do"},
    Option{"merge-strands", 0, "", sequences, "Report a span that a pattern hits on both strands once"},
    Option{"ambiguous", 0, "strict|any", dna,
           "Whether an ambiguous letter of the sequence matches if all that it stands for does (strict, the "
           "default) or if any does"},
    Option{"max-ambiguous", 0, "N", dna, "Let a hit cover at most N ambiguous letters"},
    Option{"skip-masked", 0, "", dna, "Let no hit cover a lower-case residue"},
    Option{"degap", 0, "", dna, "Drop the dashes and dots of an alignment, so that positions count residues"},
    Option{"circular", 0, "", dna, "Let hits cross the origin"},
    Option{"regions", 0, "FILE", "locate amplicon count filter",
           "Search only inside the regions of a BED file, or in one such as chr1:1,001-2,000"},
    Option{"translate", 0, "", sequences, "Search protein patterns in the six frames of DNA"},
    Option{"genetic-code", 0, "N", sequences, "The NCBI table for --translate (default: 1)"},
    Option{"ignore-case", 'i', "", all, "Ignore case in headers and ids; in sequences it is always ignored"},
};

constexpr std::array matrix_options{
    Option{"matrix", 0, "FILE", searches,
           "Search with matrices in place of patterns: JASPAR, MEME, HOMER, TRANSFAC, CIS-BP, UniPROBE or a "
           "table of counts",
           true},
    Option{"matrix-id", 0, "ID", searches, "Use only the matrices of this id or name. Repeat it for several",
           true},
    Option{"p-value", 0, "P", searches, "The largest p-value of a matrix hit (default: 1e-4)"},
    Option{"min-score", 0, "BITS", searches, "The lowest score of a matrix hit, in place of --p-value"},
    Option{"background", 0, "A,C,G,T", searches, "The base frequencies for matrices (default: equal)"},
};

constexpr std::array header_options{
    Option{
        "in", 0, "sequence|header|id", "filter",
        "Where to search (default: sequence). With id, the patterns are whole ids, and -f lists one a line"},
    Option{"match", 0, "word|substring|exact", "filter names",
           "How a name must appear in a header (default: word, with no letter or digit beside it)"},
    Option{"field", 0, "name|organism|gene", "names", "What to tally (default: name)"},
    Option{"invert", 'v', "", "filter", "Write the records that have no hit"},
    Option{"paired", 0, "", "filter", "The two inputs are mates; a pair has a hit if either mate has"},
    Option{"interleaved", 0, "", "filter", "Mates follow each other in one file, and stay together"},
};

constexpr std::array output_options{
    Option{"by", 0, "record|pattern|file", "count", "What a row counts (default: record)"},
    Option{"by", 0, "name|file", "names", "What a row counts (default: name, over all files)"},
    Option{"wide", 0, "", "count names", "Write a row for each pattern or name, and a column for each file"},
    Option{"zeros", 0, "", "count", "Write rows for records with no hit too"},
    Option{"with", 0, "COLUMN,...", "locate amplicon count names",
           "Add columns: label (the gene of a guide, the name of a matrix), description (the header after "
           "the id), cigar (how a hit aligns)",
           true},
    Option{"flank", 0, "N", listings, "Add the N letters before and after each hit"},
    Option{"max-hits", 0, "N", listings, "Write the first N rows, then stop reading"},
    Option{"format", 0, "tsv|csv|jsonl|bed|gff3|fasta|view", listings, "The output format (default: tsv)"},
    Option{"format", 0, "tsv|csv|jsonl", "count names compare", "The output format (default: tsv)"},
    Option{"color", 0, "auto|always|never", listings,
           "Colour the view (default: auto, on a terminal unless NO_COLOR is set)"},
    Option{"no-header", 0, "", tables, "Leave out the header row"},
    Option{"output", 'o', "FILE", all,
           "Write to a file, which appears only when complete; as BGZF if its name ends in .gz"},
    Option{"compression-level", 0, "N", all,
           "Compress a .gz output harder: 1 to 9, as for gzip (default: a faster method, for larger files)"},
    Option{"mate-output", 'O', "FILE", "filter", "Where the second mates of --paired go"},
    Option{"totals", 0, "FILE", listings, "Also write the table of count --by file, from the same pass"},
    Option{"report", 0, "FILE", "locate amplicon count names",
           "Also write an HTML page with totals and plots"},
};

constexpr std::array input_options{
    Option{"input-format", 0, "auto|fasta|fastq|genbank|embl|sam|bam|raw", all,
           "Require a format; raw takes any file as one record of text"},
    Option{"files-from", 0, "FILE", all, "Read more input paths from a file, one a line", true},
    Option{"glob", 0, "GLOB", all,
           "Below a directory, read the files that match, whatever their endings. Repeat it for several",
           true},
    Option{"keep-going", 0, "", threaded, "Report a bad file, go on with the others, and exit with 1"},
};

constexpr std::array run_options{
    Option{"algorithm", 'a', algorithms, threaded,
           "Force an algorithm (default: auto). The output is the same"},
    Option{"algorithm", 'a', algorithms, "compare", "Compare only this algorithm. Repeat it for several",
           true},
    Option{"threads", 't', "N", threaded, "Use N threads (default: the available CPUs, at most 8)"},
    Option{"threads", 't', "N", "compare", "Has no effect: the algorithms are timed on one thread"},
    Option{"progress", 0, "auto|always|never", all,
           "Show a bar (default: auto, on a terminal after a second)"},
    Option{"verbose", 0, "", all,
           "Print the columns taken from a sheet, and the format, alphabet, algorithm and totals"},
    Option{"help", 'h', "", all, "Show the options of the command"},
    Option{"version", 0, "", all, "Show the version"},
};

constexpr std::array group_table{
    OptionGroup{"What to search for", pattern_options},
    OptionGroup{"Errors", error_options},
    OptionGroup{"Products", product_options},
    OptionGroup{"Letters, strands and places", sequence_options},
    OptionGroup{"Matrices", matrix_options},
    OptionGroup{"Headers and records", header_options},
    OptionGroup{"Output", output_options},
    OptionGroup{"Input", input_options},
    OptionGroup{"Running", run_options},
};

} // namespace

std::vector<std::string_view> Option::choices() const {
    return is_one_of('|', value) ? split(value, "|") : std::vector<std::string_view>{};
}

bool Option::is_for(Command const& command) const {
    return contains(commands, command.name);
}

std::string Option::synopsis() const {
    return fmt::format("{}--{}{}{}", letter == 0 ? "" : fmt::format("-{}, ", letter), name,
                       value.empty() ? "" : " ", value);
}

std::span<Command const> commands() {
    return command_table;
}

std::span<OptionGroup const> option_groups() {
    return group_table;
}

std::vector<Option> all_options() {
    std::vector<Option> options;
    for (OptionGroup const& group : group_table)
        options.insert(options.end(), group.options.begin(), group.options.end());
    return options;
}

std::vector<Option> options_of(Command const& command) {
    std::vector<Option> options = all_options();
    std::erase_if(options, [&](Option const& option) { return !option.is_for(command); });
    return options;
}

} // namespace motifgrep::cli
