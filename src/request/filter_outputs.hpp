#pragma once

#include "output/output_set.hpp"
#include "request/listener.hpp"
#include "request/request.hpp"
#include "results/filter/splitter.hpp"

namespace motifgrep {

/// The paths that `-o` or `-O` stands for: itself, or under `--split` one for each name. Throws `QueryError`.
std::vector<std::string> paths_for(std::string const& given, Splitter const* splitter);

/// Where the records of `filter` go: to one output, or to one for each name, and their mates likewise.
class FilterOutputs {
public:
    /// `splitter` is null without `--split`.
    FilterOutputs(Request const& request, Splitter const* splitter, OutputSet& outputs, Listener& listener);

    /// Under `--split` this is one record or pair. Returns false, and writes nothing, for FASTA after FASTQ
    /// or the other way round.
    bool write(std::size_t name, std::string_view records, std::string_view mates);

    /// Null under `--split`, where no reader waits.
    [[nodiscard]] OutputFile* single() const { return splitter_ == nullptr ? files_.front() : nullptr; }

    /// For `--split`: how many records each name got.
    void write_table(Columns const& columns, RowOutput& rows) const;

private:
    Request const& request_;
    Splitter const* splitter_;
    Listener& listener_;
    std::vector<std::string> paths_; ///< By name, and then those of the mates.
    std::vector<OutputFile*> files_; ///< Likewise.
    std::vector<std::uint64_t> counts_;
    char mark_ = '\0'; ///< That the records begin with.
};

} // namespace motifgrep
