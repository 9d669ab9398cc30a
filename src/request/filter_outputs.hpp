#pragma once

#include "output/output_file.hpp"
#include "request/listener.hpp"
#include "request/request.hpp"
#include "results/filter/splitter.hpp"

namespace motifgrep {

/// The files that the path of `-o` or `-O` stands for: that path, or under `--split` one for each name.
/// Throws `QueryError`.
std::vector<std::string> paths_for(std::string const& given, Splitter const* splitter);

/// The output files of `filter`: one, or under `--split` one for each name; and as many again for second
/// mates.
class FilterOutputs {
public:
    /// `splitter` is null without `--split`.
    FilterOutputs(Request const& request, Splitter const* splitter, OutputSet& outputs, Listener& listener);

    /// Writes records to the output with the index `name`. Under `--split` they must be just one record or
    /// pair, as it counts them. Returns false, and writes nothing, for FASTA after FASTQ or the other way
    /// round.
    bool write(std::size_t name, std::string_view records, std::string_view mates);

    /// The main output, for the caller to flush now and then. Null under `--split`, whose files nobody reads
    /// while they are written.
    [[nodiscard]] OutputFile* single() const { return splitter_ == nullptr ? files_.front() : nullptr; }

    /// Writes the table of `--split`: how many records each name got.
    void write_table(Columns const& columns, RowOutput& rows) const;

private:
    Request const& request_;
    Splitter const* splitter_;
    Listener& listener_;
    std::vector<std::string> paths_; ///< One for each name, and then the same for the mates.
    std::vector<OutputFile*> files_; ///< In the order of `paths_`.
    std::vector<std::uint64_t> counts_;
    char mark_ = '\0'; ///< The first record's first character: '>' or '@'.
};

} // namespace motifgrep
