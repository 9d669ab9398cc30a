#include "pipeline/pipeline.hpp"

#include "pipeline/memory_budget.hpp"

#include <motifgrep/error.hpp>

#include <algorithm>
#include <list>
#include <thread>
#include <utility>

namespace motifgrep {
namespace {

/// While a stream is decoded more slowly than this for a chunk, an idle thread sleeps between chunks. Stored
/// blocks and runs of N come faster, and to wake a thread for each chunk would then add half to the time.
constexpr std::chrono::microseconds longest_fetch_to_spin_for{50};

/// A file that is being read.
struct OpenFile {
    OpenFile(std::size_t file, Inputs const& inputs, BatchShape const& shape)
        : index{file},
          input{inputs.files[file]},
          batcher{input, file, shape, inputs.sizes.sample,
                  inputs.make_transforms ? inputs.make_transforms(input, shape) : RecordTransforms{}} {}

    std::size_t index;
    Input const& input;
    std::optional<ByteSource> source;
    Batcher batcher;
    std::uint64_t fetched = 0;
    std::atomic<std::uint64_t> parsed = 0;
    std::size_t predecodable = 0; ///< How many more threads would find work in `ByteSource::predecode`.
    bool is_fetching = false;
    bool is_unparsable = false;
    bool is_closed = false;
};

/// Runs `function`, unless an earlier step has failed, and keeps its error.
template <typename Function>
void attempt(std::exception_ptr& error, Function function) {
    try {
        if (!error)
            function();
    } catch (Error const&) {
        error = std::current_exception();
    }
}

void fetch_from(std::string_view text, std::size_t begin, std::size_t size, Chunk& chunk) {
    chunk.text.clear();
    append(chunk.text, text.substr(begin, size));
    chunk.is_last = begin + size >= text.size();
}

/// A thread's right to fetch the next chunk of a file, and then to work on that chunk.
struct Claim {
    std::shared_ptr<OpenFile> file;
    unsigned threads = 1;         ///< How many threads are free to work on this file.
    std::optional<Ticket> ticket; ///< Nothing until the chunk has been fetched.
    std::exception_ptr error;
};

class Pipeline {
public:
    Pipeline(Inputs const& inputs, PipelineOptions const& options, Stages const& stages)
        : inputs_{inputs},
          stages_{stages},
          options_{options},
          queue_{options.files.begin, options.relay},
          next_file_{options.files.begin} {}

    void run() {
        work();
        helpers_.clear();
        queue_.rethrow_failure();
    }

    void cancel() { stop(nullptr); }

private:
    void work() noexcept {
        try {
            Chunk chunk;
            // Later, this would happen in a turn that other threads wait for.
            if (!inputs_.is_one_string()) {
                chunk.reader.set_up();
                chunk.ahead.reader.set_up();
            }
            Stages::Worker const worker = stages_.make_worker();
            Batch batch;
            for (Claim claim = next_claim(chunk); claim.file; claim = next_claim(chunk)) {
                if (!claim.ticket)
                    fetch(claim, chunk);
                process(claim, chunk, batch, worker);
                stages_.on_spare_time();
            }
        } catch (StopReading const&) {
            stop(nullptr);
        } catch (...) {
            stop(std::current_exception());
        }
    }

    /// Not before a second chunk is known to exist: a small file is searched sooner than a thread starts.
    void start_helpers() {
        try {
            while (helpers_.size() + 1 < options_.threads)
                helpers_.emplace_back([this] { work(); });
        } catch (std::system_error const&) {
            // The system allows no more threads. Those that there are give the same result.
        }
    }

