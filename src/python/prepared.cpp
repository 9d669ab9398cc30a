#include "python/prepared.hpp"

#include "request/run.hpp"
#include "scan/query.hpp"

namespace motifgrep::python {
namespace {

void apply(Patterns const& patterns, Settings const& settings, KeywordCall& call) {
    for (auto const& [name, text] : patterns)
        call.add_pattern(text, name);
    for (auto const& [keyword, value] : settings)
        call.set(keyword, value);
}

std::size_t run_under(Control const& control, Request& request, Query const* query) {
    request.stop = control.stop;
    WarningCallback listener{control.on_warning};
    return run(request, listener, query);
}

/// `query` may be null.
Job::Work work_of(KeywordCall call, std::shared_ptr<Query const> query) {
    check_request(call.request);
    return
        [call = std::move(call), query = std::move(query)](RowOutput& rows, Control const& control) mutable {
            call.finish(rows);
            return run_under(control, call.request, query.get());
        };
}

} // namespace

Job::Work work_for(std::string_view command, Patterns const& patterns, Settings const& settings,
                   std::vector<std::string> paths) {
    KeywordCall call{command_named(command)};
    call.request.files.paths = std::move(paths);
    apply(patterns, settings, call);
    return work_of(std::move(call), nullptr);
}

Prepared::Prepared(Patterns const& patterns, Settings const& settings) {
    apply(patterns, settings, call_);
    Listener listener;
    query_ = make_query(call_.request, listener);
    warnings_ = listener.notes();
    patterns_ = std::make_shared<std::vector<PatternSource>>(std::exchange(call_.request.patterns, {}));
}

Job::Work Prepared::work_on_files(std::string_view command, Settings const& settings,
                                  std::vector<std::string> paths) const {
    KeywordCall call = call_;
    call.turn_into(command_named(command));
    call.request.files.paths = std::move(paths);
    apply({}, settings, call);
    bool const can_reuse = can_reuse_query(call.request, call_.request);
    // Keep the pattern files listed even when the query is reused, so that the check against overwriting an
    // input sees them.
    std::copy_if(patterns_->begin(), patterns_->end(), std::back_inserter(call.request.patterns),
                 [&](PatternSource const& source) { return source.is_file || !can_reuse; });
    return work_of(std::move(call), can_reuse ? query_ : nullptr);
}

Job::Work Prepared::work_on_record(std::string id, std::string letters) const {
    Request request = call_.request;
    request.files.paths = {std::move(id)};
    return [request = std::move(request), query = query_,
            letters = std::make_shared<std::string>(std::move(letters))](RowOutput& rows,
                                                                         Control const& control) mutable {
        request.sequence = *letters;
        request.rows = &rows;
        return run_under(control, request, query.get());
    };
}

Columns Prepared::columns() const {
    return columns_of(call_.request, *query_);
}

} // namespace motifgrep::python
