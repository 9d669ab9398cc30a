#pragma once

#include "request/listener.hpp"
#include "request/request.hpp"

namespace motifgrep {

class Query;

/// Throws `QueryError` for options that lack what they need, conflict, or are out of range. `make_query` and
/// `run` call it, so a front end needs it only to refuse a request before it starts the work.
void check_request(Request const& request);

/// Reads and compiles what is to be searched for. Throws `QueryError` and `InputError`.
std::unique_ptr<Query> make_query(Request const& request, Listener& listener);

/// Whether the query that was made for `earlier` will do for a request with the same patterns.
bool can_reuse_query(Request const& request, Request const& earlier);

/// Those of the request's table, but for the files' own in a wide one.
Columns columns_of(Request const& request, Query const& query);

/// Does all that the request asks for, and returns how many inputs failed under `keeps_going`. `query` is for
/// a caller that has made it before. Throws `Error`, and `Cancelled` if it was stopped.
std::size_t run(Request const& request, Listener& listener, Query const* query = nullptr);

} // namespace motifgrep
