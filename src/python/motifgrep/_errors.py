import sys
import warnings
from types import FrameType


class Error(Exception):
    """The base of motifgrep's errors."""

    __module__ = "motifgrep"


class InputError(Error, OSError):
    """A file could not be read or is malformed. The message names the file, the place and the cause."""

    __module__ = "motifgrep"


class QueryError(Error, ValueError):
    """A pattern or an option is wrong, or does not fit the sequence."""

    __module__ = "motifgrep"


class SearchWarning(UserWarning):
    """What the program would print as a warning."""

    __module__ = "motifgrep"


def warn(messages: list[str]) -> None:
    """Gives each warning the place of the nearest caller outside this package."""
    for message in messages:
        level = 1
        frame: FrameType | None = sys._getframe()
        while frame and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(message, SearchWarning, stacklevel=level)
