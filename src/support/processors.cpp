#include "support/processors.hpp"

#include "support/system.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <fstream>
#include <future>
#include <string>
#include <vector>

namespace motifgrep {
namespace {

unsigned quota_in(std::filesystem::path const& group) {
    double quota = 0;
    double period = 0;
    if (!(std::ifstream{group / "cpu.max"} >> quota >> period)) {
        std::ifstream{group / "cpu.cfs_quota_us"} >> quota;
        std::ifstream{group / "cpu.cfs_period_us"} >> period;
    }
    return quota > 0 && period > 0
               ? static_cast<unsigned>(std::min<double>(std::ceil(quota / period), most_default_threads))
               : most_default_threads;
}

} // namespace

unsigned cgroup_quota(std::filesystem::path const& membership, std::filesystem::path const& mounts) {
    unsigned quota = most_default_threads;
    std::ifstream groups{membership};
    // Each line is "number:controllers:path". Version 2 lists no controllers.
    for (std::string line; std::getline(groups, line);) {
        std::size_t const begin = line.find(':') + 1;
        std::string const controllers = line.substr(begin, line.find(':', begin) - begin);
        if (!controllers.empty() && !contains(',' + controllers + ',', ",cpu,"))
            continue;
        // The folder is named by the controllers in an order of its own, and most systems link "cpu" to it.
        std::filesystem::path group = mounts / controllers;
        if (std::error_code error; !controllers.empty() && !std::filesystem::exists(group, error))
            group = mounts / "cpu";
        quota = std::min(quota, quota_in(group));
        for (auto const& part : std::filesystem::path{line.substr(line.find('/') + 1)})
            quota = std::min(quota, quota_in(group /= part));
    }
    return quota;
}

unsigned thread_count(unsigned wanted) {
    if (wanted != 0)
        return wanted;
    return std::min(allowed_cpu_count().value_or(most_default_threads),
                    cgroup_quota("/proc/self/cgroup", "/sys/fs/cgroup"));
}

void for_each_in_parallel(std::size_t count, unsigned wanted, std::function<void(std::size_t)> const& job) {
    std::atomic<std::size_t> next = 0;
    auto const work = [&] {
        for (std::size_t index = next++; index < count; index = next++)
            job(index);
    };
    // Where the system allows no more threads, `std::async` leaves the work to `get`.
    std::vector<std::future<void>> helpers;
    for (std::size_t const threads = count < 2 ? 1 : std::min<std::size_t>(count, thread_count(wanted));
         helpers.size() + 1 < threads;)
        helpers.push_back(std::async(work));
    work();
    for (std::future<void>& helper : helpers)
        helper.get();
}

} // namespace motifgrep
