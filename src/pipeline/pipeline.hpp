#pragma once

#include "input/batcher.hpp"
#include "pipeline/ordered_queue.hpp"
#include "support/fault.hpp"

#include <stop_token>

// How the threads work together. All run the same loop, and take a chunk of text all the way, so that it
// stays in one core's cache:
//
//   1. While a gzip or bzip2 file has segments queued, predecode one: see `SegmentedInput`. Then claim the
//      earliest open file that nobody is fetching from, or else open the next file, or else sleep.
//   2. Fetch its next chunk, and so get a ticket: the numbers of the file and the chunk. Release the file.
//      Of a plain file this takes only the chunk's place, and of BGZF its compressed blocks.
//   3. Read or inflate what step 2 left. Unless its turn has come, parse most of it now: see `ParsedAhead`.
//   4. Wait until the file's earlier chunks have been parsed. Check step 3's guess, and finish the batch.
//      Under a `MemoryBudget`, also wait until the earlier batches that are still being searched are small.
//   5. Search the batch, and post tasks, such as writing rows, to the `OrderedQueue` under the ticket.
//   6. Finish the ticket. If it is the earliest, run its tasks and those of the finished tickets after it.
//   7. Do any work that tasks have left for all threads, such as compressing the output.
//
// A thread that decodes a stream may skip 3 to 6 and hand its ticket to an idle thread, which takes it before
// any other work.
//
// Who holds what. A file's `ByteSource` belongs to the thread that set `is_fetching`, and its `Batcher` to
// the one whose chunk is next to be parsed; step 3 uses only their const members, and step 1 only the segment
// that it took from the queue. A chunk, a batch, a scanner and a sink belong to one thread. Collectors and
// the observer are touched only by tasks, and only the holder of the earliest ticket runs tasks. The
// pipeline, the `OrderedQueue` and each `SegmentedInput` have a mutex. No thread holds two, or holds one
// while it reads, decodes, parses, searches or runs a task.
//
// Why it cannot deadlock. A thread waits in four places: in 1 with no ticket; in 2 for a segment that another
// thread is predecoding; in 4 for earlier tickets; and in 5 for the queue to shrink, unless its ticket is the
// earliest. Predecoding holds no ticket and waits for nothing, and a segment that no thread has begun is
// never waited for. So the holder of the earliest unfinished ticket always gets on. And that ticket has a
// holder or soon gets one: a later file is claimed only while every earlier one is being fetched from, and a
// thread that leaves an earlier file holds an earlier ticket than any of a later file, so it comes back to
// step 1. It cannot predecode there for ever, as only a fetch queues segments. An error is a task too. One
// that ends the run cancels the queue and wakes every thread.
//
// A task may wait in two more places, and neither wait needs a ticket of this pipeline. `run_mate_pipelines`
// waits for a pipeline of its own, and `BlockQueue` only for a block that another thread is compressing.
namespace motifgrep {

/// What a search reads, and how.
struct Inputs {
    std::vector<Input> files;
    ReadSizes sizes;
    std::stop_token stop; ///< Lets another thread end the run early, with no error.
    /// Builds the chain that the records of one input pass through. If it is not set, there is none.
    std::function<RecordTransforms(Input const&, BatchShape const&)> make_transforms;

    /// Whether the input is one string from a program, which is likely to search many more.
    [[nodiscard]] bool is_one_string() const { return !files.empty() && files.front().letters; }
};

/// Which of the inputs one pipeline reads, and how.
struct PipelineOptions {
    Range files;
    unsigned threads = 1; ///< The calling one among them.
    std::stop_token stop;
    OrderedQueue::Relay relay;
};

/// What to do with the batches. All but the workers and `on_spare_time` are called one at a time, in the
/// order of the input.
struct Stages {
    using Worker = std::function<void(Batch const&, Outbox&)>;

    BatchShape shape;
    std::function<Worker()> make_worker; ///< Called once on each thread.
    std::function<void(std::size_t file, FileSummary const&)> on_file_end;
    /// In place of `on_file_end`, for an `Error` in reading or in a worker. Unless it throws, the run goes
    /// on.
    std::function<void(std::size_t file, std::exception_ptr const&)> on_file_error;
    std::function<void(std::uint64_t bytes)> on_progress; ///< With how much more of the files has been read.
    std::function<void()> on_spare_time; ///< On any thread, at any time. It must not wait for another.
};

/// Reads the inputs and works on their batches.
void run_pipeline(Inputs const& inputs, PipelineOptions const& options, Stages const& stages);

} // namespace motifgrep
