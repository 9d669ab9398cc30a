#include "output/tally_rows.hpp"

#include "output/wide_table.hpp"

namespace motifgrep {
namespace {

class TotalTally final : public TallyRows {
public:
    TotalTally(HeaderField field, RowOutput output)
        : TallyRows{field}, table_{std::move(output), {"name", "count"}} {}

    void finish(std::span<NameCount const> names) override {
        for (NameCount const& each : names)
            table_.row().text(each.name).number(each.count).end();
        table_.flush();
    }

private:
    TableWriter table_;
};

class TallyByFile final : public TallyRows {
public:
    TallyByFile(HeaderField field, RowOutput output)
        : TallyRows{field}, table_{std::move(output), {"name", "count", "file"}} {}

    void finish(std::span<NameCount const> /*names*/) override {}

private:
    void on_file(std::size_t file, std::span<NameCount> names) override {
        rank(names);
        for (NameCount const& each : names)
            table_.row().text(each.name).number(each.count).text(table_.path(file)).end();
        table_.flush();
    }

    TableWriter table_;
};

class WideTally final : public TallyRows {
public:
    WideTally(HeaderField field, RowOutput output) : TallyRows{field}, table_{std::move(output), {"name"}} {}

    void finish(std::span<NameCount const> names) override {
        std::vector<std::size_t> ranks(names_met());
        for (std::size_t row = 0; row < names.size(); ++row)
            ranks[names[row].number] = row;
        table_.reorder(ranks);
        table_.write(names.size(), [&](std::size_t row, Table::Row& cells) { cells.text(names[row].name); });
    }

private:
    void on_file(std::size_t file, std::span<NameCount> names) override {
        std::vector<CountColumn::Cell> cells;
        for (NameCount const& each : names)
            cells.push_back({each.number, each.count});
        table_.add_file(file, std::move(cells));
    }

    WideTable table_;
};

} // namespace

std::unique_ptr<TallyRows> make_tally_rows(HeaderField field, RowOutput output, CountBy shape) {
    if (shape == CountBy::wide)
        return std::make_unique<WideTally>(field, std::move(output));
    if (shape == CountBy::file)
        return std::make_unique<TallyByFile>(field, std::move(output));
    return std::make_unique<TotalTally>(field, std::move(output));
}

} // namespace motifgrep
