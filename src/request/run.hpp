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

/// Whether the query that was made for `earlier` can be used for `request`, given that both have the same
/// patterns.
bool can_reuse_query(Request const& request, Request const& earlier);

/// The columns of the request's table. The column that `--wide` gives each file is not among them: it is
/// added once that file has been read.
Columns columns_of(Request const& request, Query const& query);

/// Carries out a request, and returns how many inputs failed under `--keep-going`. A caller that searches
/// many times can pass the `query` that `make_query` gave it. Throws `Error`, and `Cancelled` if it was
/// stopped.
std::size_t run(Request const& request, Listener& listener, Query const* query = nullptr);

} // namespace motifgrep
