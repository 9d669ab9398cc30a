#pragma once

#include "pattern/matrix/grid.hpp"

// For each format, a test of whether the lines ahead begin it, and its reader. A reader takes at least one
// line, and throws `Fault`. The table that lists them is in matrix_file.cpp.
namespace motifgrep {

/// A matrix with its numbers as the file has them. Their meaning may become clear only from later matrices.
struct MatrixEntry {
    CountMatrix matrix; ///< With no columns yet.
    Grid grid;
    /// The number of sites, for a format that holds probabilities. Other formats are judged by their numbers.
    std::optional<double> sites;
    bool has_plain_title = false; ///< Whether its title line has no `>` or label.
};

/// What has been read of a file.
struct MatrixEntries {
    std::string file_stem;
    std::vector<MatrixEntry> list;
    std::vector<std::string> warnings;

    /// Reads the grid that begins here as the numbers of `matrix`, which gets the name of the file if it has
    /// no id.
    MatrixEntry& add(CountMatrix matrix, MatrixLines& lines) {
        if (matrix.id.empty())
            matrix.id = file_stem;
        Grid grid = read_grid(lines, matrix.id);
        return list.emplace_back(MatrixEntry{std::move(matrix), std::move(grid)});
    }
};

/// Throws if a matrix with no name is not the file's first. Only the first can be named after the file.
void refuse_unless_first(MatrixLines& lines, MatrixEntries const& entries);

bool begins_meme(MatrixLines& lines);
void read_meme(MatrixLines& lines, MatrixEntries& entries);

bool begins_transfac(MatrixLines& lines);
void read_transfac(MatrixLines& lines, MatrixEntries& entries);

bool begins_cisbp(MatrixLines& lines);
void read_cisbp(MatrixLines& lines, MatrixEntries& entries);

bool begins_uniprobe(MatrixLines& lines);
void read_uniprobe(MatrixLines& lines, MatrixEntries& entries);

bool begins_homer(MatrixLines& lines);
void read_homer(MatrixLines& lines, MatrixEntries& entries);

bool begins_jaspar(MatrixLines& lines);
void read_jaspar(MatrixLines& lines, MatrixEntries& entries);

bool begins_untitled_rows(MatrixLines& lines);
void read_untitled_rows(MatrixLines& lines, MatrixEntries& entries);

bool begins_titled_rows(MatrixLines& lines);
void read_titled_rows(MatrixLines& lines, MatrixEntries& entries);

/// Decides what the rows of each entry mean and whether they are probabilities, and gives the counts. Entries
/// with no rows are left out, with a warning. Throws `Fault` for a matrix that could be read in two ways.
std::vector<CountMatrix> counts_from(MatrixEntries& entries);

} // namespace motifgrep
