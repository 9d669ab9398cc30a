#pragma once

#include "input/formats/format.hpp"
#include "support/fault.hpp"

#include <memory>
#include <optional>

namespace motifgrep {

struct Annotation;

/// What an input is for. Only `enrich` has controls.
enum class Role : std::uint8_t { sequences, controls };

/// Which reads of each pair an input holds.
enum class Mate : std::uint8_t { none, first, second, interleaved };

/// One file, pipe or string to search, with all that the request says about it.
struct Input {
    std::string path;                  ///< `-` is standard input.
    Format format = Format::automatic; ///< The format that it must have, if the user named one.
    Role role = Role::sequences;
    Mate mate = Mate::none;
    std::shared_ptr<Annotation const> annotation; ///< Null if its records are searched without genes.
    /// The letters of one sequence that a program passed in place of a file. `path` is then its header.
    std::optional<std::string_view> letters;

    /// Its name in the column `file`.
    [[nodiscard]] std::string_view name() const { return letters ? std::string_view{} : path; }

    /// Its name in messages.
    [[nodiscard]] std::string shown() const { return letters ? "the sequence" : shown_path(path); }
};

} // namespace motifgrep
