#include "input/directories.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>

namespace motifgrep {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view compression_endings = " .GZ .BGZ .BGZF .BZ2 .XZ .ZST .ZSTD ";
constexpr std::string_view sequence_endings =
    " .FA .FASTA .FAS .FNA .FFN .FRN .FAA .FSA .FSA_NT .FSA_AA .MFA .MPFA .PEP .CDS .FQ .FASTQ"
    " .GB .GBK .GBF .GBFF .GENBANK .SEQ .GP .GPFF .GENPEPT .EMBL .EMB .DAT .SWISS .UNIPROT .SAM .BAM .UBAM ";

/// Annotators write one genome in several of these, and then only the first is read.
constexpr std::string_view annotation_endings =
    " .GBFF .GBK .GB .GENBANK .GBF .EMBL .EMB .DAT .SEQ .GFF3 .GFF .GTF ";

std::size_t place_of_ending(std::string_view name, std::string_view endings) {
    std::size_t const dot = name.rfind('.');
    return dot == std::string_view::npos ? dot
                                         : endings.find(fmt::format(" {} ", to_upper(name.substr(dot))));
}

bool has_ending(std::string_view name, std::string_view endings) {
    return place_of_ending(name, endings) != std::string_view::npos;
}

/// Where files from `first` on differ only in their ending, keeps the one in the preferred format. Removes
/// the others from `paths`, and returns them.
std::vector<std::string> take_other_formats(std::vector<std::string>& paths, std::ptrdiff_t first) {
    auto const stem_and_rank = [](std::string_view path) {
        path = without_compression_ending(path);
        return std::pair{std::string{path.substr(0, path.rfind('.'))},
                         place_of_ending(path, annotation_endings)};
    };
    std::map<std::string, std::size_t> best;
    for (auto path = paths.begin() + first; path != paths.end(); ++path) {
        auto const [stem, rank] = stem_and_rank(*path);
        std::size_t& least = best.try_emplace(stem, rank).first->second;
        least = std::min(least, rank);
    }
    auto const others =
        std::stable_partition(paths.begin() + first, paths.end(), [&](std::string const& path) {
            auto const [stem, rank] = stem_and_rank(path);
            return best[stem] == rank;
        });
    std::vector<std::string> taken{others, paths.end()};
    paths.erase(others, paths.end());
    return taken;
}

/// A glob is matched against the file's name. One with a slash is matched against the path, starting at any
/// of its directories.
bool matches(std::string_view glob, std::string const& path) {
    std::string const pattern{glob.substr(glob.starts_with("**/") ? 3 : 0)};
    std::size_t const name = path.rfind('/') + 1;
    for (std::size_t begin = is_one_of('/', pattern) ? 0 : name; begin <= name; ++begin)
        if ((begin == 0 || path[begin - 1] == '/') && ::fnmatch(pattern.c_str(), &path[begin], 0) == 0)
            return true;
    return false;
}

bool is_within(fs::path const& inner, fs::path const& outer) {
    return std::mismatch(outer.begin(), outer.end(), inner.begin(), inner.end()).first == outer.end();
}

class DirectoryWalker {
public:
    DirectoryWalker(std::span<std::string const> globs, Wanted wanted)
        : globs_{globs}, wants_annotations_{wanted == Wanted::annotations}, is_glob_used_(globs.size()) {}

    void add_path(std::string const& path) { found_.paths.push_back(path); }

    void add_tree(std::string const& root) {
        auto const first = static_cast<std::ptrdiff_t>(found_.paths.size());
        std::size_t const errors_before = found_.errors.size();
        entered_.clear();
        for (waiting_.insert({0, root}); !waiting_.empty();)
            enter(waiting_.extract(waiting_.begin()).value());
        std::sort(found_.paths.begin() + first, found_.paths.end());
        if (wants_annotations_ && globs_.empty())
            if (auto const others = take_other_formats(found_.paths, first); !others.empty())
                found_.warnings.push_back(
                    fmt::format("{}: skipped {}, such as {}, taken for a copy of a genome in another format; "
                                "to choose the files yourself, use `--glob`"_marked,
                                root, counted(others.size(), "file"), others.front()));
        if (found_.paths.begin() + first != found_.paths.end() || found_.errors.size() != errors_before)
            return;
        std::string_view const lack = wants_annotations_
                                          ? "has an annotated file's ending, such as .gbff or .gff; give "
                                            "`--annotation`, or choose the files with `--glob`"_marked
                                          : "has a sequence file's ending, such as .fa or .fq.gz; choose the "
                                            "files with `--glob`"_marked;
        found_.errors.push_back(fmt::format("{}: no file below this directory {}", root,
                                            globs_.empty() ? lack : "matches `--glob`"_marked));
    }

