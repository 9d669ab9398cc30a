#pragma once

#include <motifgrep/export.hpp>

#include <stdexcept>

namespace motifgrep {

/// The base of all errors of the library. `what()` is fit to show to a user.
class MOTIFGREP_EXPORT Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A file could not be read or is malformed. The message names the file, the place and the cause.
class MOTIFGREP_EXPORT InputError : public Error {
public:
    using Error::Error;
};

/// A pattern or an option is wrong, or does not fit the sequence.
class MOTIFGREP_EXPORT QueryError : public Error {
public:
    using Error::Error;
};

} // namespace motifgrep