    /// Step 1 of the loop in pipeline.hpp. The claim has no file when the run is over.
    Claim next_claim(Chunk& chunk) {
        auto const is_idle = [](std::shared_ptr<OpenFile> const& each) { return !each->is_fetching; };
        auto const idle_file = [&] { return std::find_if(open_files_.begin(), open_files_.end(), is_idle); };
        Monitor::Lock lock = monitor_.lock();
        do {
            monitor_.wait_while_idle(lock, !is_fetch_slow_, [&] {
                return is_stopped_ || handed_over_.file || open_files_.empty() || predecodable_file() ||
                       idle_file() != open_files_.end() || may_open_next_file();
            });
        } while (!is_stopped_ && !handed_over_.file && predecode(lock));
        if (handed_over_.file) {
            std::swap(chunk, handed_chunk_);
            return std::exchange(handed_over_, {});
        }
        if (idle_file() == open_files_.end() && may_open_next_file())
            open_next_file();
        std::shared_ptr<OpenFile> const file =
            is_stopped_ || idle_file() == open_files_.end() ? nullptr : *idle_file();
        if (file)
            file->is_fetching = true;
        if (!file || file->fetched == 0 || idle_file() != open_files_.end())
            monitor_.wake_all_idle();
        return {file, threads_per_file()};
    }

    [[nodiscard]] std::shared_ptr<OpenFile> predecodable_file() const {
        for (std::shared_ptr<OpenFile> const& file : open_files_)
            if (file->predecodable != 0)
                return file;
        return nullptr;
    }

    /// Predecodes a segment of some file, and returns whether there was one. This comes before fetching,
    /// which would otherwise catch up with the segments, and decode them in order while other threads wait.
    bool predecode(Monitor::Lock& lock) {
        std::shared_ptr<OpenFile> const file = predecodable_file();
        if (!file)
            return false;
        --file->predecodable;
        // The next segment, or the fetch, is left for another thread.
        if (file->predecodable != 0 || !file->is_fetching)
            monitor_.wake_one_idle();
        lock.unlock();
        file->source->predecode();
        Monitor::acquire(lock);
        return true;
    }

    /// To share one file costs some work, so that is done only if there are too few files for all threads.
    [[nodiscard]] unsigned threads_per_file() const {
        std::size_t const unopened = is_next_file_regular_ ? options_.files.end - next_file_ : 0;
        std::size_t const files = std::max<std::size_t>(open_files_.size() + unopened, 1);
        return static_cast<unsigned>((options_.threads + files - 1) / files);
    }

    /// A pipe waits for the files before it: it may be named twice, or its writer may be busy with them.
    [[nodiscard]] bool may_open_next_file() const {
        return next_file_ != options_.files.end && (open_files_.empty() || is_next_file_regular_);
    }

    void open_next_file() {
        open_files_.push_back(std::make_shared<OpenFile>(next_file_++, inputs_, stages_.shape));
        is_next_file_regular_ = next_file_ != options_.files.end && inputs_.files[next_file_].path != "-" &&
                                regular_file_size(inputs_.files[next_file_].path);
    }

    /// Step 2. Where it decodes a stream this is the slowest step, and it slows further when the decoder's
    /// tables move to another core. So while another thread is idle, this one hands its chunk over and
    /// fetches the next.
    void fetch(Claim& claim, Chunk& chunk) {
        OpenFile& file = *claim.file;
        for (;;) {
            claim.ticket = {file.index, file.fetched++};
            auto const start = std::chrono::steady_clock::now();
            attempt(claim.error, [&] {
                if (file.input.letters)
                    return fetch_from(*file.input.letters, claim.ticket->chunk * inputs_.sizes.chunk,
                                      inputs_.sizes.chunk, chunk);
                if (!file.source)
                    file.source.emplace(file.input.path, inputs_.sizes.chunk, &is_stopped_,
                                        inputs_.sizes.ahead);
                file.source->fetch(chunk, claim.threads);
            });
            bool const was_slow = std::chrono::steady_clock::now() - start > longest_fetch_to_spin_for;
            bool const was_last = claim.error || chunk.is_last;
            if (*claim.ticket == Ticket{options_.files.begin} && (!was_last || options_.files.size() > 1))
                start_helpers();
            bool const was_decoded = chunk.compression != Compression::none && chunk.blocks.empty();
            std::size_t const predecodable = file.source ? file.source->predecodable_count() : 0;
            Monitor::Lock const lock = monitor_.lock();
            file.predecodable = predecodable;
            is_fetch_slow_ = was_decoded && was_slow;
            if (was_last || !was_decoded || !monitor_.has_idle() || handed_over_.file || file.is_closed ||
                is_stopped_) {
                file.is_fetching = false;
                if (was_last)
                    open_files_.remove(claim.file);
                monitor_.wake_one_idle();
                return;
            }
            handed_over_ = claim;
            std::swap(chunk, handed_chunk_);
            claim.threads = threads_per_file();
            if (predecodable == 0)
                monitor_.wake_one_idle();
            else
                monitor_.wake_all_idle();
        }
    }

