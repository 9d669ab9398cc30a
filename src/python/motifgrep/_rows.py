"""Rows are named tuples whose fields are the program's columns, so they differ from search to search."""

import atexit
import contextlib
import functools
import threading
import weakref
from collections import namedtuple
from collections.abc import Callable, Generator
from typing import TYPE_CHECKING, Any, TypeVar, cast

from . import _core
from ._arguments import Paths, Patterns, Texts, named, number, paths_of, settings_for, texts
from ._errors import Error, warn

Titles = tuple[str, ...]


class Row(tuple[Any, ...]):
    __slots__ = ()
    _fields: Titles

    if TYPE_CHECKING:
        def _asdict(self) -> dict[str, Any]: ...

    def __reduce__(self) -> tuple[Any, ...]:
        # pickle cannot find by name a type that `row_type` made.
        return make_row, (type(self).__bases__[-1], self._fields, tuple(self))


class Hit(Row):
    """A row of `motifgrep locate`. It has those of these fields that `Searcher.columns` lists."""

    __slots__ = ()
    record: str
    pattern: str
    strand: str
    start: int
    end: int
    mismatches: int
    edits: int
    score: float
    p_value: float
    match: str
    file: str
    upstream: str
    downstream: str
    label: str
    description: str
    cigar: str


class Count(Row):
    """A row of `motifgrep count` or `motifgrep names`, with some of these fields."""

    __slots__ = ()
    record: str
    pattern: str
    name: str
    hits: int
    occurrences: int
    count: int  # type: ignore[assignment]  # The column hides the method of tuples.
    records: int
    length: int
    region: str
    start: int
    end: int
    match: str
    file: str


Kind = TypeVar("Kind", bound=Row)


@functools.cache
def row_type(kind: type[Row], titles: Titles) -> type[Row]:
    return type(kind.__name__, (namedtuple(kind.__name__, titles), kind), {"__slots__": ()})


def make_row(kind: type[Row], titles: Titles, cells: tuple[Any, ...]) -> Row:
    return tuple.__new__(row_type(kind, titles), cells)


running: "weakref.WeakSet[_core.Job]" = weakref.WeakSet()
closer: int | None = None
"""The thread that ends the process, once it has begun to."""


@atexit.register
def close_running() -> None:
    """No thread may be searching while the process takes the C++ libraries down."""
    global closer
    closer = threading.get_ident()
    # A daemon thread may start a job just now, and to copy the set would then fail.
    while running:
        with contextlib.suppress(KeyError):
            running.pop().close()


def end_daemon_at_exit() -> None:
    """Quietly: its search was stopped through no fault of its own."""
    if closer not in (None, threading.get_ident()):
        raise SystemExit


def rows_of(start: Callable[[], _core.Job], kind: type[Kind], titles: Titles) -> Generator[Kind, None, None]:
    """Starts a job at the first `next`, and stops it however the iteration ends."""
    make = cast(Callable[[tuple[Any, ...]], Kind], functools.partial(tuple.__new__, row_type(kind, titles)))
    end_daemon_at_exit()
    job = start()
    try:
        running.add(job)
        is_last = False
        while not is_last:
            rows, messages, is_last = job.take()
            end_daemon_at_exit()
            warn(messages)
            yield from map(make, rows)
    except Error:
        end_daemon_at_exit()
        raise
    finally:
        job.close()


def rows_in_files(prepared: _core.Prepared, kind: type[Kind], command: str, paths: Paths, glob: Texts,
                  **keywords: object) -> Generator[Kind, None, None]:
    settings = settings_for(command, glob=texts(glob), **keywords)
    start = functools.partial(prepared.search_files, command, settings, paths_of(paths))
    return rows_of(start, kind, prepared.titles(command, settings))


def prepare(command: str, patterns: Patterns, *, threads: int | None, **keywords: object) -> _core.Prepared:
    settings = settings_for(command, threads=number("threads", threads, 1, 1024), **keywords)
    prepared = _core.Prepared.make(command, named(patterns), settings)
    warn(prepared.warnings())
    return prepared
