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
    if (error_ && output_.rows == 0 && output_.warnings.empty())
        std::rethrow_exception(error_);
    output_.is_last = has_ended_ && !error_;
    weight_ = 0;
    changed_.notify_all();
    return std::exchange(output_, {});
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
    try {
        work(*this, {keep_warning, stop_.get_token()});
    } catch (...) {
        error = std::current_exception();
    }
    std::lock_guard const lock{mutex_};
    error_ = error;
    has_ended_ = true;
    changed_.notify_all();
}

void Job::count_row(std::size_t first_cell) {
    for (std::size_t index = first_cell; index < output_.cells.size(); ++index) {
        auto const* const text = std::get_if<std::string>(&output_.cells[index]);
        weight_ += sizeof(Cell) + (text != nullptr ? text->size() : 0);
    }
    ++output_.rows;
    if (is_full())
        changed_.notify_all();
}

bool Job::is_full() const {
    constexpr std::size_t weight_limit = std::size_t{256} << 10U;
    return weight_ >= weight_limit;
}

} // namespace motifgrep::python
