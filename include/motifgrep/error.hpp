#pragma once

#include <stdexcept>

namespace motifgrep {

/// The base of all errors of the library. `what()` is fit to show to a user.
class [[gnu::visibility("default")]] Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A file could not be read or is malformed. The message names the file, the place and the cause.
class [[gnu::visibility("default")]] InputError : public Error {
public:
    using Error::Error;
};

/// A pattern or an option is wrong, or does not fit the sequence.
class [[gnu::visibility("default")]] QueryError : public Error {
public:
    using Error::Error;
};

} // namespace motifgrep
