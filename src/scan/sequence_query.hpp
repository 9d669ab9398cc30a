#pragma once

#include "pattern/matrix/weight_matrix.hpp"
#include "pattern/motif/motif_reader.hpp"
#include "pattern/pattern_list.hpp"
#include "scan/query.hpp"
#include "scan/scanners.hpp"

// The queries over sequences: motifs, regular expressions and matrices. Each maker throws `QueryError` for
// the faults that can be found without reading any input.
namespace motifgrep {

/// A query for motifs or matrices, whose scanner another query can build on, as `amplicon` does for primers.
class SiteQuery : public Query {
public:
    using Query::make_scanner;
    using Query::Query;

    [[nodiscard]] virtual Reach reach() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Scanner> make_scanner(SearchedStarts searched) const = 0;
};

std::unique_ptr<SiteQuery> make_site_query(PatternList patterns, MotifOptions const& options);

/// The overlap and lead that batches need for hits of that reach, and for their flanks.
BatchShape shape_for_reach(Reach reach, Query const& query);

/// For motifs or regular expressions, as the options say.
std::unique_ptr<Query> make_sequence_query(PatternList patterns, Options const& options,
                                           Counting counting = Counting::off);

std::unique_ptr<Query> make_matrix_query(std::vector<WeightMatrix> matrices, Options const& options);

std::unique_ptr<Query> make_regex_query(PatternList patterns, Options const& options);

} // namespace motifgrep
