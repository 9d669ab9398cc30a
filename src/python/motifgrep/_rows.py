"""Rows are named tuples whose fields are the program's columns, so they differ from search to search."""

import functools
from collections import namedtuple
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar, cast

from . import _core

Titles = tuple[str, ...]


class Row(tuple[Any, ...]):
    """A row of any table."""

    __slots__ = ()
    _fields: Titles

    if TYPE_CHECKING:
        def _asdict(self) -> dict[str, Any]: ...

    def __reduce__(self) -> tuple[Any, ...]:
        # pickle cannot find by name a type that `row_type` made.
        return make_row, (type(self).__bases__[-1], self._fields, tuple(self))


class Place(Row):
    """The fields that hits and products share."""

    __slots__ = ()
    record: str
    strand: str
    start: int
    end: int
    file: str
    upstream: str
    downstream: str
    region: str
    offset: int | None
    label: str
    description: str
    gene: str
    gene_id: str
    gene_strand: str
    distance: int | None
    product: str


class Hit(Place):
    """A row of `motifgrep locate`. It has those of these fields that `Searcher.columns` lists."""

    __slots__ = ()
    pattern: str
    mismatches: int
    edits: int
    score: float
    p_value: float
    match: str
    cigar: str


class Amplicon(Place):
    """A row of `motifgrep amplicon`."""

    __slots__ = ()
    pair: str
    length: int
    forward_errors: int
    reverse_errors: int
    sequence: str


class Enrichment(Row):
    """A row of `motifgrep enrich`."""

    __slots__ = ()
    pattern: str
    with_hit: int
    sequences: int
    control_with_hit: int
    control_sequences: int
    fold: float
    p_value: float
    q_value: float
    hits: int
    control_hits: int
    label: str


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
    plus: int
    minus: int
    label: str
    description: str
    gene: str
    gene_id: str
    gene_strand: str
    product: str


Kind = TypeVar("Kind", bound=Row)


@functools.cache
def row_type(kind: type[Row], titles: Titles) -> type[Row]:
    # The title of a wide column may be no name in Python, and its field is then called by its place.
    return type(kind.__name__, (namedtuple(kind.__name__, titles, rename=True), kind), {"__slots__": ()})


def make_row(kind: type[Row], titles: Titles, cells: tuple[Any, ...]) -> Row:
    return tuple.__new__(row_type(kind, titles), cells)


def rows_in(batch: _core.RowBatch, kind: type[Kind]) -> list[Kind]:
    if not batch.size:
        return []
    make = functools.partial(tuple.__new__, row_type(kind, batch.titles))
    return list(map(cast(Callable[[tuple[Any, ...]], Kind], make), batch.rows()))
