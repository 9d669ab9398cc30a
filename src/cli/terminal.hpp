#pragma once

#include "request/request.hpp"

namespace motifgrep::cli {

/// Fills in what depends on the standard streams: the input if none is named, and how the view looks. With
/// `prefers_view`, results that go to a terminal are shown as one. Throws `QueryError`.
void fit_to_terminal(Request& request, bool prefers_view);

} // namespace motifgrep::cli
