#pragma once

#include "input/batcher.hpp"
#include "pipeline/ordered_queue.hpp"

namespace motifgrep {

struct Inputs {
    std::vector<std::string> paths;
    Format format = Format::automatic;
    ReadSizes sizes;
};

/// What to do with the batches. All but the workers are called one at a time, in the order of the input.
struct Stages {
    using Worker = std::function<void(Batch const&, Outbox&)>;

    BatchLayout layout;
    std::function<Worker()> make_worker; ///< Called once on each thread.
    std::function<void(std::size_t file, FileSummary const&)> on_file_end;
    /// In place of `on_file_end`, for an `Error` in reading or in a worker. Unless it throws, the run goes
    /// on.
    std::function<void(std::size_t file, std::exception_ptr const&)> on_file_error;
    std::function<void(std::uint64_t bytes)> on_progress; ///< With how much more of the files has been read.
};

/// Reads the inputs and works on their batches with so many threads, the calling one among them. Each thread
/// takes a chunk all the way, so that it stays in one cache: fetch, inflate, parse, work. Only one thread at
/// a time fetches from a file, and only one parses it.
void run_pipeline(Inputs const& inputs, unsigned threads, Stages const& stages);

} // namespace motifgrep
