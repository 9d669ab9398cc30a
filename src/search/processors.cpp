#include "search/processors.hpp"

#include <sched.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <string>

namespace motifgrep {
namespace {

/// Past this, the stages that one thread must do alone set the pace of most searches.
constexpr unsigned most_by_default = 8;

unsigned quota_in(std::filesystem::path const& group) {
    double quota = 0;
    double period = 0;
    if (!(std::ifstream{group / "cpu.max"} >> quota >> period)) {
        std::ifstream{group / "cpu.cfs_quota_us"} >> quota;
        std::ifstream{group / "cpu.cfs_period_us"} >> period;
    }
    return quota > 0 && period > 0
               ? static_cast<unsigned>(std::min<double>(std::ceil(quota / period), most_by_default))
               : most_by_default;
}

/// The tightest quota of the process's group and of those above it, in either version of cgroups.
unsigned cgroup_quota() {
    unsigned quota = most_by_default;
    std::ifstream groups{"/proc/self/cgroup"};
    for (std::string line; std::getline(groups, line);) {
        bool const is_unified = line.starts_with("0::");
        if (!is_unified && line.find(":cpu,") == std::string::npos && line.find(":cpu:") == std::string::npos)
            continue;
        std::filesystem::path group = is_unified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu";
        quota = std::min(quota, quota_in(group));
        for (auto const& part : std::filesystem::path{line.substr(line.find('/') + 1)})
            quota = std::min(quota, quota_in(group /= part));
    }
    return quota;
}

} // namespace

unsigned thread_count(unsigned wanted) {
    if (wanted != 0)
        return wanted;
    cpu_set_t allowed{};
    bool const is_known = ::sched_getaffinity(0, sizeof allowed, &allowed) == 0;
    return std::min(is_known ? static_cast<unsigned>(CPU_COUNT(&allowed)) : most_by_default, cgroup_quota());
}

} // namespace motifgrep
