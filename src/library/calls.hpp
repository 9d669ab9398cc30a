#pragma once

#include "request/options/keywords.hpp"
#include "request/run.hpp"

// The folder `library` is the public interface of `include/motifgrep/`. Each call fills in a request. Its
// headers name no type of ours or of a dependency, so that all else is free to change.
namespace motifgrep {

/// The request of a caller that fills in structs. A member that differs from its default counts as a given
/// option, so that `check_request` treats it as it would the flag.
Request request_for(Command command, Options const& options, PatternSources const& patterns = {},
                    MatrixSources const& matrices = {});

inline RowCallback as_count_rows(CountCallback const& on_row) {
    return RowCallback{[&on_row](Row const& row) {
        on_row({row.name, row.pattern, row.hits, row.records, row.file, row.record, row.length, row.region,
                row.start, row.end, row.match});
    }};
}

/// Runs `work`, and spells the options in its errors as keywords. An error that a caller's own callback threw
/// has no marked options, so it passes as it is.
template <typename Work>
auto with_keyword_errors(Work work) {
    auto const respell = []<typename Kind>(Kind const& error) {
        if (std::string const text = spell_as_keywords(error.what()); text != error.what())
            throw Kind(text);
    };
    try {
        return work();
    } catch (QueryError const& error) {
        respell(error);
        throw;
    } catch (InputError const& error) {
        respell(error);
        throw;
    }
}

/// Returns how many inputs failed.
inline std::size_t run_for_caller(Request request, Control const& control, Query const* query = nullptr) {
    WarningCallback listener{[&](std::string const& text) { control.on_warning(spell_as_keywords(text)); }};
    request.stop = control.stop;
    return with_keyword_errors([&] { return run(request, listener, query); });
}

} // namespace motifgrep
