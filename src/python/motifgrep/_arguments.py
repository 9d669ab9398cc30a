"""Checks arguments, and gives them the form that `_core` takes. All text goes there as bytes."""

import operator
import os
from collections.abc import Iterable, Mapping, Sequence

from . import _core
from ._errors import QueryError

Path = str | bytes | os.PathLike[str] | os.PathLike[bytes]
Paths = Path | Iterable[Path]
Texts = str | Iterable[str]
Patterns = Texts | Mapping[str, str]
Settings = list[tuple[str, bytes]]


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


def named(patterns: Patterns) -> list[tuple[bytes, bytes]]:
    if isinstance(patterns, Mapping):
        return [(encoded(name), encoded(text)) for name, text in patterns.items()]
    return [(b"", text) for text in texts(patterns)]


def check_choice(keyword: str, given: object, values: Sequence[str]) -> None:
    if given not in values:
        raise QueryError(f"{keyword} is {given!r}, but must be one of {', '.join(map(repr, values))}")


def number(keyword: str, given: int | None, least: int = 0, most: int = 2**32 - 2) -> int | None:
    if given is not None and not least <= operator.index(given) <= most:
        raise QueryError(f"{keyword} is {given}, but must be from {least} to {most}")
    return None if given is None else int(given)


def settings_for(command: str, **keywords: object) -> Settings:
    """The options of the keywords' names. None and False leave one out, and a list repeats it."""
    settings: Settings = []
    for keyword, value in keywords.items():
        option = keyword.replace("_", "-")
        if not isinstance(value, bytes) and (values := _core.choices(command, option)):
            check_choice(keyword, value, values)
        for each in value if isinstance(value, list) else [value]:
            if each is not None and each is not False:
                settings.append((option, each if isinstance(each, bytes) else encoded(str(each))))
    return settings
