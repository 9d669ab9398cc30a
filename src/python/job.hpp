#pragma once

#include "results/columns.hpp"

#include <motifgrep/searcher.hpp>

#include <condition_variable>
#include <mutex>
#include <thread>
#include <variant>

// The folder `python` is the module `motifgrep`. `module.cpp` binds requests as `motifgrep._core`, and the
// package in `motifgrep/` gives that its keywords, rows and iterators.
namespace motifgrep::python {

using Cell = std::variant<std::string, std::uint64_t, std::optional<std::int64_t>, double>;

/// What a job has made since it was last asked.
struct Output {
    std::vector<Cell> cells; ///< Row after row.
    std::size_t rows = 0;
    std::vector<std::string> warnings;
    bool is_last = false;
};

/// Turns a search that calls back into one that is asked for rows. Its threads never touch Python, so they
/// need no GIL and cannot meet an interpreter that is shutting down.
class Job {
public:
    using Work = std::function<void(Job&, Control const&)>;
    enum class Length : bool { brief, open_ended };

    /// Brief work is not worth a thread, and is done at once.
    Job(Work const& work, Length length);
    Job(Job const&) = delete;
    Job& operator=(Job const&) = delete;
    ~Job() { close(); }

    /// For the work. Waits while the reader is behind.
    void add_row(Row const& row, Columns const& columns);

    /// Waits only a moment, so that Python can see to signals, and so may return nothing. Throws the work's
    /// error after the rows that came before it.
    Output take();

    /// Stops the work and waits for its threads.
    void close();

private:
    void run(Work const& work) noexcept;
    [[nodiscard]] bool is_full() const;

    Length length_;
    std::mutex mutex_;
    std::condition_variable changed_;
    Output output_;
    std::size_t weight_ = 0; ///< Of the output, in bytes.
    bool has_ended_ = false;
    std::exception_ptr error_;
    std::stop_source stop_;
    std::once_flag joined_;
    std::thread thread_;
};

} // namespace motifgrep::python
