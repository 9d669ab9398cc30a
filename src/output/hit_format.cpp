#include "output/hit_format.hpp"

#include "output/escape.hpp"

#include <fmt/compile.h>

namespace motifgrep {
namespace {

std::string score_of(Hit const& hit) {
    return fmt::format(FMT_COMPILE("{:.3f}"), hit.score);
}

std::string p_value_of(Hit const& hit) {
    return fmt::format(FMT_COMPILE("{:.2e}"), hit.p_value);
}

/// A column of text that an option adds.
struct Extra {
    std::string_view title;
    std::function<std::string_view(Hit const&)> value;
};

using Extras = std::vector<Extra>;

Extras extras_for(Query const& query, AddedColumns const& added, bool has_flanks) {
    Extras extras;
    if (has_flanks)
        extras = {{"upstream", &Hit::upstream}, {"downstream", &Hit::downstream}};
    for (AddedColumn const column : added.in_order) {
        Extra& extra = extras.emplace_back(Extra{added_column_titles[static_cast<std::size_t>(column)]});
        if (column == AddedColumn::label)
            extra.value = [&query](Hit const& hit) { return query.label(hit.pattern); };
        else
            extra.value = column == AddedColumn::cigar ? &Hit::cigar : &Hit::description;
    }
    return extras;
}

std::vector<std::string_view> with_titles_of(Extras const& extras, std::vector<std::string_view> titles) {
    for (Extra const& extra : extras)
        titles.push_back(extra.title);
    return titles;
}

class TableFormat final : public HitFormat {
public:
    TableFormat(OutputFormat format, HitKind kind, Extras extras)
        : kind_{kind}, extras_{std::move(extras)}, table_{format, with_titles_of(extras_, columns(kind))} {}

    [[nodiscard]] std::string header() const override { return table_.header(); }

    /// Flattened, so that the row's place stays in a register from cell to cell.
    [[gnu::flatten]] void append_row(Bytes& output, HitRow const& row) const override {
        FullHit const& hit = row.hit;
        Table::Row cells = table_.row(output);
        cells.text(hit.record).text(row.pattern).word(sign_of(hit.strand)).number(hit.start).number(hit.end);
        if (kind_ == HitKind::matrix)
            cells.number(score_of(hit)).number(p_value_of(hit));
        else if (kind_ == HitKind::amplicon)
            cells.number(hit.match.size())
                .number(hit.mismatches - hit.reverse_errors)
                .number(hit.reverse_errors);
        else
            cells.number(hit.mismatches);
        cells.text(hit.match).text(row.file);
        for (Extra const& extra : extras_)
            cells.text(extra.value(hit));
        cells.end();
    }

private:
    static std::vector<std::string_view> columns(HitKind kind) {
        if (kind == HitKind::matrix)
            return {"record", "pattern", "strand", "start", "end", "score", "p_value", "match", "file"};
        if (kind == HitKind::amplicon)
            return {"record", "pair",           "strand",         "start",    "end",
                    "length", "forward_errors", "reverse_errors", "sequence", "file"};
        return {"record", "pattern", "strand",
                "start",  "end",     kind == HitKind::edits ? "edits" : "mismatches",
                "match",  "file"};
    }

    HitKind kind_;
    Extras extras_;
    Table table_;
};

class BedFormat final : public HitFormat {
public:
    BedFormat(HitKind kind, Extras extras) : kind_{kind}, extras_{std::move(extras)} {}

    [[nodiscard]] std::string header() const override { return {}; }

    [[gnu::flatten]] void append_row(Bytes& output, HitRow const& row) const override {
        Hit const& hit = row.hit;
        Table::Row cells = table_.row(output);
        cells.text(or_dot(hit.record)).number(hit.start - 1).number(hit.end).text(row.pattern);
        if (kind_ == HitKind::matrix)
            cells.number(score_of(hit));
        else
            cells.number(hit.mismatches);
        cells.word(sign_of(hit.strand));
        for (Extra const& extra : extras_)
            cells.text(or_dot(extra.value(hit)));
        cells.end();
    }

private:
    static std::string_view or_dot(std::string_view text) { return text.empty() ? "." : text; }