    /// Steps 3 to 6.
    void process(Claim& claim, Chunk& chunk, Batch& batch, Stages::Worker const& worker) {
        Ticket const ticket = *claim.ticket;
        std::exception_ptr& error = claim.error;
        attempt(error, [&] {
            if (claim.file->source)
                claim.file->source->expand(chunk);
            // It costs a copy, which is wasted if there is nobody to wait for.
            if (claim.file->parsed != ticket.chunk)
                claim.file->batcher.parse_ahead(chunk);
        });
        Outbox outbox{std::bind_front(&OrderedQueue::post, &queue_, ticket)};
        if (parse_in_turn(*claim.file, ticket, chunk, batch, error))
            attempt(error, [&] { worker(batch, outbox); });
        if (stages_.shape.has_memory_budget)
            budget_.release(ticket, batch, monitor_);

        if (error) {
            close(claim.file);
            outbox.post(0, [&stages = stages_, ticket, error] { stages.on_file_error(ticket.file, error); });
        } else {
            outbox.post(0, [&stages = stages_, bytes = chunk.file_end - chunk.file_begin] {
                stages.on_progress(bytes);
            });
            if (chunk.is_last)
                outbox.post(0, [&stages = stages_, ticket, summary = claim.file->batcher.summary()] {
                    stages.on_file_end(ticket.file, summary);
                });
        }
        queue_.finish(ticket, error || chunk.is_last);
    }

    void close(std::shared_ptr<OpenFile> const& file) {
        Monitor::Lock const lock = monitor_.lock();
        file->is_closed = true;
        open_files_.remove(file);
        monitor_.wake_one_idle();
    }

    /// Step 4. Returns whether the batch holds work.
    bool parse_in_turn(OpenFile& file, Ticket ticket, Chunk& chunk, Batch& batch, std::exception_ptr& error) {
        Monitor::Lock lock = monitor_.lock();
        monitor_.wait(
            lock, [&] { return is_stopped_ || (file.parsed == ticket.chunk && budget_.has_room(ticket)); });
        if (is_stopped_)
            throw StopReading{};
        lock.unlock();
        bool has_work = false;
        if (!file.is_unparsable)
            attempt(error, [&] { has_work = file.batcher.feed(chunk, batch); });
        file.is_unparsable = file.is_unparsable || error;
        Monitor::acquire(lock);
        if (has_work && stages_.shape.has_memory_budget)
            budget_.take(ticket, batch);
        ++file.parsed;
        monitor_.notify();
        return has_work;
    }

    void stop(std::exception_ptr const& failure) {
        queue_.cancel(failure);
        Monitor::Lock const lock = monitor_.lock();
        is_stopped_ = true;
        monitor_.wake_all_idle();
    }

    Inputs const& inputs_;
    Stages const& stages_;
    PipelineOptions const& options_;
    OrderedQueue queue_;
    Monitor monitor_;
    MemoryBudget budget_;
    std::list<std::shared_ptr<OpenFile>> open_files_; ///< Those with more to fetch.
    std::size_t next_file_;
    bool is_next_file_regular_ = false;
    bool is_fetch_slow_ = false; ///< Whether the last fetch took too long to spin for the next.
    Claim handed_over_;
    Chunk handed_chunk_;
    std::atomic<bool> is_stopped_ = false;
    std::vector<std::jthread> helpers_;
};

} // namespace

void run_pipeline(Inputs const& inputs, PipelineOptions const& options, Stages const& stages) {
    Pipeline pipeline{inputs, options, stages};
    std::stop_callback const on_stop{options.stop, [&] { pipeline.cancel(); }};
    pipeline.run();
}

} // namespace motifgrep
