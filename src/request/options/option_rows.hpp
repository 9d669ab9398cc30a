#pragma once

#include "request/options/setters.hpp"

// A row for each command and each option. What options need of each other is in option_rules.cpp.
namespace motifgrep::rows {

inline constexpr std::array command_table{
    CommandInfo{Command::locate, "locate", "List every hit",
                "motifgrep locate -p GAATTC genome.fa.gz\n"
                "motifgrep locate -m 1 -p 'TTGACA-N(15,19)-TATAAT' --format bed genome.fa\n"
                "motifgrep locate --with gene --annotation genes.gff -p TTACCCG genome.fa\n"
                "motifgrep locate --proteins -p '[AG]-x(4)-G-K-[ST]' genome.gbff.gz\n"
                "motifgrep locate --matrix jaspar.txt --matrix-id CTCF genome.fa"},
    CommandInfo{Command::amplicon, "amplicon", "List the products of primer pairs",
                "motifgrep amplicon -F GTGYCAGCMGCCGCGGTAA -R GGACTACNVGGGTWTCTAAT genome.fa\n"
                "motifgrep amplicon -m 2 --primers scheme.tsv --trim --format fasta genomes/"},
    CommandInfo{Command::count, "count", "Count hits by record, region, window, match, pattern or file",
                "motifgrep count -p TATAWAWR genome.fa\n"
                "motifgrep count --by region --regions peaks.bed -p GATAAG genome.fa\n"
                "motifgrep count --by region --promoters 500 -p TTACCCG genome.gbff.gz\n"
                "motifgrep count --window 10000 --format bedgraph -p TTAGGG genome.fa\n"
                "motifgrep count --by file -f primers.tsv run1.fq.gz run2.fq.gz\n"
                "motifgrep count --wide --with label -f guides.csv samples/"},
    CommandInfo{Command::filter, "filter", "Write the records that have a hit",
                "motifgrep filter -v -p AGATCGGAAGAGC -o clean.fq.gz reads.fq.gz\n"
                "motifgrep filter --split --best -m 1 -f barcodes.tsv -o 'out/{name}.fq.gz' reads.fq.gz\n"
                "motifgrep filter --in id -f ids.txt reads.fq.gz\n"
                "motifgrep filter -p AGATCGGAAGAGC --paired r1.fq r2.fq -o out1.fq -O out2.fq"},
    CommandInfo{Command::names, "names", "Tally the protein names in headers, or count given ones",
                "motifgrep names proteins.fa.gz\n"
                "motifgrep names -p '50S ribosomal protein L3' proteins.fa.gz\n"
                "motifgrep names --proteins --wide genomes/\n"
                "motifgrep names --by file -p 'DNA ligase' proteomes/"},
    CommandInfo{
        Command::enrich, "enrich", "Test which motifs more sequences have than chance would give",
        "motifgrep enrich --matrix jaspar.txt --with label peaks.fa\n"
        "motifgrep enrich --matrix jaspar.txt --regions peaks.bed --control-regions other.bed genome.fa\n"
        "motifgrep enrich -f sites.tsv --promoters 500 --genes mine.txt --annotation genes.gtf genome.fa"},
    CommandInfo{Command::compare, "compare", "Run the algorithms side by side on your data",
                "motifgrep compare -p GATTACA genome.fa\n"
                "motifgrep compare --lengths 5,10,20,50,100 genome.fa"},
};

inline constexpr std::string_view all = "locate amplicon count filter names enrich compare";
inline constexpr std::string_view with_patterns = "locate count filter names enrich compare";
inline constexpr std::string_view dna = "locate amplicon count filter enrich compare";
inline constexpr std::string_view listings = "locate amplicon";
inline constexpr std::string_view sequences = "locate count filter enrich compare";
inline constexpr std::string_view searches = "locate count filter enrich";
inline constexpr std::string_view with_regions = "locate amplicon count filter enrich";
inline constexpr std::string_view threaded = "locate amplicon count filter names enrich";
inline constexpr std::string_view tables = "locate amplicon count names enrich compare";

inline constexpr std::string_view algorithms =
    "auto|naive|kmp|rabin-karp|boyer-moore|automaton|aho-corasick|simd|q-gram|myers|neighbours|re2";

inline constexpr std::array pattern_options{
    Option{"pattern", 'p', "PATTERN", with_patterns, pattern_source<false>,
           "What to search for. Repeat it for several", true},
    Option{"pattern-file", 'f', "FILE", with_patterns, pattern_source<true>,
           "Patterns as FASTA, one a line, a sheet of columns, an Excel workbook or PROSITE entries", true},
    Option{"forward", 'F', "PRIMER", "amplicon", list<&Request::forward_primers>,
           "The forward primer. Repeat it and -R for several pairs", true},
    Option{"reverse", 'R', "PRIMER", "amplicon", list<&Request::reverse_primers>,
           "The reverse primer, also from its 5-prime end", true},
    Option{"primers", 0, "FILE", "amplicon", list<&Request::primer_files>,
           "A name and two primers in each row; primers whose names end in F and R; or a primer.bed", true},
    Option{"pattern-column", 0, "TITLE", all, text<&Request::pattern_column>,
           "The title or number of the column of a sheet that holds the patterns"},
    Option{"name-column", 0, "TITLE", all, text<&Request::name_column>,
           "The title or number of the column of a sheet that names the patterns"},
    Option{
        "syntax", 0, "motif|regex", with_patterns, choice<&Options::syntax, Syntax::motif, Syntax::regex>,
        "How patterns are read (default: motif, which is PROSITE syntax, and for names and text is literal)"},
    Option{"regex", 'E', "", with_patterns, flag<&Options::syntax, Syntax::regex>,
           "Short for --syntax regex"},
    Option{"lengths", 0, "N,N,...", "compare", set_lengths, "Sample a pattern of each length from the data"},
};

inline constexpr std::array error_options{
    Option{"mismatches", 'm', "K", dna, number<&Options::mismatches, whole>, "Allow up to K substitutions"},
    Option{"edits", 'k', "K", dna, number<&Options::edits, whole>,
           "Allow up to K substitutions, insertions and deletions"},
    Option{"prefix", 0, "MOTIF", sequences, nonempty_text<&Options::prefix>,
           "A motif that must come directly before each pattern, with no error"},
    Option{"suffix", 0, "MOTIF", sequences, nonempty_text<&Options::suffix>,
           "A motif that must come directly after each pattern, with no error, such as the PAM NGG"},
    Option{"trim", 0, "", "locate count", flag<&Options::trim>,
           "Leave the prefix and the suffix out of the span and the match"},
    Option{"exact-end", 0, "N", "amplicon", number<&Request::exact_end, bases>,
           "Allow no error in the last N bases of each primer (default: 0)"},
    Option{"best", 0, "", "locate amplicon count filter", flag<&Options::best>,
           "Keep only the best hit of each record, or none if different patterns tie"},
    Option{"best-site", 0, "", "locate amplicon count", flag<&Options::best_site>,
           "Keep only the best hit of each pattern in each record or region; with --p-value 1, each has one"},
};

inline constexpr std::array product_options{
    Option{"min-length", 0, "N", "amplicon", number<&ProductRules::shortest, bases>,
           "The shortest product, with its primers"},
    Option{"max-length", 0, "N", "amplicon", number<&ProductRules::longest, bases>,
           "The longest product, with its primers (default: 5000)"},
    Option{"trim", 0, "", "amplicon", flag<&Options::trim>,
           "Leave the primers out of the span and the sequence"},
};

inline constexpr std::array sequence_options{
    Option{"alphabet", 0, "auto|dna|protein|text|rna", dna,
           choice<&Options::alphabet, Alphabet::automatic, Alphabet::dna, Alphabet::protein, Alphabet::text,
                  Alphabet::dna>,
           "What the letters mean (default: auto, judged for each file); rna is dna"},
    Option{"strand", 0, "plus|minus|both|sense|antisense", with_regions, set_strand,
           "The strands of DNA to search (default: both); + and - will do. Sense is the strand of a region"},
    Option{"strand", 0, "plus|minus|both", "compare", set_strand,
           "The strands of DNA to search (default: both); + and - will do"},
    Option{"merge-strands", 0, "", dna, flag<&Options::merge_strands>,
           "Report a span that a pattern hits on both strands once"},
    Option{"ambiguous", 0, "strict|any", dna, choice<&Options::ambiguous, Ambiguity::strict, Ambiguity::any>,
           "Whether an ambiguous letter of the sequence matches if all that it stands for does (strict, the "
           "default) or if any does"},
    Option{"max-ambiguous", 0, "N", dna, number<&Options::max_ambiguous, whole>,
           "Let a hit cover at most N ambiguous letters"},
    Option{"skip-masked", 0, "", dna, flag<&Options::skip_masked>, "Let no hit cover a lower-case residue"},
    Option{"degap", 0, "", dna, flag<&Options::degap>,
           "Drop the dashes and dots of an alignment, so that positions count residues"},
    Option{"circular", 0, "", dna, flag<&Options::circular>, "Let hits cross the origin"},
    Option{"regions", 0, "FILE", with_regions, nonempty_text<&Options::regions>,
           "Search only inside the regions of a BED file, or in one such as chr1:1,001-2,000"},
    Option{"translate", 0, "", sequences, flag<&Options::translate>,
           "Search protein patterns in the six frames of DNA"},
    Option{"genetic-code", 0, "N", sequences, number<&Options::genetic_code, ncbi_table>,
           "The NCBI table for --translate, and for --proteins whose CDS states none (default: 1)"},
    Option{"ignore-case", 'i', "", all, flag<&NameRules::ignores_case>,
           "Ignore case in headers and ids; in sequences it is always ignored"},
};

inline constexpr std::array gene_options{
    Option{"annotation", 0, "FILE", all, nonempty_text<&Options::annotation>,
           "The genes, as GFF3, GTF, GenBank or EMBL (default: each input's own)"},
    Option{"features", 0, "TYPE,...", with_regions, add_features,
           "Search only in the features of these types, such as gene, CDS or exon", true},
    Option{"promoters", 0, "UP[,DOWN]", with_regions, set_promoters,
           "Search only in the UP bases before each gene and in its first DOWN (default: 0)"},
    Option{"intergenic", 0, "", with_regions, flag<&Options::intergenic>,
           "End a promoter where it meets another gene"},
    Option{"genes", 0, "FILE", threaded, nonempty_text<&Options::genes>,
           "Take only the features, promoters or proteins of these genes: a name or id on each line"},
    Option{"proteins", 0, "", with_patterns, flag<&Options::proteins>,
           "Search the proteins of the annotation's CDS, in place of the DNA"},
};

inline constexpr std::array matrix_options{
    Option{"matrix", 0, "FILE", searches, list<&MatrixSources::files>,
           "Search with matrices in place of patterns: JASPAR, MEME, HOMER, TRANSFAC, CIS-BP, UniPROBE or a "
           "table of counts",
           true},
    Option{"matrix-id", 0, "ID", searches, list<&MatrixSources::ids>,
           "Use only the matrices of this id or name. Repeat it for several", true},
    Option{"p-value", 0, "P", searches, number<&MatrixSources::p_value, chance>,
           "The largest p-value of a matrix hit (default: 1e-4)"},
    Option{"min-score", 0, "BITS", searches, set_min_score,
           "The lowest score of a matrix hit, in place of --p-value. 80% is that much of the way from the "
           "matrix's "
           "lowest score to its highest"},
    Option{"pseudocount", 0, "X", searches, number<&MatrixSources::pseudocount, pseudocounts>,
           "What is added to each column's counts (default: 0.1)"},
    Option{
        "background", 0, "A,C,G,T", searches, set_background,
        "The base frequencies for matrices (default: equal), or a file of sequences or a MEME background to "
        "take them from"},
};

inline constexpr std::array control_options{
    Option{"control", 0, "FILE", "enrich", list<&Request::controls>,
           "Sequences to test against (default: each sequence shuffled, or with --genes the other genes)",
           true},
    Option{"control-regions", 0, "FILE", "enrich", nonempty_text<&Request::control_regions>,
           "Regions of the input to test against, as BED"},
    Option{"seed", 0, "N", "enrich", number<&Request::seed, rows_or_more>,
           "Draw other shuffles (default: 1)"},
};

inline constexpr std::array header_options{
    Option{
        "in", 0, "sequence|header|id", "filter",
        choice<&Request::place, Place::sequence, Place::header, Place::id>,
        "Where to search (default: sequence). With id, the patterns are whole ids, and -f lists one a line"},
    Option{"match", 0, "word|substring|exact", "filter names",
           choice<&NameRules::match, NameExtent::word, NameExtent::substring, NameExtent::exact>,
           "How a name must appear in a header (default: word, with no letter or digit beside it)"},
    Option{"field", 0, "name|organism|gene", "names",
           choice<&Request::field, HeaderField::name, HeaderField::organism, HeaderField::gene>,
           "What to tally (default: name)"},
    Option{"invert", 'v', "", "filter", flag<&Request::is_inverted>, "Write the records that have no hit"},
    Option{"split", 0, "", "filter", flag<&Request::splits>,
           "Demultiplex: write each record to the file of each pattern that hits it, or with --best of one. "
           "-o has {name} in it"},
    Option{"paired", 0, "", "filter", flag<&Request::mates, Mates::in_second_file>,
           "The two inputs are mates; a pair has a hit if either mate has"},
    Option{"interleaved", 0, "", "filter", flag<&Request::mates, Mates::interleaved>,
           "Mates follow each other in one file, and stay together"},
};

inline constexpr std::array output_options{
    Option{"by", 0, "record|pattern|file|region|match", "count",
           choice<&Request::by, Grouping::record, Grouping::total, Grouping::file, Grouping::region,
                  Grouping::match>,
           "What a row counts (default: record)"},
    Option{"by", 0, "record|region", listings, choice<&Request::by, Grouping::record, Grouping::region>,
           "With region, list each hit for every region that holds it, with its name and the offset in it"},
    Option{"window", 0, "N", "count", number<&Request::window, window_length>,
           "Count in windows of N letters along each record, zeros too"},
    Option{"by", 0, "name|file", "names", choice<&Request::by, Grouping::total, Grouping::file>,
           "What a row counts (default: name, over all files)"},
    Option{"wide", 0, "", "count", flag<&Request::is_wide>,
           "Write a column for each file; or for each pattern, with --by record, --by region or --window"},
    Option{"wide", 0, "", "names", flag<&Request::is_wide>,
           "Write a row for each name, and a column for each file"},
    Option{"zeros", 0, "", "count", flag<&Request::has_zeros>,
           "Write rows for records or regions with no hit too"},
    Option{"with", 0, "COLUMN,...", "locate amplicon count names enrich", add_columns,
           "Add columns: gene (the nearest, its distance and its product), label (the gene of a guide, the "
           "name of a matrix), description (the header after "
           "the id), cigar (how a hit aligns), strands (the counts on plus and minus)",
           true},
    Option{"flank", 0, "N", listings, number<&Options::flank, flank_length>,
           "Add the N letters before and after each hit"},
    Option{"genome-coordinates", 0, "", listings, flag<&Request::has_genome_coordinates>,
           "Give the hits of a record named chr1:100-200 their place on chr1"},
    Option{"max-hits", 0, "N", "filter", number<&Request::max_hits, rows_or_more>,
           "Write the first N records or pairs, then stop reading"},
    Option{"max-hits", 0, "N", listings, number<&Request::max_hits, rows_or_more>,
           "Write the first N rows, then stop reading"},
    Option{"format", 0, "tsv|csv|jsonl|bed|gff3|fasta|view", listings, set_format,
           "The output format (default: tsv)"},
    Option{"format", 0, "tsv|csv|jsonl|bedgraph", "count", set_format,
           "The output format (default: tsv); bedgraph is for --window"},
    Option{"format", 0, "tsv|csv|jsonl", "names enrich compare", set_format,
           "The output format (default: tsv)"},
    Option{"color", 0, "auto|always|never", listings, when<&Request::colour>,
           "Colour the view (default: auto, on a terminal unless NO_COLOR is set)"},
    Option{"no-header", 0, "", tables, flag<&Request::omits_header>, "Leave out the header row"},
    Option{"output", 'o', "FILE", all, output_path<&Request::output>,
           "Write to a file, which appears only when complete; as BGZF if its name ends in .gz"},
    Option{"compression-level", 0, "N", all, number<&Request::compression_level, level>,
           "Compress a .gz output harder: 1 to 9, as for gzip (default: a faster method, for larger files)"},
    Option{"mate-output", 'O', "FILE", "filter", output_path<&Request::mate_output>,
           "Where the second mates of --paired go"},
    Option{"totals", 0, "FILE", listings, output_path<&Request::totals>,
           "Also write the table of count --by file, from the same pass"},
    Option{"report", 0, "FILE", "locate amplicon count names enrich", output_path<&Request::report>,
           "Also write an HTML page with totals and plots"},
};

inline constexpr std::array input_options{
    Option{"input-format", 0, "auto|fasta|fastq|genbank|embl|sam|bam|raw", all,
           choice<&Request::input_format, Format::automatic, Format::fasta, Format::fastq, Format::genbank,
                  Format::embl, Format::sam, Format::bam, Format::raw>,
           "Require a format; raw takes any file as one record of text"},
    Option{"files-from", 0, "FILE", all, list<&Request::file_lists>,
           "Read more input paths from a file, one a line", true},
    Option{"glob", 0, "GLOB", all, list<&InputFiles::globs>,
           "Below a directory, read the files that match, whatever their endings. Repeat it for several",
           true},
    Option{"keep-going", 0, "", threaded, flag<&Request::keeps_going>,
           "Report a bad file, go on with the others, and exit with 1"},
};

inline constexpr std::array run_options{
    Option{"algorithm", 'a', algorithms, threaded, text<&Options::algorithm>,
           "Force an algorithm (default: auto). The output is the same"},
    Option{"algorithm", 'a', algorithms, "compare", list<&Request::algorithms>,
           "Compare only this algorithm. Repeat it for several", true},
    Option{"threads", 't', "N", threaded, number<&Options::threads, threads>,
           "Use N threads (default: the available CPUs, at most 8)"},
    Option{"threads", 't', "N", "compare", number<&Options::threads, threads>,
           "Has no effect: the algorithms are timed on one thread"},
    Option{"progress", 0, "auto|always|never", all, when<&Request::progress>,
           "Show a bar (default: auto, on a terminal after a second)"},
    Option{"verbose", 0, "", all, flag<&Request::is_verbose>,
           "Print the columns taken from a sheet, and the format, alphabet, algorithm and totals"},
    Option{"help", 'h', "", all, nullptr, "Show the options of the command"},
    Option{"version", 0, "", all, nullptr, "Show the version"},
};

inline constexpr std::array groups{
    OptionGroup{"What to search for", pattern_options},
    OptionGroup{"Errors", error_options},
    OptionGroup{"Products", product_options},
    OptionGroup{"Letters, strands and places", sequence_options},
    OptionGroup{"Genes and proteins", gene_options},
    OptionGroup{"Matrices", matrix_options},
    OptionGroup{"Controls", control_options},
    OptionGroup{"Headers and records", header_options},
    OptionGroup{"Output", output_options},
    OptionGroup{"Input", input_options},
    OptionGroup{"Running", run_options},
};

} // namespace motifgrep::rows
