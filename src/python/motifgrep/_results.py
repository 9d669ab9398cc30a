"""What a search in files returns: rows as they are found, or all at once."""

import itertools
import operator
from collections.abc import Generator, Iterator
from typing import Any, Generic

from . import _core
from ._frames import frame_of, frame_of_rows
from ._rows import Kind, rows_in


class Reading(Generic[Kind]):
    """How far a search has been read. It knows nothing of its `Rows`, so to drop those stops it at once."""

    def __init__(self, batches: Generator[_core.RowBatch, None, None], kind: type[Kind]) -> None:
        self.batches = batches
        self.kind = kind
        self.batch: _core.RowBatch | None = None
        self.unread: Iterator[Kind] = iter(())

    def next_batches(self) -> Iterator[_core.RowBatch]:
        for batch in self.batches:
            self.batch, self.unread = batch, iter(())
            yield batch

    def rows(self) -> Generator[Kind, None, None]:
        try:
            for batch in self.next_batches():
                self.unread = iter(rows_in(batch, self.kind))
                yield from self.unread
        finally:
            self.batches.close()


# The base `chain` lets `next` pass straight to the generator, with no Python call for each row.
class Rows(itertools.chain[Kind], Generator[Kind, None, None]):  # type: ignore[misc]
    """Rows that are found as they are asked for. To drop it, or `close()`, stops the search."""

    __module__ = "motifgrep"
    _reading: Reading[Kind]
    _rows: Generator[Kind, None, None]

    def __new__(cls, batches: Generator[_core.RowBatch, None, None], kind: type[Kind]) -> "Rows[Kind]":
        reading = Reading(batches, kind)
        rows = reading.rows()
        self = super().__new__(cls, rows)  # type: ignore[call-arg]
        self._reading, self._rows = reading, rows
        return self

    def __init__(self, batches: Generator[_core.RowBatch, None, None], kind: type[Kind]) -> None:
        """All is done by `__new__`, as `chain` needs."""

    @property
    def failed_files(self) -> int | None:
        """How many inputs `keep_going` passed over. None until the search has ended."""
        return None if self._reading.batch is None else self._reading.batch.failed_files

    def to_pandas(self) -> Any:
        """Runs the search to its end, and gives the rows that have not been read as a DataFrame."""
        reading = self._reading
        first = [] if reading.batch is None else [reading.batch]
        unread = operator.length_hint(reading.unread)
        skipped = reading.batch.size - unread if reading.batch else 0
        try:
            return frame_of(itertools.chain(first, reading.next_batches()), skipped)
        finally:
            self.close()

    def send(self, value: None) -> Kind:
        return self._rows.send(value)

    def throw(self, *exception: Any) -> Kind:
        return self._rows.throw(*exception)

    def close(self) -> None:
        self._rows.close()
        self._reading.batches.close()
        self._reading.unread = iter(())


class Table(list[Kind]):
    """The rows of a search that has ended."""

    __module__ = "motifgrep"
    columns: list[str]
    """The titles, which a table with no rows has too."""
    failed_files: int
    """How many inputs `keep_going` passed over."""

    def to_pandas(self) -> Any:
        return frame_of_rows(self, self.columns)


def table_of(batches: Iterator[_core.RowBatch], kind: type[Kind]) -> Table[Kind]:
    table: Table[Kind] = Table()
    for batch in batches:
        table.extend(rows_in(batch, kind))
        table.columns, table.failed_files = list(batch.titles), batch.failed_files or 0
    return table
