#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <sstream>

namespace motifgrep::test {

Workspace::Workspace() {
    std::string name = std::filesystem::temp_directory_path() / "motifgrep-test-XXXXXX";
    REQUIRE(::mkdtemp(name.data()) != nullptr);
    root_ = name;
    std::filesystem::create_directory(root_ / "work");
}

Workspace::~Workspace() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
}

std::string Workspace::write(std::string const& name, std::string_view content) const {
    std::filesystem::path const path = root_ / "work" / name;
    // Some file systems flush a file that is overwritten, which is slow.
    std::filesystem::remove(path);
    std::filesystem::create_directories(path.parent_path());
    std::ofstream{path, std::ios::binary} << content;
    return path;
}

std::string Workspace::read(std::string const& name) const {
    return read_file(root_ / "work" / name);
}

std::vector<std::string> Workspace::files() const {
    std::vector<std::string> names;
    for (auto const& entry : std::filesystem::directory_iterator{root_ / "work"})
        names.push_back(entry.path().filename());
    std::sort(names.begin(), names.end());
    return names;
}

Outcome Workspace::run(std::string const& script) const {
    std::string shell = "bash";
    std::string flag = "-c";
    std::string whole =
        fmt::format("cd '{}/work' && exec </dev/null >../output 2>../errors; set -o pipefail\n"
                    "PATH='{}':$PATH; DATA='{}/example_data'\n{}",
                    root_.string(), MOTIFGREP_PROGRAM_FOLDER, MOTIFGREP_SOURCE_FOLDER, script);
    std::array<char*, 4> const words{shell.data(), flag.data(), whole.data(), nullptr};
    pid_t child = 0;
    int status = 0;
    REQUIRE(::posix_spawnp(&child, shell.c_str(), nullptr, nullptr, words.data(), environ) == 0);
    REQUIRE(::waitpid(child, &status, 0) == child);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read("../output"), read("../errors")};
}

std::string Workspace::output_of(std::string const& script) const {
    Outcome const outcome = run(script);
    CAPTURE(script, outcome.errors);
    REQUIRE(outcome.status == 0);
    return outcome.output;
}

std::string Workspace::errors_of(std::string const& script, int status) const {
    Outcome const outcome = run(script);
    CAPTURE(script, outcome.errors);
    REQUIRE(outcome.status == status);
    return outcome.errors;
}

std::string read_file(std::filesystem::path const& path) {
    std::ifstream const file{path, std::ios::binary};
    REQUIRE(file.is_open());
    std::ostringstream content;
    content << file.rdbuf();
    return content.str();
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string result;
    for (std::size_t count = 0; count < times; ++count)
        result += text;
    return result;
}

} // namespace motifgrep::test
