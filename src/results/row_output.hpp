#pragma once

#include "pipeline/collector.hpp"
#include "results/columns.hpp"

namespace motifgrep {

/// So many bytes of rows are gathered before they are passed on.
inline constexpr std::size_t rows_worth_writing = std::size_t{256} << 10U;

/// Where the rows of one table go: into text of some format, or to a function.
class RowOutput {
public:
    RowOutput() = default;
    RowOutput(RowOutput const&) = delete;
    RowOutput& operator=(RowOutput const&) = delete;
    virtual ~RowOutput() = default;

    /// Before any row.
    virtual void begin(Columns const& /*columns*/) {}

    /// Any thread may add a row to a buffer of its own, so that only `deliver` is serial.
    virtual void encode(Row const& row, Bytes& buffer) const = 0;
    virtual void deliver(std::string_view buffer) = 0;

    /// For a caller that is in order already. The row may wait until `flush`.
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

    /// The row's bytes, and then its texts. Its views keep only their sizes.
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

/// A table: what it is to hold, and where it goes.
struct TableSpec {
    Columns columns;
    RowOutput& output;
};

} // namespace motifgrep
