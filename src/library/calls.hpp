#pragma once

#include "request/run.hpp"

// The folder `library` is the public interface of `include/motifgrep/`. Each call fills in a request. Its
// headers name no type of ours or of a dependency, so that all else is free to change.
namespace motifgrep {

inline void set_patterns(Request& request, PatternSources const& sources) {
    for (NamedPattern const& pattern : sources.patterns)
        request.patterns.push_back({pattern.text, pattern.name});
    for (std::string const& path : sources.files)
        request.patterns.push_back({path, "", true});
    request.pattern_column = sources.column;
}

inline std::function<void(Row const&)> as_count_rows(CountCallback const& on_row) {
    return [&on_row](Row const& row) {
        on_row({row.name, row.pattern, row.hits, row.records, row.file, row.record, row.length, row.region,
                row.start, row.end, row.match});
    };
}

inline void run_for_caller(Request request, Control const& control, Query const* query = nullptr) {
    WarningCallback listener{control.on_warning};
    request.stop = control.stop;
    run(request, listener, query);
}

} // namespace motifgrep
