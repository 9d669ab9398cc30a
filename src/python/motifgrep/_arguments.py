"""Checks arguments, and gives them the form that `_core` takes. All text goes there as bytes."""

import operator
import os
from collections.abc import Iterable, Mapping
from typing import TypeVar

from . import _core
from ._errors import QueryError

Path = str | bytes | os.PathLike[str] | os.PathLike[bytes]
Paths = Path | Iterable[Path]
Texts = str | Iterable[str]
Patterns = Texts | Mapping[str, str]
Value = TypeVar("Value")


def encoded(text: object) -> bytes:
    if isinstance(text, str):
        return text.encode("utf-8", "surrogateescape")
    if isinstance(text, bytes | bytearray | memoryview) or hasattr(text, "__bytes__"):
        return bytes(text)
    raise TypeError(f"expected str, bytes or a Seq, not {type(text).__name__}")


def texts(given: Texts) -> list[bytes]:
    # A Seq is iterable, but its letters are not meant as patterns.
    is_one = isinstance(given, str | bytes) or hasattr(given, "__bytes__")
    return [encoded(text) for text in ([given] if is_one else given)]


def path_of(given: Path) -> bytes:
    path = os.fsencode(given)
    if not path or b"\0" in path:
        raise QueryError(f"{given!r} is not a path")
    return path


def paths_of(given: Paths) -> list[bytes]:
    if hasattr(given, "read"):
        raise TypeError("expected a path, not an open file")
    return [path_of(path) for path in ([given] if isinstance(given, str | bytes | os.PathLike) else given)]


def input_files(paths: Paths, glob: Texts) -> _core.InputFiles:
    return _core.InputFiles(paths_of(paths), texts(glob))


def pattern_sources(patterns: Patterns, files: Paths, column: str | int | None) -> _core.PatternSources:
    if isinstance(patterns, Mapping):
        named = [(encoded(name), encoded(text)) for name, text in patterns.items()]
    else:
        named = [(b"", text) for text in texts(patterns)]
    return _core.PatternSources(named, paths_of(files), encoded("" if column is None else str(column)))


def choice(keyword: str, given: str, values: Mapping[str, Value]) -> Value:
    if given not in values:
        raise QueryError(f"{keyword} is {given!r}, but must be one of {', '.join(map(repr, values))}")
    return values[given]


def number(keyword: str, given: int, least: int = 0, most: int = 2**32 - 2) -> int:
    if not least <= operator.index(given) <= most:
        raise QueryError(f"{keyword} is {given}, but must be from {least} to {most}")
    return given


def optional_number(keyword: str, given: int | None) -> int | None:
    return None if given is None else number(keyword, given)


def thread_count(given: int | None) -> int:
    return 0 if given is None else number("threads", given, 1, 1024)
