#pragma once

#include "pipeline/collector.hpp"
#include "results/columns.hpp"

namespace motifgrep {

/// Rows are passed on once this many bytes of them have been gathered.
inline constexpr std::size_t rows_worth_writing = std::size_t{256} << 10U;

/// Where the rows of one table go: into text of some format, or to a function. Writing has two steps, so that
/// the slow one runs on all threads: `encode`, and then `deliver`.
class RowOutput {
public:
    RowOutput() = default;
    RowOutput(RowOutput const&) = delete;
    RowOutput& operator=(RowOutput const&) = delete;
    virtual ~RowOutput() = default;

    /// Called once, before any row.
    virtual void begin(Columns const& /*columns*/) {}

    /// Appends a row to the caller's buffer. Any thread may call it.
    virtual void encode(Row const& row, Bytes& buffer) const = 0;
    /// Writes out a buffer of encoded rows. Calls come one at a time, in the order of the input.
    virtual void deliver(std::string_view buffer) = 0;

    /// Both steps, for a caller that already runs in order. The row may be held back until `flush`.
    virtual void add(Row const& row) {
        encode(row, waiting_);
        if (waiting_.size() >= rows_worth_writing)
            flush();
    }

    void flush() {
        deliver(view(waiting_));
        waiting_.clear();
    }

    virtual void end(Completion /*completion*/) {}

private:
    Bytes waiting_;
};

/// Passes each row to a function, in order.
class RowCallback : public RowOutput {
public:
    explicit RowCallback(std::function<void(Row const&)> on_row) : on_row_{std::move(on_row)} {}

    /// Copies the struct, and after it the texts that point into the batch. `deliver` points the views at
    /// those copies.
    void encode(Row const& row, Bytes& buffer) const final {
        std::memcpy(grow(buffer, sizeof row), &row, sizeof row);
        for (auto const text : batch_texts)
            append(buffer, row.*text);
    }

    void deliver(std::string_view buffer) final {
        for (Row row; !buffer.empty(); on_row_(row)) {
            std::memcpy(&row, buffer.data(), sizeof row);
            buffer.remove_prefix(sizeof row);
            for (auto const text : batch_texts) {
                row.*text = buffer.substr(0, (row.*text).size());
                buffer.remove_prefix((row.*text).size());
            }
        }
    }

    void add(Row const& row) final { on_row_(row); }

private:
    std::function<void(Row const&)> on_row_;
};

/// The columns of a table, and where its rows go.
struct TableSpec {
    Columns columns;
    RowOutput& output;
};

} // namespace motifgrep
