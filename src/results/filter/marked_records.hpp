#pragma once

#include "pipeline/search.hpp"

namespace motifgrep {

/// A record as `filter` would write it, and whether it has a hit.
struct MarkedRecord {
    std::string_view text;
    std::string_view id;
    bool has_hit;
};

/// Gets all records in order, for a choice that depends on more than one of them. It needs
/// `Records::whole_with_layout`.
class MarkedRecordCollector : public Collector {
public:
    std::unique_ptr<HitSink> make_sink() final;

private:
    class Sink;

    /// Those of one batch. They are valid only during the call.
    virtual void on_records(std::span<MarkedRecord const> records, std::size_t file) = 0;
};

} // namespace motifgrep
