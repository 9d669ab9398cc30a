#pragma once

#include <filesystem>
#include <functional>

namespace motifgrep {

/// With more threads than this, most searches are limited by the stages that run on one thread.
inline constexpr unsigned most_default_threads = 8;

/// The tightest CPU quota of a process's control group and of those above it, at most 8. `membership` is the
/// process's list of groups, and `mounts` the folder where either version of cgroups is mounted.
unsigned cgroup_quota(std::filesystem::path const& membership, std::filesystem::path const& mounts);

/// `wanted`, or for 0 the CPUs that the process may use by its affinity and its cgroup's quota, at most 8.
unsigned thread_count(unsigned wanted);

/// Calls `job` with each index below `count`, on at most `thread_count(wanted)` threads, this one among them.
void for_each_in_parallel(std::size_t count, unsigned wanted, std::function<void(std::size_t)> const& job);

} // namespace motifgrep
