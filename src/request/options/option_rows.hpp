#pragma once

#include "request/options/setters.hpp"

// A row for each command and each option. Which options go together is in ../check_request.cpp.
namespace motifgrep::rows {

inline constexpr std::array command_table{
    CommandInfo{Command::locate, "locate", "List where a motif, primer, guide or PWM occurs",
                "pattern pattern-file regex matrix mismatches edits suffix strand regions annotation with "
                "format output",
                "motifgrep locate -p GAATTC genome.fa.gz\n"
                "motifgrep locate -m 3 --suffix NGG -f guides.txt --with gene genome.gbff\n"
                "motifgrep locate --matrix jaspar.txt --matrix-id CTCF --format bed genome.fa\n"
                "motifgrep locate -m 1 -p 'TTGACA-N(15,19)-TATAAT' genome.fa\n"
                "motifgrep locate --with gene --annotation genes.gff -p TTACCCG genome.fa\n"
                "motifgrep locate --proteins -p '[AG]-x(4)-G-K-[ST]' genome.gbff.gz"},
    CommandInfo{Command::amplicon, "amplicon", "List the products of primer pairs (in-silico PCR)",
                "forward reverse primers mismatches edits exact-end max-length trim circular format output",
                "motifgrep amplicon -F GTGYCAGCMGCCGCGGTAA -R GGACTACNVGGGTWTCTAAT genome.fa\n"
                "motifgrep amplicon -m 2 --primers scheme.tsv --trim --format fasta genomes/"},
    CommandInfo{Command::count, "count", "Count hits in each sequence, peak, window or file",
                "pattern pattern-file matrix mismatches best zeros merge-strands regions promoters by "
                "window wide output",
                "motifgrep count -p TATAWAWR genome.fa\n"
                "motifgrep count --by region --regions peaks.bed -p GATAAG genome.fa\n"
                "motifgrep count --wide --with label -f guides.csv samples/\n"
                "motifgrep count --by region --promoters 500 -p TTACCCG genome.gbff.gz\n"
                "motifgrep count --window 10000 --format bedgraph -p TTAGGG genome.fa\n"
                "motifgrep count --by file -f primers.tsv run1.fq.gz run2.fq.gz"},
    CommandInfo{Command::filter, "filter", "Keep, drop or demultiplex the reads or sequences that have a hit",
                "pattern pattern-file mismatches edits best strand in invert split paired output mate-output",
                "motifgrep filter -v -p AGATCGGAAGAGC -o clean.fq.gz reads.fq.gz\n"
                "motifgrep filter --split --best -f barcodes.tsv -o 'out/{name}.fq' reads.fq\n"
                "motifgrep filter --in id -f ids.txt reads.fq.gz\n"
                "motifgrep filter -p AGATCGGAAGAGC --paired r1.fq r2.fq -o out1.fq -O out2.fq"},
    CommandInfo{Command::names, "names", "Count protein names, organisms or genes in headers",
                "pattern pattern-file regex ignore-case match field proteins by wide output",
                "motifgrep names proteins.fa.gz\n"
                "motifgrep names -p '50S ribosomal protein L3' proteins.fa.gz\n"
                "motifgrep names --proteins --wide genomes/\n"
                "motifgrep names --by file -p 'DNA ligase' proteomes/"},
    CommandInfo{Command::enrich, "enrich", "Test which motifs are enriched in peaks or promoters",
                "pattern pattern-file matrix regions annotation promoters genes control control-regions with "
                "report output",
                "motifgrep enrich --matrix jaspar.txt --with label peaks.fa\n"
                "motifgrep enrich --matrix jaspar.txt --regions peaks.bed genome.fa\n"
                "motifgrep enrich -f sites.tsv --promoters 500 --genes mine.txt genome.gbff"},
    CommandInfo{Command::compare, "compare", "Time the search algorithms side by side on your data",
                "pattern pattern-file lengths mismatches edits algorithm",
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
    Option{"pattern", 'p', "NAME", "names", pattern_source<false>,
           "A name to count, such as kinase. Repeat it for several", true},
    Option{"pattern", 'p', "PATTERN", sequences, pattern_source<false>,
           "A pattern, such as GAATTC or TATAWAWR. Repeat it for several", true},
    Option{"pattern-file", 'f', "FILE", with_patterns, pattern_source<true>,
           "A file of patterns. One on each line, FASTA, a table, an Excel workbook or PROSITE entries",
           true},
    Option{"forward", 'F', "PRIMER", "amplicon", list<&Request::forward_primers>,
           "The forward primer, 5' to 3'. Repeat it and -R for several pairs", true},
    Option{"reverse", 'R', "PRIMER", "amplicon", list<&Request::reverse_primers>,
           "The reverse primer, also 5' to 3'", true},
    Option{"primers", 0, "FILE", "amplicon", list<&Request::primer_files>,
           "A file of primer pairs. A name and two primers in each row; primers whose names end in F and R; "
           "or ARTIC's primer.bed",
           true},
    Option{"pattern-column", 0, "TITLE", all, text<&Request::pattern_column>,
           "Which column of a table holds the patterns, by its title or number"},
    Option{"name-column", 0, "TITLE", all, text<&Request::name_column>,
           "Which column of a table holds the patterns' names, by its title or number"},
    Option{"syntax", 0, "motif|regex", with_patterns, choice<&Options::syntax, Syntax::motif, Syntax::regex>,
           "How patterns are written (default: motif). A motif has IUPAC codes and PROSITE's syntax. For "
           "names and text it is literal"},
    Option{"regex", 'E', "", with_patterns, flag<&Options::syntax, Syntax::regex>,
           "The patterns are regular expressions. Short for --syntax regex"},
    Option{"lengths", 0, "N,N,...", "compare", set_lengths, "Take a pattern of each length from the data"},
};

inline constexpr std::array error_options{
    Option{"mismatches", 'm', "K", dna, number<&Options::mismatches, whole>, "Allow up to K mismatches"},
    Option{"edits", 'k', "K", dna, number<&Options::edits, whole>, "Allow up to K mismatches and indels"},
    Option{"prefix", 0, "MOTIF", sequences, nonempty_text<&Options::prefix>,
           "Require this just before each pattern. It must match exactly, as the PAM TTTV or the end of a "
           "vector does"},
    Option{"suffix", 0, "MOTIF", sequences, nonempty_text<&Options::suffix>,
           "Require this just after each pattern. It must match exactly, as the PAM NGG does"},
    Option{"trim", 0, "", "locate count", flag<&Options::trim>,
           "Leave the prefix and the suffix out of the positions and the match"},
    Option{"exact-end", 0, "N", "amplicon", number<&Request::exact_end, bases>,
           "Allow no mismatch in the N bases at each 3' end. The default is 0"},
    Option{"best", 0, "", "locate amplicon count filter", flag<&Options::best>,
           "Keep only the best hit of each record. If different patterns match equally well, keep none"},
    Option{"best-site", 0, "", "locate amplicon count", flag<&Options::best_site>,
           "Keep only the best hit of each pattern in each record or region. With --p-value 1, even a poor "
           "one is listed"},
};

inline constexpr std::array product_options{
    Option{"min-length", 0, "N", "amplicon", number<&ProductRules::shortest, bases>,
           "The shortest product, with its primers"},
    Option{"max-length", 0, "N", "amplicon", number<&ProductRules::longest, bases>,
           "The longest product (default: 5000). Its primers count"},
    Option{"trim", 0, "", "amplicon", flag<&Options::trim>, "Leave the primers out of the product"},
};

inline constexpr std::array sequence_options{
    Option{"alphabet", 0, "auto|dna|protein|text|rna", dna,
           choice<&Options::alphabet, Alphabet::automatic, Alphabet::dna, Alphabet::protein, Alphabet::text,
                  Alphabet::dna>,
           "What kind of sequence the input is (default: auto, which looks at the start of each file). rna "
           "is the same as dna"},
    Option{"strand", 0, "plus|minus|both|sense|antisense", with_regions, set_strand,
           "Which strand to search (default: both). + and - mean plus and minus. sense is the strand of the "
           "region, gene or promoter"},
    Option{"strand", 0, "plus|minus|both", "compare", set_strand,
           "Which strand to search (default: both). + and - mean plus and minus"},
    Option{"merge-strands", 0, "", dna, flag<&Options::merge_strands>,
           "Count a palindrome once, not on each strand"},
    Option{"ambiguous", 0, "strict|any", dna, choice<&Options::ambiguous, Ambiguity::strict, Ambiguity::any>,
           "With any, an N in the sequence matches every base. With strict, the default, it matches only N. "
           "The same goes for other ambiguity codes"},
    Option{"max-ambiguous", 0, "N", dna, number<&Options::max_ambiguous, whole>,
           "Allow at most N ambiguous letters, such as N or R, in the sequence of a hit"},
    Option{"skip-masked", 0, "", dna, flag<&Options::skip_masked>, "Skip soft-masked (lower-case) sequence"},
    Option{"degap", 0, "", dna, flag<&Options::degap>,
           "Remove the gaps (- and .) of an alignment first, so that positions count residues"},
    Option{"circular", 0, "", dna, flag<&Options::circular>,
           "Find hits across the origin of a circle. They end past the length of the sequence"},
    Option{"regions", 0, "FILE", with_regions, nonempty_text<&Options::regions>,
           "Search only in the regions of a BED file. One region may be typed, as in chr1:1,001-2,000"},
    Option{"translate", 0, "", sequences, flag<&Options::translate>,
           "Search for a protein motif in all six frames of DNA"},
    Option{"genetic-code", 0, "N", sequences, number<&Options::genetic_code, ncbi_table>,
           "The NCBI table for --translate, and for --proteins whose CDS states none (default: 1)"},
    Option{"ignore-case", 'i', "", all, flag<&NameRules::ignores_case>,
           "Ignore case in headers and ids. In sequences it is always ignored"},
};

inline constexpr std::array gene_options{
    Option{"annotation", 0, "FILE", all, nonempty_text<&Options::annotation>,
           "The genes, as GFF3, GTF, GenBank or EMBL. By default each input must have its own"},
    Option{"features", 0, "TYPE,...", with_regions, add_features,
           "Search only in the features of these types, such as gene, CDS or exon", true},
    Option{"promoters", 0, "UP[,DOWN]", with_regions, set_promoters,
           "Search only in the UP bases before each gene. DOWN adds so many of the gene's first bases"},
    Option{"intergenic", 0, "", with_regions, flag<&Options::intergenic>,
           "Stop a promoter where it meets another gene"},
    Option{"genes", 0, "FILE", threaded, nonempty_text<&Options::genes>,
           "Use only the genes in this list. It has a name or an id on each line, and applies to --features, "
           "--promoters and --proteins"},
    Option{"proteins", 0, "", with_patterns, flag<&Options::proteins>,
           "Search the annotation's proteins, not the DNA"},
};

inline constexpr std::array matrix_options{
    Option{"matrix", 0, "FILE", searches, list<&MatrixSources::files>,
           "Search with weight matrices (PWMs). The file is from JASPAR, MEME, HOMER, TRANSFAC, CIS-BP or "
           "UniPROBE, or is a table of counts",
           true},
    Option{"matrix-id", 0, "ID", searches, list<&MatrixSources::ids>,
           "Use only the matrix of this id or name, such as CTCF. Repeat it for several", true},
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
           "The background sequences. By default each sequence is shuffled; with --genes, the other genes "
           "are the background",
           true},
    Option{"control-regions", 0, "FILE", "enrich", nonempty_text<&Request::control_regions>,
           "The background, as a BED file of other regions"},
    Option{"seed", 0, "N", "enrich", number<&Request::seed, rows_or_more>,
           "Shuffle in another way (default: 1)"},
};

inline constexpr std::array header_options{
    Option{
        "in", 0, "sequence|header|id", "filter",
        choice<&Request::searched_field, SearchedField::sequence, SearchedField::header, SearchedField::id>,
        "Where to search (default: sequence). With id, the patterns are whole ids, and -f has one on each "
        "line"},
    Option{"match", 0, "word|substring|exact", "filter names",
           choice<&NameRules::match, NameExtent::word, NameExtent::substring, NameExtent::exact>,
           "How a name must match (default: word). As a word, L3 does not match L30; as a substring it does; "
           "exact is the whole protein name"},
    Option{"field", 0, "name|organism|gene", "names",
           choice<&Request::field, HeaderField::name, HeaderField::organism, HeaderField::gene>,
           "Which part of a header to count (default: name)"},
    Option{"invert", 'v', "", "filter", flag<&Request::is_inverted>,
           "Write the records that have no hit instead"},
    Option{"split", 0, "", "filter", flag<&Request::splits>,
           "Demultiplex into a file for each pattern. -o must have {name} in it. With --best, each record "
           "goes to just one file"},
    Option{"paired", 0, "", "filter", flag<&Request::mates, Mates::in_second_file>,
           "The two inputs are R1 and R2. A pair has a hit if either mate has one"},
    Option{"interleaved", 0, "", "filter", flag<&Request::mates, Mates::interleaved>,
           "Mates follow each other in one file, and stay together"},
};

inline constexpr std::array output_options{
    Option{"by", 0, "record|pattern|file|region|match", "count",
           choice<&Request::by, Grouping::record, Grouping::total, Grouping::file, Grouping::region,
                  Grouping::match>,
           "What gets a row (default: record). match lists each sequence that a pattern matched"},
    Option{"by", 0, "record|region", listings, choice<&Request::by, Grouping::record, Grouping::region>,
           "With region, list each hit for every region that holds it, with its name and the offset in it"},
    Option{"window", 0, "N", "count", number<&Request::window, window_length>,
           "Count in windows of N bases. Those with no hit are listed too"},
    Option{"by", 0, "name|file", "names", choice<&Request::by, Grouping::total, Grouping::file>,
           "What gets a row (default: name, over all files)"},
    Option{"wide", 0, "", "count", flag<&Request::is_wide>,
           "Write a count matrix, with a column for each file. With --by record, --by region or --window, "
           "each pattern gets a column instead"},
    Option{"wide", 0, "", "names", flag<&Request::is_wide>,
           "Write a count matrix, with a column for each file"},
    Option{"zeros", 0, "", "count", flag<&Request::lists_zeros>, "List records and regions with no hit too"},
    Option{"with", 0, "COLUMN,...", listings, add_columns,
           "Add columns, such as gene or label. gene is the nearest gene, with its distance and product; "
           "label is the gene "
           "of a guide or the name of a matrix; description is the header after the id; cigar, for locate, "
           "is how a hit aligns",
           true},
    Option{"with", 0, "COLUMN,...", "count", add_columns,
           "Add columns. label is the gene of a guide or the name of a matrix; strands is the counts on plus "
           "and minus; "
           "description is the header after the id; gene is the gene nearest to a region or window",
           true},
    Option{
        "with", 0, "label", "names enrich", add_columns,
        "Add the label of each pattern or matrix. That is a column of the pattern file, or the matrix's name",
        true},
    Option{"flank", 0, "N", listings, number<&Options::flank, flank_length>,
           "Add the N letters on each side of a hit"},
    Option{
        "genome-coordinates", 0, "", listings, flag<&Request::has_genome_coordinates>,
        "For sequences cut from a genome, with names such as chr1:100-200: give the hits' positions on chr1"},
    Option{"max-hits", 0, "N", "filter", number<&Request::max_hits, rows_or_more>,
           "Write the first N records or pairs, then stop reading"},
    Option{"max-hits", 0, "N", listings, number<&Request::max_hits, rows_or_more>,
           "Write the first N rows, then stop reading"},
    Option{"format", 0, "tsv|csv|jsonl|bed|gff3|fasta|view", listings, set_format,
           "The output format (default: tsv)"},
    Option{"format", 0, "tsv|csv|jsonl|bedgraph", "count", set_format,
           "The output format (default: tsv). bedgraph is for --window"},
    Option{"format", 0, "tsv|csv|jsonl", "names enrich compare", set_format,
           "The output format (default: tsv)"},
    Option{"color", 0, "auto|always|never", listings, when<&Request::colour>,
           "Colour the view (default: auto, on a terminal unless NO_COLOR is set)"},
    Option{"no-header", 0, "", tables, flag<&Request::omits_header>, "Leave out the header row"},
    Option{"output", 'o', "FILE", all, output_path<&Request::output>,
           "Write to a file, compressed if it ends in .gz. The file appears only when it is complete"},
    Option{"compression-level", 0, "N", all, number<&Request::compression_level, level>,
           "Make a .gz output smaller: 1 to 9, as for gzip. The default is a faster method that gives larger "
           "files"},
    Option{"mate-output", 'O', "FILE", "filter", output_path<&Request::mate_output>,
           "The output for R2 under --paired"},
    Option{"totals", 0, "FILE", listings, output_path<&Request::totals>,
           "Also write the total hits in each file, as count --by file does"},
    Option{"report", 0, "FILE", "locate amplicon count names enrich", output_path<&Request::report>,
           "Also write an HTML page with plots"},
};

inline constexpr std::array input_options{
    Option{"input-format", 0, "auto|fasta|fastq|genbank|embl|sam|bam|raw", all,
           choice<&Request::input_format, Format::automatic, Format::fasta, Format::fastq, Format::genbank,
                  Format::embl, Format::sam, Format::bam, Format::raw>,
           "Require this format. raw searches any file as plain text"},
    Option{"files-from", 0, "FILE", all, list<&Request::file_lists>,
           "Read more input paths from a file, one on each line", true},
    Option{"glob", 0, "GLOB", all, list<&InputFiles::globs>,
           "In a directory, read only the files that match, such as '*.faa.gz'. Repeat it for several", true},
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
           "Tell which columns of a table were used, and the format, alphabet, algorithm and totals of each "
           "file"},
    Option{"help", 'h', "", all, nullptr, "Show help: -h the common options, and --help all"},
    Option{"version", 0, "", all, nullptr, "Show the version"},
};

inline constexpr std::array groups{
    OptionGroup{"What to search for", pattern_options},
    OptionGroup{"Mismatches and indels", error_options},
    OptionGroup{"PCR products", product_options},
    OptionGroup{"Sequences, strands and regions", sequence_options},
    OptionGroup{"Genes and proteins", gene_options},
    OptionGroup{"Weight matrices (PWMs)", matrix_options},
    OptionGroup{"Background", control_options},
    OptionGroup{"Headers and reads", header_options},
    OptionGroup{"Output", output_options},
    OptionGroup{"Input", input_options},
    OptionGroup{"Running", run_options},
};

} // namespace motifgrep::rows
