#include "library/file_search.hpp"

#include "checks/checked_search.hpp"
#include "input/directories.hpp"
#include "results/record_counter.hpp"

namespace motifgrep {
namespace {

class CallbackCounter final : public RecordCounter {
public:
    CallbackCounter(Query const& query, FileSearch const& files, Grouping grouping,
                    CountCallback const& on_row)
        : RecordCounter{query.size(), {.headers = grouping == Grouping::record}},
          query_{query},
          files_{files},
          grouping_{grouping},
          on_row_{on_row} {}

    void finish() const {
        for (std::size_t pattern = 0; grouping_ == Grouping::total && pattern < query_.size(); ++pattern)
            on_row_({query_.name(pattern), pattern, totals()[pattern].hits, totals()[pattern].records});
    }

private:
    void on_record(Part const& record, std::span<PatternHits const> found) override {
        if (grouping_ != Grouping::record)
            return;
        for (auto const [pattern, hits] : found)
            on_row_({query_.name(pattern), pattern, hits, 1, files_.path(record.file),
                     id_of(record.header, record.format), record.length});
    }

    void on_file(std::size_t file, bool /*is_whole*/, PatternCounts& counts) override {
        for (std::size_t pattern = 0; grouping_ == Grouping::file && pattern < query_.size(); ++pattern)
            on_row_({query_.name(pattern), pattern, counts[pattern].hits, counts[pattern].records,
                     files_.path(file)});
    }

    Query const& query_;
    FileSearch const& files_;
    Grouping grouping_;
    CountCallback const& on_row_;
};

} // namespace

FileSearch::FileSearch(InputFiles const& files, Control const& control) : control_{control} {
    if (files.paths.empty())
        throw QueryError("there is no file to search");
    if (std::count(files.paths.begin(), files.paths.end(), "-") > 1)
        throw QueryError("standard input can be read only once");
    FoundFiles found = expand_directories(files.paths, files.globs);
    for (std::string const& warning : found.warnings)
        control.on_warning(warning);
    if (!found.errors.empty())
        throw InputError(found.errors.front());
    if (!files.globs.empty() && found.paths == files.paths)
        control.on_warning("a glob chooses among the files below a directory, and no input is one");
    inputs_.paths = std::move(found.paths);
    inputs_.stop = control.stop;
}

void FileSearch::run(Query const& query, Collector& collector) const {
    SearchWithChecks{{query, inputs_, control_.on_warning}, {&collector}}.search->run();
    if (control_.stop.stop_requested())
        throw Cancelled{};
}

void FileSearch::count(Query const& query, Grouping grouping, CountCallback const& on_row) const {
    CallbackCounter counter{query, *this, grouping, on_row};
    run(query, counter);
    counter.finish();
}

} // namespace motifgrep
