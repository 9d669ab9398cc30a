#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace motifgrep::test {

struct Outcome {
    int status = 0;
    std::string output;
    std::string errors;
};

/// A temporary folder for one test.
class Workspace {
public:
    Workspace();
    Workspace(Workspace const&) = delete;
    Workspace& operator=(Workspace const&) = delete;
    ~Workspace();

    /// Returns the file's path.
    std::string write(std::string const& name, std::string_view content) const;
    [[nodiscard]] std::string read(std::string const& name) const;

    /// The names in the folder, hidden ones too, in order.
    [[nodiscard]] std::vector<std::string> files() const;

    /// Runs a bash script in the folder, with `motifgrep` on the path and `$DATA` as the example data.
    [[nodiscard]] Outcome run(std::string const& script) const;

    /// The output of a script that must succeed.
    [[nodiscard]] std::string output_of(std::string const& script) const;

    /// The messages of a script that must end with `status`.
    [[nodiscard]] std::string errors_of(std::string const& script, int status) const;

private:
    std::filesystem::path root_;
};

std::string read_file(std::filesystem::path const& path);
std::string repeated(std::string_view text, std::size_t times);

} // namespace motifgrep::test
