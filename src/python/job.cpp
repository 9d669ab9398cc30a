#include "python/job.hpp"

#include <utility>

namespace motifgrep::python {

Job::Job(Work const& work, Length length) : length_{length} {
    if (length == Length::brief)
        run(work);
    else
        thread_ = std::thread{[this, work] { run(work); }};
}

Output Job::take() {
    constexpr std::chrono::milliseconds patience{50};
    std::unique_lock lock{mutex_};
    changed_.wait_for(lock, patience, [&] { return has_ended_ || is_full(); });
    if (error_ && output_.packed_rows.empty() && output_.warnings.empty())
        std::rethrow_exception(error_);
    changed_.notify_all();
    return {output_.titles, output_.kinds, std::exchange(output_.packed_rows, {}),
            std::exchange(output_.warnings, {}), output_.failed_files};
}

void Job::close() {
    stop_.request_stop();
    {
        std::lock_guard const lock{mutex_};
        changed_.notify_all();
    }
    if (length_ == Length::open_ended)
        std::call_once(joined_, [&] { thread_.join(); });
}

void Job::run(Work const& work) noexcept {
    auto const keep_warning = [this](std::string const& text) {
        std::lock_guard const lock{mutex_};
        output_.warnings.push_back(text);
    };
    std::exception_ptr error;
    std::optional<std::size_t> failed_files;
    try {
        failed_files = work(*this, {keep_warning, stop_.get_token()});
    } catch (...) {
        error = std::current_exception();
    }
    std::lock_guard const lock{mutex_};
    error_ = error;
    output_.failed_files = failed_files;
    has_ended_ = true;
    changed_.notify_all();
}

void Job::begin(Columns const& columns) {
    std::lock_guard const lock{mutex_};
    columns_ = columns;
    for (Column const& column : columns) {
        output_.titles.emplace_back(column.title);
        output_.kinds.push_back(kind_of(column));
    }
}

void Job::deliver(std::string_view buffer) {
    std::unique_lock lock{mutex_};
    if (length_ == Length::open_ended)
        changed_.wait(lock, [&] { return !is_full() || stop_.stop_requested(); });
    if (stop_.stop_requested())
        throw Cancelled{};
    append(output_.packed_rows, buffer);
    if (is_full())
        changed_.notify_all();
}

} // namespace motifgrep::python
