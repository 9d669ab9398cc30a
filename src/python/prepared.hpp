#pragma once

#include "python/job.hpp"
#include "request/options/keywords.hpp"

namespace motifgrep {
class Query;
}

namespace motifgrep::python {

/// Keywords, each with its value.
using Settings = std::vector<std::pair<std::string, std::string>>;

/// Patterns, each after its name.
using Patterns = std::vector<std::pair<std::string, std::string>>;

/// The work of one call that shares nothing with another. Throws `QueryError`.
Job::Work work_for(std::string_view command, Patterns const& patterns, Settings const& settings,
                   std::vector<std::string> paths);

/// A call of `locate` whose query has been made, so that it can be run many times, and as other commands.
class Prepared {
public:
    Prepared(Patterns const& patterns, Settings const& settings);

    /// `settings` are those that only this run has.
    [[nodiscard]] Job::Work work_on_files(std::string_view command, Settings const& settings,
                                          std::vector<std::string> paths) const;
    [[nodiscard]] Job::Work work_on_record(std::string id, std::string letters) const;

    [[nodiscard]] Query const& query() const { return *query_; }
    [[nodiscard]] Columns columns() const;
    [[nodiscard]] std::vector<std::string> const& warnings() const { return warnings_; }

private:
    KeywordCall call_{Command::locate};
    /// The patterns are kept apart from `call_`, which each run copies.
    std::shared_ptr<std::vector<PatternSource> const> patterns_;
    std::shared_ptr<Query const> query_;
    std::vector<std::string> warnings_;
};

} // namespace motifgrep::python
