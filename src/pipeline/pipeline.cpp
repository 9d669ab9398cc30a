#include "pipeline/pipeline.hpp"

#include <motifgrep/error.hpp>

#include <algorithm>
#include <list>
#include <thread>
#include <utility>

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

/// A thread's hold on a chunk.
struct Claim {
    std::shared_ptr<Lane> lane;
    std::optional<Ticket> ticket; ///< Nothing until the chunk has been fetched.
    std::exception_ptr error;
};

class Pipeline {
public:
    Pipeline(Inputs const& inputs, Stages const& stages) : inputs_{inputs}, stages_{stages} {}

    void work() noexcept {
        try {
            Stages::Worker const worker = stages_.make_worker();
            Chunk chunk;
            Batch batch;
            for (Claim claim = next_claim(chunk); claim.lane; claim = next_claim(chunk)) {
                if (!claim.ticket)
                    fetch(claim, chunk);
                digest(claim, chunk, batch, worker);
            }
        } catch (StopReading const&) {
            stop(nullptr);
        } catch (...) {
            stop(std::current_exception());
        }
    }

    void rethrow_failure() const { sequencer_.rethrow_failure(); }

private:
    /// A chunk that was handed over, or else the earliest file that nobody fetches from. As a later file is
    /// taken only while each earlier one has a thread, the ticket whose turn it is always has one.
    Claim next_claim(Chunk& chunk) {
        auto const is_idle = [](std::shared_ptr<Lane> const& each) { return !each->is_fetching; };
        auto const idle_lane = [&] { return std::find_if(lanes_.begin(), lanes_.end(), is_idle); };
        Monitor::Lock lock = monitor_.lock();
        monitor_.wait_as_spare(lock, [&] {
            return is_stopped_ || handed_over_.lane || lanes_.empty() || idle_lane() != lanes_.end() ||
                   may_open_next_file();
        });
        if (handed_over_.lane) {
            std::swap(chunk, handed_chunk_);
            return std::exchange(handed_over_, {});
        }
        if (idle_lane() == lanes_.end() && may_open_next_file())
            lanes_.push_back(std::make_shared<Lane>(next_file_++, inputs_, stages_.layout));
        std::shared_ptr<Lane> const lane =
            is_stopped_ || idle_lane() == lanes_.end() ? nullptr : *idle_lane();
        if (lane)
            lane->is_fetching = true;
        if (!lane || lane->fetched == 0 || idle_lane() != lanes_.end())
            monitor_.call_all_spares();
        return {lane};
    }

    /// A pipe waits for the files before it: it may be named twice, or its writer may be busy with them.
    [[nodiscard]] bool may_open_next_file() const {
        if (next_file_ == inputs_.paths.size())
            return false;
        std::string const& path = inputs_.paths[next_file_];
        return lanes_.empty() || (path != "-" && regular_file_size(path));
    }

    /// A decoder is slowed by a move to another core, and sets the pace. So while another thread has nothing
    /// to do, the one that decodes hands its chunks over and goes on.
    void fetch(Claim& claim, Chunk& chunk) {
        Lane& lane = *claim.lane;
        for (;;) {
            claim.ticket = {lane.file, lane.fetched++};
            attempt(claim.error, [&] {
                if (!lane.source)
                    lane.source.emplace(inputs_.paths[lane.file], inputs_.sizes.chunk, &is_stopped_,
                                        inputs_.sizes.ahead);
                lane.source->fetch(chunk);
            });
            bool const was_last = claim.error || chunk.is_last;
            bool const was_decoded = chunk.compression != Compression::none && chunk.blocks.empty();
            Monitor::Lock const lock = monitor_.lock();
            if (was_last || !was_decoded || !monitor_.has_spare_awake() || handed_over_.lane ||
                lane.is_closed || is_stopped_) {
                lane.is_fetching = false;
                if (was_last)
                    lanes_.remove(claim.lane);
                monitor_.call_one_spare();
                return;
            }
            handed_over_ = claim;
            std::swap(chunk, handed_chunk_);
            monitor_.notify();
        }
    }

    void digest(Claim& claim, Chunk& chunk, Batch& batch, Stages::Worker const& worker) {
        Ticket const ticket = *claim.ticket;
        std::exception_ptr& error = claim.error;
        attempt(error, [&] { ByteSource::expand(chunk, inputs_.paths[ticket.file]); });
        Outbox outbox{sequencer_, ticket};
        if (parse_in_turn(*claim.lane, ticket, chunk, batch, error))
            attempt(error, [&] { worker(batch, outbox); });

        if (error) {
            close(claim.lane);
            outbox.post(0, [this, ticket, error] { stages_.on_file_error(ticket.file, error); });
        } else {
            outbox.post(0, [this, bytes = chunk.file_end - chunk.file_begin] { stages_.on_progress(bytes); });
            if (chunk.is_last)
                outbox.post(0, [this, ticket, summary = claim.lane->batcher.summary()] {
                    stages_.on_file_end(ticket.file, summary);
                });
        }
        sequencer_.finish(ticket, error || chunk.is_last);
    }

    void close(std::shared_ptr<Lane> const& lane) {
        Monitor::Lock const lock = monitor_.lock();
        lane->is_closed = true;
        lanes_.remove(lane);
        monitor_.call_one_spare();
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
        monitor_.call_all_spares();
    }

    Inputs const& inputs_;
    Stages const& stages_;
    Sequencer sequencer_;
    Monitor monitor_;
    std::list<std::shared_ptr<Lane>> lanes_; ///< Those with more to fetch.
    std::size_t next_file_ = 0;
    Claim handed_over_;
    Chunk handed_chunk_;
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
