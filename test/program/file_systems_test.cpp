// Files as containers and file servers present them.

#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace motifgrep::test {
namespace {

/// Mounts need a namespace, which not every system lets a test have.
bool can_mount(Workspace const& workspace) {
    bool const is_allowed = workspace.run("mkdir probe; unshare -rm mount -t tmpfs none probe").status == 0;
    if (!is_allowed)
        WARN("Skipped: this system allows no mounts in a namespace.");
    return is_allowed;
}

} // namespace

TEST_CASE("an output that is a mount point is written, even in a folder that cannot be") {
    Workspace const workspace;
    if (!can_mount(workspace))
        return;
    std::string const folder_mount = GENERATE("true", "mount --bind -o ro box box");
    workspace.write("a.fa", ">a\nGATTACA\n");
    workspace.write("box/out", "");
    workspace.write("host", repeated("an earlier and longer result\n", 10));
    CHECK(workspace.output_of("mkdir scratch; TMPDIR=scratch unshare -rm sh -c '" + folder_mount +
                              " && mount --bind host box/out && motifgrep count --no-header -p GAT -o "
                              "box/out a.fa' && cat host && find box scratch -type f") ==
          "a\tGAT\t1\t7\ta.fa\nbox/out\n");
}

TEST_CASE("a result that does not fit its mount point is kept, and so is the earlier one") {
    Workspace const workspace;
    if (!can_mount(workspace))
        return;
    Outcome const outcome = workspace.run(
        "mkdir small; touch out; unshare -rm sh -c 'mount -t tmpfs -o size=4k none small && echo old "
        ">small/f "
        "&& mount --bind small/f out; motifgrep locate --no-header -p GATC -o out $0; echo $?; cat out' "
        "$DATA/lambda.fa.gz; cat .motifgrep-*.tmp | wc -l");
    CHECK(outcome.output == "1\nold\n232\n");
    CHECK_THAT(outcome.errors, Catch::Contains("No space left on device; the result is kept as .motifgrep-"));
}

TEST_CASE("a file under a lease is read once the lease is given back") {
    Workspace const workspace;
    int const file = ::open(workspace.write("a.fa", ">a\nGATTACA\n").c_str(), O_RDWR | O_CLOEXEC);
    // The system asks for the lease with a signal. This one is ignored by default.
    ::fcntl(file, F_SETSIG, SIGURG);
    if (::fcntl(file, F_SETLEASE, F_WRLCK) != 0) {
        WARN("Skipped: this file system has no leases.");
        return;
    }
    std::jthread const holder{[file](std::stop_token const& stop) {
        while (::fcntl(file, F_GETLEASE) == F_WRLCK && !stop.stop_requested())
            std::this_thread::sleep_for(std::chrono::milliseconds{20});
        ::close(file);
    }};
    CHECK(workspace.output_of("motifgrep count --no-header -p GAT a.fa") == "a\tGAT\t1\t7\ta.fa\n");
}

} // namespace motifgrep::test
