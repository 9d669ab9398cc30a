#include "output/hit_format.hpp"

#include "output/escape.hpp"

#include <fmt/compile.h>

namespace motifgrep {
namespace {

constexpr std::string_view sign_of(Strand strand) {
    return std::string_view{"+-."}.substr(static_cast<std::size_t>(strand), 1);
}

std::string score_of(Scored scored) {
    return fmt::format(FMT_COMPILE("{:.3f}"), scored.score);
}

std::string p_value_of(Scored scored) {
    return fmt::format(FMT_COMPILE("{:.2e}"), scored.p_value);
}

class TableFormat final : public HitFormat {
public:
    TableFormat(OutputFormat format, bool has_scores) : table_{format, columns(has_scores)} {}

    [[nodiscard]] std::string header() const override { return table_.header(); }

    void append_row(Bytes& output, HitRow const& row) const override {
        Hit const& hit = row.hit;
        Table::Row cells = table_.row(output);
        cells.text(hit.record).text(row.pattern).word(sign_of(hit.strand)).number(hit.start).number(hit.end);
        if (row.scored)
            cells.number(score_of(*row.scored)).number(p_value_of(*row.scored));
        else
            cells.number(hit.mismatches);
        cells.text(hit.match).text(row.file).end();
    }

private:
    static std::vector<std::string_view> columns(bool has_scores) {
        if (has_scores)
            return {"record", "pattern", "strand", "start", "end", "score", "p_value", "match", "file"};
        return {"record", "pattern", "strand", "start", "end", "mismatches", "match", "file"};
    }

    Table table_;
};

class BedFormat final : public HitFormat {
public:
    [[nodiscard]] std::string header() const override { return {}; }

    void append_row(Bytes& output, HitRow const& row) const override {
        Hit const& hit = row.hit;
        Table::Row cells = table_.row(output);
        cells.text(hit.record.empty() ? "." : hit.record)
            .number(hit.start - 1)
            .number(hit.end)
            .text(row.pattern);
        if (row.scored)
            cells.number(score_of(*row.scored));
        else
            cells.number(hit.mismatches);
        cells.word(sign_of(hit.strand)).end();
    }

private:
    Table table_{OutputFormat::tsv, {"chrom", "start", "end", "name", "score", "strand"}};
};

class Gff3Format final : public HitFormat {
public:
    [[nodiscard]] std::string header() const override { return "##gff-version 3\n"; }

    void append_row(Bytes& output, HitRow const& row) const override {
        Hit const& hit = row.hit;
        append_for_gff3_seqid(output, hit.record.empty() ? "." : hit.record);
        append(output,
               fmt::format(FMT_COMPILE("\tmotifgrep\tsequence_motif\t{}\t{}\t{}\t{}\t.\tName="), hit.start,
                           hit.end, row.scored ? score_of(*row.scored) : ".", sign_of(hit.strand)));
        append_for_gff3_attribute(output, row.pattern);
        append(output, row.scored ? ";p_value=" + p_value_of(*row.scored)
                                  : ";mismatches=" + std::to_string(hit.mismatches));
        append(output, ";match=");
        append_for_gff3_attribute(output, hit.match);
        append(output, ";file=");
        append_for_gff3_attribute(output, row.file);
        output.push_back('\n');
    }
};

} // namespace

std::unique_ptr<HitFormat> make_hit_format(OutputFormat format, bool has_scores) {
    if (format == OutputFormat::bed)
        return std::make_unique<BedFormat>();
    if (format == OutputFormat::gff3)
        return std::make_unique<Gff3Format>();
    return std::make_unique<TableFormat>(format, has_scores);
}

} // namespace motifgrep