    FoundFiles finish() {
        for (std::size_t glob = 0; glob < globs_.size(); ++glob)
            if (!is_glob_used_[glob] && !found_.paths.empty())
                found_.warnings.push_back(
                    fmt::format("`--glob {}` matches no file"_marked, quote(globs_[glob])));
        return std::move(found_);
    }

private:
    /// Each directory is entered once, by the path with the fewest links, so that a link such as `latest`
    /// neither doubles the counts nor renames the files.
    struct Directory {
        std::size_t links;
        std::string path;

        bool operator<(Directory const& other) const {
            return std::tie(links, path) < std::tie(other.links, other.path);
        }
    };

    void enter(Directory const& directory) {
        std::error_code error;
        fs::path const real = fs::canonical(directory.path, error);
        if (!error && !entered_.insert(real).second)
            return;
        std::vector<fs::directory_entry> entries;
        for (fs::directory_iterator next{directory.path, error}; !error && next != end(next);
             next.increment(error))
            entries.push_back(*next);
        if (error)
            found_.errors.push_back(
                fmt::format("{}: cannot read the directory: {}", directory.path, error.message()));
        // The messages too must come in one order on every file system.
        std::sort(entries.begin(), entries.end());
        for (fs::directory_entry const& entry : entries)
            visit(entry, directory.links, real);
    }

    void visit(fs::directory_entry const& entry, std::size_t links, fs::path const& real_parent) {
        std::string const path = entry.path();
        std::error_code error;
        bool const is_link = entry.is_symlink(error);
        if (entry.is_directory(error)) {
            // A link that points upwards is a loop, and to follow it could lead out of the tree.
            if (!is_link || !is_within(real_parent, fs::canonical(path, error)))
                waiting_.insert({links + (is_link ? 1 : 0), path});
        } else if (!is_chosen(path)) {
            // An entry that cannot be examined may be a directory full of files, so it is reported.
            if (error == std::errc::permission_denied)
                found_.errors.push_back(fmt::format("{}: cannot open: {}", path, error.message()));
        } else if (error || entry.is_regular_file(error)) {
            // A broken link fails when it is opened, like any missing file.
            found_.paths.push_back(path);
        } else {
            found_.warnings.push_back(
                fmt::format("{}: skipped, as it is a pipe or a device; to read it, give its path", path));
        }
    }

    bool is_chosen(std::string const& path) {
        std::string_view const name = std::string_view{path}.substr(path.rfind('/') + 1);
        // macOS puts the attributes of `a.fa` in `._a.fa` when it writes an archive or a foreign disk.
        if (name.starts_with("._"))
            return false;
        bool is_match =
            globs_.empty() && has_ending(without_compression_ending(name),
                                         wants_annotations_ ? annotation_endings : sequence_endings);
        for (std::size_t glob = 0; glob < globs_.size(); ++glob)
            if (matches(globs_[glob], path))
                is_glob_used_[glob] = is_match = true;
        return is_match;
    }

    std::span<std::string const> globs_;
    bool wants_annotations_;
    std::vector<bool> is_glob_used_;
    FoundFiles found_;
    std::set<Directory> waiting_;
    std::set<fs::path> entered_;
};

} // namespace

std::string_view without_compression_ending(std::string_view name) {
    return has_ending(name, compression_endings) ? name.substr(0, name.rfind('.')) : name;
}

bool is_named_csv(std::string_view path) {
    return to_upper(without_compression_ending(path)).ends_with(".CSV");
}

bool is_directory(std::string const& path) {
    std::error_code error;
    return path != "-" && fs::is_directory(path, error);
}

FoundFiles expand_directories(std::span<std::string const> paths, std::span<std::string const> globs,
                              Wanted wanted) {
    DirectoryWalker walker{globs, wanted};
    for (std::string const& path : paths) {
        if (is_directory(path))
            walker.add_tree(path);
        else
            walker.add_path(path);
    }
    return walker.finish();
}

} // namespace motifgrep
