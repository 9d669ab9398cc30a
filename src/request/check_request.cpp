// Every rule about which options go together, for all front ends. The compiler checks the options' names.
// What depends on the content of a file, such as its alphabet, is checked where that file is read.

#include "annotation/rules.hpp"
#include "input/directories.hpp"
#include "output/output_file.hpp"
#include "pattern/matrix/load_matrices.hpp"
#include "request/options/option_rows.hpp"
#include "request/steps.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <cmath>

namespace motifgrep {
namespace {

/// Long names of options, separated by spaces. A name that no option has is a compile error.
struct Names {
    std::string_view text;

    consteval Names(char const* names) : text{names} {
        for (std::string_view rest = text; !rest.empty();
             rest = trim_front(rest.substr(first_word(rest).size()))) {
            bool is_known = false;
            for (OptionGroup const& group : rows::groups)
                for (Option const& option : group.options)
                    is_known = is_known || option.name == first_word(rest);
            if (!is_known)
                throw std::logic_error("there is no option of this name");
        }
    }
};

/// A request, with the words that the rules are written in.
struct Call {
    Request const& request;
    Options options = effective_options(request);

    /// The first of them that was given, or null.
    [[nodiscard]] GivenOption const* find(Names names) const {
        for (std::string_view const name : split(names.text))
            if (GivenOption const* const found = request.find(name))
                return found;
        return nullptr;
    }

    [[nodiscard]] bool has(Names names) const { return find(names) != nullptr; }
    [[nodiscard]] bool is(Command command) const { return request.command == command; }

    /// Refuses the first of `names` that was given, if the condition holds.
    void forbid(Names names, bool condition, std::string_view reason) const {
        if (GivenOption const* const found = condition ? find(names) : nullptr)
            throw QueryError(fmt::format("`--{}` {}"_marked, found->option->name, reason));
    }

