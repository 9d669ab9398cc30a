#include "python/columns.hpp"

#include <map>

namespace motifgrep::python {
namespace {

struct HitInFile : Hit {
    std::string_view file;
    std::string_view name;
    std::string_view label;
    std::string_view sign;
};

template <typename Row>
using Column = Cell (*)(Row const&);

template <auto member, typename Row>
Cell cell_of(Row const& row) {
    using Value = std::remove_cvref_t<decltype(row.*member)>;
    if constexpr (std::is_integral_v<Value>)
        return std::uint64_t{row.*member};
    else if constexpr (std::is_floating_point_v<Value>)
        return row.*member;
    else
        return std::string{row.*member};
}

template <typename Row>
auto row_writer(std::map<std::string_view, Column<Row>> const& known, Titles const& titles, Job& job) {
    std::vector<Column<Row>> columns;
    for (std::string const& title : titles)
        columns.push_back(known.at(title));
    return [columns, &job](Row const& row) {
        job.add_row([&](std::vector<Cell>& cells) {
            for (Column<Row> const column : columns)
                cells.push_back(column(row));
        });
    };
}

} // namespace

Searcher::FileCallback hit_writer(Searcher const& searcher, Titles const& titles, Job& job) {
    auto const write = row_writer<HitInFile>({{"record", cell_of<&Hit::record>},
                                              {"pattern", cell_of<&HitInFile::name>},
                                              {"strand", cell_of<&HitInFile::sign>},
                                              {"start", cell_of<&Hit::start>},
                                              {"end", cell_of<&Hit::end>},
                                              {"mismatches", cell_of<&Hit::mismatches>},
                                              {"edits", cell_of<&Hit::mismatches>},
                                              {"score", cell_of<&Hit::score>},
                                              {"p_value", cell_of<&Hit::p_value>},
                                              {"match", cell_of<&Hit::match>},
                                              {"file", cell_of<&HitInFile::file>},
                                              {"upstream", cell_of<&Hit::upstream>},
                                              {"downstream", cell_of<&Hit::downstream>},
                                              {"label", cell_of<&HitInFile::label>},
                                              {"description", cell_of<&Hit::description>},
                                              {"cigar", cell_of<&Hit::cigar>}},
                                             titles, job);
    return [write, searcher](Hit const& hit, std::string_view file) {
        write({hit, file, searcher.name(hit.pattern), searcher.label(hit.pattern),
               std::string_view{"+-."}.substr(static_cast<std::size_t>(hit.strand), 1)});
    };
}

CountCallback count_writer(Titles const& titles, Job& job) {
    return row_writer<CountRow>({{"pattern", cell_of<&CountRow::name>},
                                 {"name", cell_of<&CountRow::name>},
                                 {"hits", cell_of<&CountRow::hits>},
                                 {"count", cell_of<&CountRow::hits>},
                                 {"occurrences", cell_of<&CountRow::hits>},
                                 {"records", cell_of<&CountRow::records>},
                                 {"file", cell_of<&CountRow::file>},
                                 {"record", cell_of<&CountRow::record>},
                                 {"length", cell_of<&CountRow::length>}},
                                titles, job);
}

} // namespace motifgrep::python