    HitKind kind_;
    Extras extras_;
    Table table_{OutputFormat::tsv,
                 with_titles_of(extras_, {"chrom", "start", "end", "name", "score", "strand"})};
};

class Gff3Format final : public HitFormat {
public:
    Gff3Format(HitKind kind, Extras extras) : kind_{kind}, extras_{std::move(extras)} {}

    [[nodiscard]] std::string header() const override { return "##gff-version 3\n"; }

    void append_row(Bytes& output, HitRow const& row) const override {
        FullHit const& hit = row.hit;
        // GFF3 allows no empty value.
        auto const add = [&](std::string_view key, std::string_view value) {
            if (value.empty())
                return;
            output.push_back(';');
            append(output, key);
            output.push_back('=');
            append_for_gff3_attribute(output, value);
        };
        append_for_gff3_seqid(output, hit.record.empty() ? "." : hit.record);
        // A feature of no length, as between primers that touch, starts and ends at the base before it.
        append(output, fmt::format(FMT_COMPILE("\tmotifgrep\t{}\t{}\t{}\t{}\t{}\t.\tName="),
                                   kind_ == HitKind::amplicon ? "PCR_product" : "sequence_motif",
                                   std::min(hit.start, hit.end), hit.end,
                                   kind_ == HitKind::matrix ? score_of(hit) : ".", sign_of(hit.strand)));
        append_for_gff3_attribute(output, row.pattern);
        if (kind_ == HitKind::matrix) {
            add("p_value", p_value_of(hit));
        } else if (kind_ == HitKind::amplicon) {
            add("forward_errors", std::to_string(hit.mismatches - hit.reverse_errors));
            add("reverse_errors", std::to_string(hit.reverse_errors));
        } else {
            add(kind_ == HitKind::edits ? "edits" : "mismatches", std::to_string(hit.mismatches));
        }
        add(kind_ == HitKind::amplicon ? "sequence" : "match", hit.match);
        add("file", row.file);
        for (Extra const& extra : extras_)
            add(extra.title, extra.value(hit));
        output.push_back('\n');
    }

private:
    HitKind kind_;
    Extras extras_;
};

class FastaFormat final : public HitFormat {
public:
    explicit FastaFormat(Extras extras) : extras_{std::move(extras)} {}

    [[nodiscard]] std::string header() const override { return {}; }

    void append_row(Bytes& output, HitRow const& row) const override {
        FullHit const& hit = row.hit;
        output.push_back('>');
        append_for_tsv(output, hit.record);
        append(output, fmt::format(FMT_COMPILE(":{}-{}({}) "), hit.flanked_start, hit.flanked_end,
                                   sign_of(hit.strand)));
        append_for_tsv(output, row.pattern);
        for (Extra const& extra : extras_) {
            append(output, extra.value(hit).empty() ? "" : " ");
            append_for_tsv(output, extra.value(hit));
        }
        output.push_back('\n');
        for (std::string_view const part : {hit.upstream, hit.match, hit.downstream})
            append_for_tsv(output, part);
        output.push_back('\n');
    }

private:
    Extras extras_;
};

} // namespace

std::unique_ptr<HitFormat> make_hit_format(OutputFormat format, Query const& query,
                                           AddedColumns const& added) {
    Extras extras = extras_for(query, added, query.options().flank && format != OutputFormat::fasta);
    switch (format) {
    case OutputFormat::bed: return std::make_unique<BedFormat>(query.kind(), std::move(extras));
    case OutputFormat::gff3: return std::make_unique<Gff3Format>(query.kind(), std::move(extras));
    case OutputFormat::fasta: return std::make_unique<FastaFormat>(std::move(extras));
    default: return std::make_unique<TableFormat>(format, query.kind(), std::move(extras));
    }
}

} // namespace motifgrep
