#pragma once

#include "output/added_columns.hpp"
#include "output/table.hpp"
#include "scan/hit_builder.hpp"

#include <memory>

namespace motifgrep {

struct HitRow {
    FullHit const& hit;
    std::string_view pattern;
    std::string_view file;
};

/// How `locate` and `amplicon` write a hit.
class HitFormat {
public:
    HitFormat() = default;
    HitFormat(HitFormat const&) = delete;
    HitFormat& operator=(HitFormat const&) = delete;
    virtual ~HitFormat() = default;

    [[nodiscard]] virtual std::string header() const = 0;
    virtual void append_row(Bytes& output, HitRow const& row) const = 0;
};

/// The flanks, if the query has them, and then the added columns follow the usual ones in every format.
std::unique_ptr<HitFormat> make_hit_format(OutputFormat format, Query const& query,
                                           AddedColumns const& added);

constexpr std::string_view sign_of(Strand strand) {
    return std::string_view{"+-."}.substr(static_cast<std::size_t>(strand), 1);
}

} // namespace motifgrep
