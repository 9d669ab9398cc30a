#include "support/processors.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {

TEST_CASE("the CPU quota is found under each spelling of control groups") {
    auto const [line, folder] = GENERATE(table<std::string, std::string>({
        {"4:cpu,cpuacct:/job/step", "cpu,cpuacct"},
        {"4:cpuacct,cpu:/job/step", "cpuacct,cpu"},
        {"4:cpuacct,cpu:/job/step", "cpu"},
        {"4:cpu:/job/step", "cpu"},
    }));
    Workspace const workspace;
    std::filesystem::path const groups = workspace.write("groups", "5:cpuset:/other\n" + line + '\n');
    workspace.write(folder + "/job/cpu.cfs_quota_us", "250000");
    workspace.write(folder + "/job/cpu.cfs_period_us", "100000");
    workspace.write("cpuset/other/cpu.max", "1 1");
    CHECK(cgroup_quota(groups, groups.parent_path()) == 3);
    workspace.write("job/cpu.max", "200000 100000");
    CHECK(cgroup_quota(workspace.write("groups", "0::/job/step\n"), groups.parent_path()) == 2);
}

TEST_CASE("threads: each job of a parallel loop runs once and a failure comes back") {
    std::vector<int> runs(100);
    for_each_in_parallel(runs.size(), 4, [&](std::size_t index) { ++runs[index]; });
    CHECK(runs == std::vector<int>(100, 1));
    auto const fail_late = [](std::size_t index) {
        if (index == 90)
            throw std::length_error{"too long"};
    };
    CHECK_THROWS_AS(for_each_in_parallel(100, 4, fail_late), std::length_error);
}

} // namespace motifgrep::test