    void needs(Names names, Names other, std::string_view reason) const {
        forbid(names, !has(other), reason);
    }
    void conflicts(Names names, Names other, std::string_view reason) const {
        forbid(names, has(other), reason);
    }
};

void refuse_if(bool condition, std::string_view message) {
    if (condition)
        throw QueryError(std::string{message});
}

void require(bool condition, std::string_view message) {
    refuse_if(!condition, message);
}

/// Why the request's table cannot have a column, in words that follow `--with COLUMN`. Empty if it can.
std::string_view obstacle(Column::Need need, Request const& request) {
    bool const is_names = request.command == Command::names;
    if (need == Column::Need::listed_patterns && request.is_tally())
        return "shows a column of the pattern file, so it needs `-f`"_marked;
    if (request.command == Command::enrich && need != Column::Need::listed_patterns)
        return "cannot be used with enrich, which has a row for each pattern; only label can";
    if (request.format == OutputFormat::bedgraph)
        return "cannot be added to bedGraph, which always has four columns";
    if (need == Column::Need::listed_patterns && request.pivot() == Pivot::patterns)
        return "describes one pattern, but each row of this table has all patterns; leave out "
               "`--wide`"_marked;
    if (need == Column::Need::strand_counts && request.command != Command::count)
        return "adds counts for the two strands, so it is for count";
    if (need == Column::Need::strand_counts && request.is_wide)
        return "cannot be used with `--wide`; count each with its own `--strand`"_marked;
    if (need == Column::Need::one_record && !request.has_rows_by_record_or_region())
        return is_names ? "describes one record, but names has no row for each record; use filter `--in "
                          "header`"_marked
                        : "describes one record, so it needs `--by record`"_marked;
    bool const has_place = request.by == Grouping::region || request.window != 0 ||
                           (request.options.proteins && request.has_rows_by_record_or_region());
    if (need == Column::Need::gene && !request.lists_hits() && !has_place)
        return is_names ? "describes one place in a sequence; to count genes, use `--proteins` `--field "
                          "gene`"_marked
                        : "describes one place in a sequence, so it needs `--by region`, `--window`, or "
                          "`--proteins` by record; or use locate"_marked;
    if (need != Column::Need::alignment || request.command == Command::locate)
        return {};
    if (request.command == Command::amplicon)
        return "shows how one pattern aligns, but a product has two primers; use locate";
    return is_names ? "shows how a hit aligns to a sequence, but names searches headers"
                    : "shows how one hit aligns, but count has no row for each hit; use locate";
}

void check_table(Call const& call) {
    if (GivenOption const* const by = call.find("by"))
        call.forbid(
            "wide", call.request.by == Grouping::total,
            fmt::format("has a column for each file, so it cannot be used with `--by {}`"_marked, by->value));
    call.forbid("zeros", call.request.by == Grouping::match,
                "cannot be used with `--by match`, which lists only what was found"_marked);
    call.conflicts("window", "by", "has a row for each window, so it cannot be used with `--by`"_marked);
    call.conflicts("window", "best",
                   "counts every hit along a record, so it cannot be used with `--best`"_marked);
    call.conflicts("window", "best-site",
                   "counts every hit along a record, so it cannot be used with `--best-site`"_marked);
    call.forbid("format", call.request.format == OutputFormat::bedgraph && !call.has("window"),
                "bedgraph is a track of windows; add `--window 10000`, or another length"_marked);
    call.forbid("wide", call.request.format == OutputFormat::bedgraph,
                "cannot be used with bedGraph, which sums the patterns");
    call.conflicts("genome-coordinates", "regions circular",
                   "is for records that were cut from a genome, so it cannot be used with `--regions` or "
                   "`--circular`"_marked);
    call.conflicts("features promoters proteins", "genome-coordinates",
                   "needs the genome itself, so it cannot be used with `--genome-coordinates`"_marked);
    for (Column const& column : call.request.added_columns)
        call.forbid("with", !obstacle(column.need, call.request).empty(),
                    fmt::format("{} {}", column.word, obstacle(column.need, call.request)));
    call.conflicts("report totals", "max-hits",
                   "needs the whole search, which `--max-hits` would cut short"_marked);
}

void check_filter(Call const& call) {
    Request const& request = call.request;
    require(request.input_format != Format::raw, "filter writes records, and raw input has none; count `--by "
                                                 "file` shows which files have hits"_marked);
    call.forbid(
        "split", !contains(request.output, name_placeholder),
        "writes a file for each pattern, so `-o` needs {name} in it, as in `-o 'out/{name}.fq.gz'`"_marked);
    call.forbid("split", request.mate_output && !contains(*request.mate_output, name_placeholder),
                "writes a file for each pattern, so `-O` needs {name} in it too, as in `-O "
                "'out/{name}_2.fq.gz'`"_marked);
    call.conflicts("invert max-hits", "split",
                   "cannot be used with `--split`, which writes every record to some file"_marked);
    call.needs("mate-output", "paired", "needs `--paired`"_marked);
    call.conflicts("interleaved", "paired",
                   "is for mates in one file, and `--paired` for mates in two"_marked);
    if (call.has("paired")) {
        require(request.files.paths.size() == 2 && call.has("output") && call.has("mate-output"),
                "`--paired` needs two inputs and two outputs: `--paired` R1 R2 `-o OUT1` `-O OUT2`"_marked);
        call.forbid("files-from keep-going glob proteins", true, "cannot be used with `--paired`"_marked);
        for (std::string const& path : request.files.paths)
            require(!is_directory(path),
                    fmt::format("`--paired` needs two files, and {} is a directory"_marked, path));
    }
    call.forbid("match", request.searched_field == SearchedField::sequence, "needs `--in header`"_marked);
    if (request.searched_field == SearchedField::sequence)
        return;
    call.forbid(
        "mismatches alphabet strand merge-strands ambiguous skip-masked circular translate edits "
        "prefix suffix best "
        "max-ambiguous regions features promoters matrix matrix-id p-value min-score pseudocount background",
        true, fmt::format("cannot be used with `--in {}`"_marked, call.find("in")->value));
    require(!request.patterns.empty(), "there is nothing to search for: give `-p` or `-f`"_marked);
    call.forbid("regex syntax match algorithm name-column", request.searched_field == SearchedField::id,
                "cannot be used with `--in id`, which compares whole ids; for a part of one, use `--in "
                "header`"_marked);
}

void check_letters(Call const& call) {
    Request const& request = call.request;
    call.forbid("regex", call.has("syntax") && call.find("syntax")->value == "motif",
                "contradicts `--syntax motif`"_marked);
    call.forbid("input-format",
                request.input_format == Format::raw && request.options.alphabet != Alphabet::text &&
                    request.options.alphabet != Alphabet::automatic,
                "raw implies `--alphabet text`"_marked);
    require(!call.is(Command::names) || request.input_format != Format::raw, "raw input has no headers");
    call.forbid("ignore-case", call.options.alphabet == Alphabet::text,
                "cannot be used with `--alphabet text`, where case matters; write `-E` with (?i) before the "
                "pattern"_marked);
    call.conflicts("mismatches", "edits",
                   "cannot be used with `-k`, which already allows mismatches as well as indels"_marked);
    // The library's structs have always let this pass, so they get a warning instead.
    if (request.caller != Caller::structs)
        call.needs("genetic-code", "translate proteins", "needs `--translate` or `--proteins`"_marked);
    call.conflicts("matrix", "proteins", "is for DNA, so it cannot be used with `--proteins`"_marked);
    call.forbid("annotation genes", call.is(Command::names) && !call.has("proteins"),
                "needs `--proteins`"_marked);
}

void check_patterns(Call const& call) {
    Request const& request = call.request;
    if (call.is(Command::amplicon)) {
        require(request.forward_primers.size() == request.reverse_primers.size() &&
                    call.has("forward primers"),
                "amplicon needs pairs of primers: give `-F PRIMER` `-R PRIMER`, or `--primers FILE`"_marked);
        return call.needs("pattern-column name-column", "primers", "needs `--primers`"_marked);
    }
    call.conflicts("pattern pattern-file", "matrix", "cannot be used with `--matrix`"_marked);
    call.needs("matrix-id p-value min-score pseudocount background", "matrix", "needs `--matrix`"_marked);
    call.conflicts("pattern pattern-file regex syntax translate prefix suffix", "lengths",
                   "cannot be used with `--lengths`"_marked);
    call.needs("pattern-column name-column", "pattern-file matrix", "needs `-f`"_marked);
    call.forbid("match ignore-case regex syntax", request.is_tally(), "needs `-p` or `-f`"_marked);
    call.forbid("field", !request.is_tally() && request.field != HeaderField::name,
                "chooses which part of the headers is counted when no names are given, so it cannot be used "
                "with `-p` or `-f`"_marked);
    if (!request.patterns.empty() || call.has("pattern pattern-file matrix lengths") ||
        call.is(Command::names))
        return;
    require(request.caller == Caller::command_line, "there is no pattern to search for");
    throw QueryError(call.is(Command::compare)
                         ? "there is nothing to search for: give `-p`, `-f` or `--lengths`"_marked
                         : "there is nothing to search for: give `-p` before the pattern, or `-f FILE` or "
                           "`--matrix FILE`"_marked);
}

/// The option table bounds these numbers as it parses them, but the library's structs are not parsed.
void check_ranges(Call const& call) {
    MatrixSources const& matrices = call.request.matrices;
    auto const is_within = [](auto value, auto bounds) {
        return value >= bounds.least && value <= bounds.most;
    };
    require(is_within(matrices.p_value, rows::chance), "the p-value must be above 0 and at most 1");
    require(std::isfinite(matrices.min_score.value_or(0)), "the minimum score must be a finite number");
    require(is_within(matrices.min_score_percent.value_or(0), rows::Bounds<double>{0, 100}),
            "a relative score must be from 0 to 100 percent");
    require(is_within(matrices.pseudocount, rows::pseudocounts),
            "the pseudocount must be from 0.000001 to 1,000,000");
    require(!matrices.background || !matrices.background_file.empty() || shares_of(*matrices.background),
            "the background needs four frequencies above 0, as in 0.3, 0.2, 0.2, 0.3");
    require(is_within(call.options.flank.value_or(0), rows::flank_length),
            "`--flank` may be at most 100,000"_marked);
}

void check_proteins(Options const& options) {
    refuse_if(has_annotated_regions(options), "`--proteins` searches the proteins, and `--features` and "
                                              "`--promoters` the DNA; give only one"_marked);
    refuse_if(options.translate,
              "with `--proteins` the sequences are already translated, so leave out `--translate`"_marked);
    refuse_if(options.circular,
              "`--proteins` searches proteins, which are not circular, so leave out `--circular`"_marked);
    refuse_if(options.strand == Strand::minus || options.orientation != Orientation::any,
              "`--proteins` searches proteins, which have no strands, so leave out `--strand`"_marked);
    refuse_if(options.alphabet != Alphabet::protein,
              "`--proteins` cannot be used with `--alphabet dna` or text"_marked);
}

bool has_regions(Options const& options) {
    return !options.regions.empty() || has_annotated_regions(options);
}

void check_regions(Options const& options) {
    bool const are_annotated = has_annotated_regions(options);
    refuse_if(
        (are_annotated && !options.regions.empty()) || (options.promoters && !options.features.empty()),
        "give only one of `--regions`, `--features` and `--promoters`: each says where to search"_marked);
    if (options.promoters) {
        std::uint64_t const longer = std::max(options.promoters->upstream, options.promoters->downstream);
        refuse_if(longer == 0, "`--promoters` needs a length above 0, such as 500"_marked);
        refuse_if(longer > position_limit, "`--promoters` may be at most 10^15 bases long"_marked);
    }
    refuse_if(options.intergenic && !options.promoters,
              "`--intergenic` shortens promoters, so it needs `--promoters`"_marked);
    refuse_if(!options.genes.empty() && !are_annotated && !options.proteins,
              "`--genes` limits the search to the features, promoters or proteins of some genes, so add "
              "`--features gene`, `--promoters 500` or `--proteins`"_marked);
    if (options.proteins)
        check_proteins(options);
    refuse_if(options.orientation != Orientation::any && !has_regions(options),
              "`--strand sense` and antisense are relative to the strand of a region; add `--regions` with a "
              "BED file of six columns, or `--features` or `--promoters`"_marked);
}

/// For matrices and regular expressions.
void refuse_motif_options(Options const& options, bool is_regex) {
    auto const refuse = [&](bool is_used, std::string_view option, std::string_view advice_for_regex) {
        if (is_used)
            throw QueryError(
                is_regex
                    ? fmt::format("{} cannot be used with `-E`. {}"_marked, option, advice_for_regex)
                    : fmt::format(
                          "{} cannot be used with `--matrix`. It is for the motifs of `-p` and `-f`"_marked,
                          option));
    };
    refuse(options.edits.has_value(), "`-k`"_marked, "For indels, write the pattern as a motif");
    refuse(!options.prefix.empty(), "`--prefix`"_marked, "Put the prefix in the expression");
    refuse(!options.suffix.empty(), "`--suffix`"_marked, "Put the suffix in the expression");
    refuse(options.best, "`--best`"_marked, "For one hit of each expression, use `--best-site`"_marked);
    refuse(options.max_ambiguous.has_value(), "`--max-ambiguous`"_marked, "Write [ACGT] where no N may be");
    refuse(options.with_cigar, "`--with cigar`"_marked, "The hits of an expression have no mismatches");
    refuse(options.trim, "`--trim`"_marked, "It removes the `--prefix` and `--suffix` of a motif"_marked);
}

/// What each kind of pattern cannot do, in a search of sequences.
void check_pattern_kind(Call const& call) {
    Options const& options = call.options;
    bool const is_inexact = options.mismatches != 0 || options.ambiguous == Ambiguity::any;
    if (call.has("matrix")) {
        refuse_if(is_inexact || options.translate || options.syntax == Syntax::regex,
                  "`--matrix` cannot be used with `-m`, `-E`, `--translate` or `--ambiguous any`"_marked);
        refuse_motif_options(options, false);
    } else if (options.syntax == Syntax::regex) {
        refuse_if(is_inexact, "`-E` cannot be used with `-m` or `--ambiguous any`. For mismatches and IUPAC "
                              "codes, write the pattern as a motif, without `-E`"_marked);
        refuse_if(options.skip_masked && options.alphabet == Alphabet::text,
                  "with `--alphabet text`, `-E` cannot be used with `--skip-masked`"_marked);
        refuse_motif_options(options, true);
    } else if (!call.is(Command::amplicon)) {
        refuse_if(options.trim && options.prefix.empty() && options.suffix.empty(),
                  "`--trim` leaves out `--prefix` and `--suffix`, so it needs one of them"_marked);
    }
}

void check_result(Call const& call) {
    Request const& request = call.request;
    refuse_if(call.is(Command::names) && request.grouping() != Grouping::total &&
                  request.grouping() != Grouping::file,
              "names are counted in total or by file, not by record, region or match");
    refuse_if(request.by == Grouping::region && !has_regions(call.options),
              "`--by region` needs regions: add `--regions` with a BED file, or with one such as "
              "chr1:1,001-2,000; or add `--features` or `--promoters`"_marked);
    call.forbid("control-regions", !has_regions(call.options),
                "are tested against other regions; add `--regions`, `--features` or `--promoters`"_marked);
    refuse_if(call.is(Command::enrich) && call.options.circular && has_regions(call.options),
              "regions are tested as sequences of their own, which are not circular; leave out "
              "`--circular`"_marked);
    if (request.caller == Caller::keywords) {
        call.needs("format no-header", "output",
                   "is for a table that is written to a file, so it needs `--output`"_marked);
        refuse_if(call.is(Command::filter) && !call.has("output"),
                  "filter writes records to a file, so it needs `--output`"_marked);
    }
    bool const compresses =
        is_compressed_name(request.output) ||
        std::any_of(side_outputs.begin(), side_outputs.end(), [&](SideOutput const& output) {
            return is_compressed_name((request.*output.path).value_or(""));
        });
    call.forbid("compression-level", !compresses,
                "needs an output whose name ends in .gz, such as `-o out.gz`"_marked);
}

} // namespace

void check_request(Request const& request) {
    Call const call{request};
    check_table(call);
    if (call.is(Command::filter))
        check_filter(call);
    check_letters(call);
    check_patterns(call);
    check_ranges(call);
    check_regions(call.options);
    refuse_if(
        call.options.best && call.options.best_site,
        "`--best` keeps one hit of a record, and `--best-site` one for each pattern; give only one"_marked);
    if (!call.is(Command::names) && request.searched_field == SearchedField::sequence)
        check_pattern_kind(call);
    check_result(call);
}

} // namespace motifgrep
