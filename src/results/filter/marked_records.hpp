#pragma once

#include "pipeline/search.hpp"

namespace motifgrep {

/// A record as `filter` would write it, and whether it has a hit.
struct MarkedRecord {
    std::string_view text;
    std::string_view id;
    bool has_hit;
};

/// Those of one batch, which they outlive.
struct MarkedRecords {
    Bytes text;
    std::vector<MarkedRecord> records; ///< Views of the text.

    [[nodiscard]] std::size_t weight() const {
        return text.capacity() + records.size() * sizeof(MarkedRecord);
    }
};

/// Gets all records in order, for a choice that depends on more than one of them. It needs
/// `Records::for_rewriting`.
class MarkedRecordCollector : public Collector {
public:
    std::unique_ptr<HitSink> make_sink() final;

private:
    class Sink;

    virtual void on_records(std::shared_ptr<MarkedRecords const> const& marked, std::size_t file) = 0;
};

} // namespace motifgrep
