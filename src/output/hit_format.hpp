#pragma once

#include "output/table.hpp"
#include "pattern/matrix/weight_matrix.hpp"

#include <motifgrep/hit.hpp>

#include <memory>

namespace motifgrep {

struct HitRow {
    Hit hit;
    std::string_view pattern;
    std::string_view file;
    std::optional<Scored> scored; ///< For a matrix.
};

/// How `locate` writes a hit.
class HitFormat {
public:
    HitFormat() = default;
    HitFormat(HitFormat const&) = delete;
    HitFormat& operator=(HitFormat const&) = delete;
    virtual ~HitFormat() = default;

    [[nodiscard]] virtual std::string header() const = 0;
    virtual void append_row(Bytes& output, HitRow const& row) const = 0;
};

std::unique_ptr<HitFormat> make_hit_format(OutputFormat format, bool has_scores);

} // namespace motifgrep
