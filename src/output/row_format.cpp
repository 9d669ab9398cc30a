#include "output/row_format.hpp"

#include "output/escape.hpp"

#include <fmt/compile.h>

namespace motifgrep {
namespace {

/// Converts a cell of any type to text, and passes it to `take`.
template <typename Take>
struct AsText {
    Take take;

    void text(std::string_view text) { take(text); }
    void word(std::string_view word) { take(word); }
    void number(std::uint64_t number) { take(std::to_string(number)); }
    void signed_number(std::optional<std::int64_t> number) { take(number ? std::to_string(*number) : ""); }
    void decimal(double value, Column::Decimal style) { take(digits_of(value, style)); }
};

template <typename Take>
AsText(Take) -> AsText<Take>;

template <typename Keep>
Columns those_of(Columns const& columns, Keep is_kept) {
    Columns kept;
    std::copy_if(columns.begin(), columns.end(), std::back_inserter(kept), is_kept);
    return kept;
}

Columns added_to_hits(Columns const& columns) {
    return {std::find_if(columns.begin(), columns.end(),
                         [](Column const& each) { return each.title == column::file.title; }) +
                1,
            columns.end()};
}

class TextRows : public RowOutput {
public:
    explicit TextRows(TextSink sink) : sink_{std::move(sink)} {}

    void begin(Columns const& columns) final { sink_.write_header(take_columns(columns)); }
    void deliver(std::string_view buffer) final { sink_.write(buffer); }

private:
    /// Returns the header.
    virtual std::string take_columns(Columns const& columns) = 0;

    TextSink sink_;
};

class TableRows final : public TextRows {
public:
    TableRows(OutputFormat format, TextSink sink) : TextRows{std::move(sink)}, format_{format} {}

    /// Flattened, so that the write pointer stays in a register from cell to cell.
    [[gnu::flatten]] void encode(Row const& row, Bytes& buffer) const override {
        Table::Cells cells = table_->cells(buffer);
        for (Column const& column : columns_)
            column.read(row, cells);
        cells.end();
    }

private:
    std::string take_columns(Columns const& columns) override {
        columns_ = columns;
        return table_.emplace(format_, columns).header();
    }

    OutputFormat format_;
    Columns columns_;
    std::optional<Table> table_;
};

class BedRows final : public TextRows {
public:
    using TextRows::TextRows;

    [[gnu::flatten]] void encode(Row const& row, Bytes& buffer) const override {
        Table::Cells cells = table_->cells(buffer);
        AsText or_dot{[&](std::string_view text) { cells.text(text.empty() ? "." : text); }};
        or_dot.text(row.record);
        cells.number(row.start - 1).number(row.end).text(row.name);
        score_.read(row, cells);
        cells.word(row.sign);
        for (Column const& column : added_)
            column.read(row, or_dot);
        cells.end();
    }

private:
    std::string take_columns(Columns const& columns) override {
        constexpr std::size_t own_columns = 6;
        score_ = is_among(columns, column::score) ? column::score : column::mismatches;
        added_ = added_to_hits(columns);
        table_.emplace(OutputFormat::tsv, Columns(own_columns + added_.size()));
        return {};
    }

    Column score_;
    Columns added_;
    std::optional<Table> table_;
};

class BedGraphRows final : public TextRows {
public:
    using TextRows::TextRows;

    void encode(Row const& row, Bytes& buffer) const override {
        table_.cells(buffer).text(row.record).number(row.start - 1).number(row.end).number(row.hits).end();
    }

private:
    std::string take_columns(Columns const& /*columns*/) override { return {}; }

    Table table_{OutputFormat::tsv, Columns(4)};
};

class Gff3Rows final : public TextRows {
public:
    using TextRows::TextRows;

    void encode(Row const& row, Bytes& buffer) const override {
        append_for_gff3_seqid(buffer, row.record.empty() ? "." : row.record);
        // A feature of no length, as between primers that touch, starts and ends at the base before it.
        append(buffer,
               fmt::format(FMT_COMPILE("\tmotifgrep\t{}\t{}\t{}\t{}\t{}\t.\tName="), type_,
                           std::min(row.start, row.end), row.end,
                           has_score_ ? digits_of(row.score, std::get<Column::Decimal>(column::score.cell))
                                      : ".",
                           row.sign));
        append_for_gff3_attribute(buffer, row.name);
        for (Column const& column : attributes_)
            column.read(row, AsText{[&](std::string_view value) {
                            // GFF3 allows no empty value.
                            if (value.empty())
                                return;
                            buffer.push_back(';');
                            append(buffer, column.title);
                            buffer.push_back('=');
                            append_for_gff3_attribute(buffer, value);
                        }});
        buffer.push_back('\n');
    }

private:
    std::string take_columns(Columns const& columns) override {
        using namespace column;
        type_ = is_among(columns, pair) ? "PCR_product" : "sequence_motif";
        has_score_ = is_among(columns, score);
        attributes_ = those_of(columns, [](Column const& each) {
            return !is_among(std::array{record, pattern, pair, strand, start, column::end, length, score},
                             each);
        });
        return "##gff-version 3\n";
    }

    std::string_view type_;
    bool has_score_ = false;
    Columns attributes_;
};

class FastaRows final : public TextRows {
public:
    using TextRows::TextRows;

    void encode(Row const& row, Bytes& buffer) const override {
        buffer.push_back('>');
        append_for_tsv(buffer, row.record);
        append(buffer, fmt::format(FMT_COMPILE(":{}-{}({}) "), row.flanked_start, row.flanked_end, row.sign));
        append_for_tsv(buffer, row.name);
        for (Column const& column : added_)
            column.read(row, AsText{[&](std::string_view value) {
                            append(buffer, value.empty() ? "" : " ");
                            append_for_tsv(buffer, value);
                        }});
        buffer.push_back('\n');
        for (std::string_view const part : {row.upstream, row.match, row.downstream})
            append_for_tsv(buffer, part);
        buffer.push_back('\n');
    }

private:
    std::string take_columns(Columns const& columns) override {
        added_ = those_of(added_to_hits(columns), [](Column const& each) {
            return !is_among(std::array{column::upstream, column::downstream}, each);
        });
        return {};
    }

    Columns added_;
};

} // namespace

std::unique_ptr<RowOutput> make_text_rows(OutputFormat format, TextSink sink) {
    switch (format) {
    case OutputFormat::bed: return std::make_unique<BedRows>(std::move(sink));
    case OutputFormat::bedgraph: return std::make_unique<BedGraphRows>(std::move(sink));
    case OutputFormat::gff3: return std::make_unique<Gff3Rows>(std::move(sink));
    case OutputFormat::fasta: return std::make_unique<FastaRows>(std::move(sink));
    default: return std::make_unique<TableRows>(format, std::move(sink));
    }
}

} // namespace motifgrep
