#pragma once

#include "pipeline/search.hpp"

namespace motifgrep {

/// Keeps the records that have a hit, or those that have none. It needs `Records::for_rewriting`.
class RecordFilter final : public Collector {
public:
    /// Gets the text of some records, in order: FASTQ or else FASTA.
    using Keep = std::function<void(std::string_view records, std::size_t file, bool is_fastq)>;

    RecordFilter(bool is_inverted, Keep keep) : is_inverted_{is_inverted}, keep_{std::move(keep)} {}

    std::unique_ptr<HitSink> make_sink() override;

private:
    class Sink;

    bool is_inverted_;
    Keep keep_;
};

} // namespace motifgrep
