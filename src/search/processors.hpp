#pragma once

namespace motifgrep {

/// `wanted`, or for 0 the CPUs that the process may use by its affinity and its cgroup's quota, at most 8.
unsigned thread_count(unsigned wanted);

} // namespace motifgrep
