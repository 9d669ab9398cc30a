#include "search/pipeline.hpp"

#include <motifgrep/error.hpp>

#include <algorithm>
#include <list>
#include <thread>

namespace motifgrep {
namespace {

/// A file that is being read.
struct Lane {
    Lane(std::size_t index, Inputs const& inputs, BatchLayout const& layout)
        : file{index}, batcher{inputs.paths[index], index, layout, inputs.sizes.sample} {}

    std::size_t file;
    std::optional<ByteSource> source;
    Batcher batcher;
    std::uint64_t fetched = 0;
    std::uint64_t parsed = 0;
    bool is_fetching = false;
    bool is_unparsable = false;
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

class Pipeline {
public:
    Pipeline(Inputs const& inputs, Stages const& stages) : inputs_{inputs}, stages_{stages} {}

    void work() noexcept {
        try {
            Stages::Worker const worker = stages_.make_worker();
            Chunk chunk;
            Batch batch;
            while (std::shared_ptr<Lane> const lane = claim_lane())
                take_chunk(lane, chunk, batch, worker);
        } catch (StopReading const&) {
            stop(nullptr);
        } catch (...) {
            stop(std::current_exception());
        }
    }

    void rethrow_failure() const { sequencer_.rethrow_failure(); }

private:
    /// The earliest file that nobody fetches from. As a later file is taken only while each earlier one has a
    /// thread, the ticket whose turn it is always has one.
    std::shared_ptr<Lane> claim_lane() {
        Monitor::Lock lock = monitor_.lock();
        std::shared_ptr<Lane> lane;
        monitor_.wait(lock, [&] {
            auto const idle = std::find_if(lanes_.begin(), lanes_.end(),
                                           [](auto const& each) { return !each->is_fetching; });
            if (is_stopped_)
                return true;
            if (idle != lanes_.end())
                lane = *idle;
            else if (may_open_next_file())
                lane = lanes_.emplace_back(std::make_shared<Lane>(next_file_++, inputs_, stages_.layout));
            return lane || lanes_.empty();
        });
        if (lane)
            lane->is_fetching = true;
        return lane;
    }

    /// A pipe waits for the files before it: it may be named twice, or its writer may be busy with them.
    [[nodiscard]] bool may_open_next_file() const {
        if (next_file_ == inputs_.paths.size())
            return false;
        std::string const& path = inputs_.paths[next_file_];
        return lanes_.empty() || (path != "-" && regular_file_size(path));
    }

    void take_chunk(std::shared_ptr<Lane> const& lane, Chunk& chunk, Batch& batch,
                    Stages::Worker const& worker) {
        std::string const& path = inputs_.paths[lane->file];
        Ticket const ticket{lane->file, lane->fetched++};
        std::exception_ptr error;
        attempt(error, [&] {
            if (!lane->source)
                lane->source.emplace(path, inputs_.sizes.chunk, &is_stopped_);
            lane->source->fetch(chunk);
        });
        end_fetch(lane, error || chunk.is_last);
        attempt(error, [&] { ByteSource::expand(chunk, path); });
        Outbox outbox{sequencer_, ticket};
        if (parse_in_turn(*lane, ticket, chunk, batch, error))
            attempt(error, [&] { worker(batch, outbox); });

        if (error) {
            close(lane);
            outbox.post(0, [this, ticket, error] { stages_.on_file_error(ticket.file, error); });
        } else {
            outbox.post(0, [this, bytes = chunk.file_end - chunk.file_begin] { stages_.on_progress(bytes); });
            if (chunk.is_last)
                outbox.post(0, [this, ticket, summary = lane->batcher.summary()] {
                    stages_.on_file_end(ticket.file, summary);
                });
        }
        sequencer_.finish(ticket, error || chunk.is_last);
    }

    void end_fetch(std::shared_ptr<Lane> const& lane, bool was_last) {
        Monitor::Lock const lock = monitor_.lock();
        lane->is_fetching = false;
        if (was_last)
            lanes_.remove(lane);
        monitor_.notify();
    }

    void close(std::shared_ptr<Lane> const& lane) {
        Monitor::Lock const lock = monitor_.lock();
        lanes_.remove(lane);
        monitor_.notify();
    }

    /// Returns whether the batch holds work.
    bool parse_in_turn(Lane& lane, Ticket ticket, Chunk& chunk, Batch& batch, std::exception_ptr& error) {
        Monitor::Lock lock = monitor_.lock();
        monitor_.wait(lock, [&] { return is_stopped_ || lane.parsed == ticket.chunk; });
        if (is_stopped_)
            throw StopReading{};
        lock.unlock();
        bool has_work = false;
        if (!lane.is_unparsable)
            attempt(error, [&] { has_work = lane.batcher.feed(chunk, batch); });
        lane.is_unparsable = lane.is_unparsable || error;
        Monitor::acquire(lock);
        ++lane.parsed;
        monitor_.notify();
        return has_work;
    }

    void stop(std::exception_ptr const& failure) {
        sequencer_.cancel(failure);
        Monitor::Lock const lock = monitor_.lock();
        is_stopped_ = true;
        monitor_.notify();
    }

    Inputs const& inputs_;
    Stages const& stages_;
    Sequencer sequencer_;
    Monitor monitor_;
    std::list<std::shared_ptr<Lane>> lanes_; ///< Those with more to fetch.
    std::size_t next_file_ = 0;
    std::atomic<bool> is_stopped_ = false;
};

} // namespace

void run_pipeline(Inputs const& inputs, unsigned threads, Stages const& stages) {
    Pipeline pipeline{inputs, stages};
    std::vector<std::jthread> helpers;
    try {
        while (helpers.size() + 1 < threads)
            helpers.emplace_back([&] { pipeline.work(); });
    } catch (std::system_error const&) {
        // The system allows no more threads. Those that there are give the same result.
    }
    pipeline.work();
    helpers.clear();
    pipeline.rethrow_failure();
}

} // namespace motifgrep
