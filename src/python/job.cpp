#include "python/job.hpp"

#include <cmath>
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

void Job::add_row(Row const& row, Columns const& columns) {
    struct Keep {
        Job& job;

        void text(std::string_view text) const {
            job.output_.cells.emplace_back(std::string{text});
            job.weight_ += text.size();
        }
        void word(std::string_view word) const { text(word); }
        void number(std::uint64_t number) const { job.output_.cells.emplace_back(number); }
        void signed_number(std::optional<std::int64_t> number) const {
            job.output_.cells.emplace_back(number);
        }
        void decimal(double value, Column::Decimal style) const {
            job.output_.cells.emplace_back(style.is_logarithm ? std::exp(value) : value);
        }
    };
    std::unique_lock lock{mutex_};
    if (length_ == Length::open_ended)
        changed_.wait(lock, [&] { return !is_full() || stop_.stop_requested(); });
    if (stop_.stop_requested())
        throw Cancelled{};
    for (Column const& column : columns)
        column.read(row, Keep{*this});
    weight_ += columns.size() * sizeof(Cell);
    ++output_.rows;
    if (is_full())
        changed_.notify_all();
}

bool Job::is_full() const {
    constexpr std::size_t weight_limit = std::size_t{256} << 10U;
    return weight_ >= weight_limit;
}

} // namespace motifgrep::python
