// What options need, and what they conflict with. Their names are checked when this file is compiled.

#include "input/directories.hpp"
#include "output/file_names.hpp"
#include "request/options/option_rows.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// Names of options, separated by spaces.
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

struct Call {
    Request const& request;
    std::span<GivenOption const> given;

    /// The first of them that was given, or null.
    [[nodiscard]] GivenOption const* find(Names names) const {
        for (std::string_view const name : split(names.text))
            for (GivenOption const& each : given)
                if (each.option->name == name)
                    return &each;
        return nullptr;
    }

    [[nodiscard]] bool has(Names names) const { return find(names) != nullptr; }
    [[nodiscard]] bool is(Command command) const { return request.command == command; }
    [[nodiscard]] bool is_text() const {
        return request.options.alphabet == Alphabet::text || request.input_format == Format::raw;
    }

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

void require(bool condition, std::string const& message) {
    if (!condition)
        throw QueryError(message);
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
    if (need == Column::Need::one_record && !request.has_row_for_each_place())
        return is_names ? "describes one record, but names has no row for each record; use filter `--in "
                          "header`"_marked
                        : "describes one record, so it needs `--by record`"_marked;
    bool const has_place = request.by == Grouping::region || request.window != 0 ||
                           (request.options.proteins && request.has_row_for_each_place());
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
        "split", !contains(request.output, name_slot),
        "writes a file for each pattern, so `-o` needs {name} in it, as in `-o 'out/{name}.fq.gz'`"_marked);
    call.forbid("split", request.mate_output && !contains(*request.mate_output, name_slot),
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
    call.forbid("match", request.place == Place::sequence, "needs `--in header`"_marked);
    if (request.place == Place::sequence)
        return;
    call.forbid(
        "mismatches alphabet strand merge-strands ambiguous skip-masked circular translate edits "
        "prefix suffix best "
        "max-ambiguous regions features promoters matrix matrix-id p-value min-score pseudocount background",
        true, fmt::format("cannot be used with `--in {}`"_marked, call.find("in")->value));
    require(!request.patterns.empty(), "there is nothing to search for: give `-p` or `-f`"_marked);
    call.forbid("regex syntax match algorithm name-column", request.place == Place::id,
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
    call.forbid("ignore-case", call.is_text(),
                "cannot be used with `--alphabet text`, where case matters; write `-E` with (?i) before the "
                "pattern"_marked);
    call.conflicts("mismatches", "edits",
                   "cannot be used with `-k`, which already allows mismatches as well as indels"_marked);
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
    require(call.has("pattern pattern-file matrix lengths") || call.is(Command::names),
            call.is(Command::compare)
                ? "there is nothing to search for: give `-p`, `-f` or `--lengths`"_marked
                : "there is nothing to search for: give `-p` before the pattern, or `-f FILE` or `--matrix "
                  "FILE`"_marked);
}

} // namespace

void check_rules(Request const& request, std::span<GivenOption const> given) {
    Call const call{request, given};
    check_table(call);
    if (call.is(Command::filter))
        check_filter(call);
    check_letters(call);
    check_patterns(call);
}

} // namespace motifgrep
