#pragma once

#include "python/packed_table.hpp"
#include "results/row_output.hpp"

#include <motifgrep/searcher.hpp>

#include <condition_variable>
#include <mutex>
#include <thread>

// The folder `python` is the module `motifgrep`. `module.cpp` binds requests as `motifgrep._core`, and the
// package in `motifgrep/` gives that its keywords, rows and iterators.
namespace motifgrep::python {

/// What a job has made since it was last asked.
struct Output {
    std::vector<std::string> titles; ///< Empty until they are known, which for a wide table is at the end.
    std::vector<CellKind> kinds;
    Bytes packed_rows;
    std::vector<std::string> warnings;
    std::optional<std::size_t> failed_files; ///< Set only in the job's last output.
};

/// Turns a search that calls back into one that is asked for rows. Its threads never touch Python, so they
/// need no GIL and cannot meet an interpreter that is shutting down.
class Job final : public RowOutput {
public:
    /// Sends its rows to the job, and returns how many files failed.
    using Work = std::function<std::size_t(RowOutput&, Control const&)>;
    enum class Length : bool { brief, open_ended };

    /// Brief work is not worth a thread, and is done at once.
    Job(Work const& work, Length length);
    Job(Job const&) = delete;
    Job& operator=(Job const&) = delete;
    ~Job() override { close(); }

    void begin(Columns const& columns) override;
    void encode(Row const& row, Bytes& buffer) const override { pack_row(row, columns_, buffer); }
    /// Waits while the reader is behind.
    void deliver(std::string_view buffer) override;

    /// Waits only a moment, so that Python can see to signals, and so may return nothing. Throws the work's
    /// error after the rows that came before it.
    Output take();

    /// Stops the work and waits for its threads.
    void close();

private:
    void run(Work const& work) noexcept;
    [[nodiscard]] bool is_full() const { return output_.packed_rows.size() >= rows_worth_writing; }

    Length length_;
    Columns columns_;
    std::mutex mutex_;
    std::condition_variable changed_;
    Output output_;
    bool has_ended_ = false;
    std::exception_ptr error_;
    std::stop_source stop_;
    std::once_flag joined_;
    std::thread thread_;
};

} // namespace motifgrep::python
