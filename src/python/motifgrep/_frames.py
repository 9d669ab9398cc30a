"""Builds a DataFrame from whole columns. Only this module needs pandas, and only when it is called."""

import importlib
from collections.abc import Iterable, Sequence
from typing import Any

from . import _core

Column = tuple[str, bytes, list[str]]
"""Its kind; eight bytes for each cell; and for text, the values that the cells are indexes of."""


def optional_module(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError("to_pandas() needs pandas: pip install pandas") from error


def series_of(values: Sequence[Any]) -> Any:
    """Of the type that pandas picks, if that can hold them."""
    pandas = optional_module("pandas")
    try:
        return pandas.Series(values, dtype=None if values else object)
    except UnicodeEncodeError:
        # pandas 3 keeps text in Arrow, which refuses the surrogates of a header that is not UTF-8.
        return pandas.Series(values, dtype=object)


def titled(columns: Iterable[Any], titles: Sequence[str]) -> Any:
    pandas = optional_module("pandas")
    # By place, since the titles of a wide table may repeat.
    frame = pandas.DataFrame(dict(enumerate(columns)), copy=False)
    names = series_of(list(titles))
    frame.columns = pandas.Index(names, dtype=names.dtype)
    return frame


def joined(parts: list[Column], skipped: int) -> Any:
    """One array of a column's parts, less its first cells. Each part has each of its texts once."""
    pandas, numpy = optional_module("pandas"), optional_module("numpy")
    kind = parts[0][0]
    arrays = [numpy.frombuffer(cells, numpy.float64 if kind == "d" else numpy.int64) for _, cells, _ in parts]
    whole = numpy.concatenate(arrays)
    if kind == "o":
        return pandas.arrays.IntegerArray(whole, whole == _core.no_number)[skipped:]
    if kind != "t":
        return whole[skipped:]
    all_texts: list[str] = []
    start = 0
    for array, (_, _, texts) in zip(arrays, parts):
        whole[start:start + len(array)] += len(all_texts)
        start += len(array)
        all_texts += texts
    distinct = series_of(all_texts)
    # For objects, NumPy's indexing is the fastest.
    values = distinct.to_numpy() if distinct.dtype == object else distinct.array
    return pandas.Series(values[whole[skipped:]], dtype=distinct.dtype, copy=False)


def frame_of(batches: Iterable[_core.RowBatch], skipped: int) -> Any:
    """Without so many of the first rows."""
    optional_module("pandas")  # So that its absence is told before the search.
    titles: Sequence[str] = ()
    parts: dict[int, list[Column]] = {}
    for batch in batches:
        titles = titles or batch.titles
        for place, column in enumerate(batch.columns()):
            parts.setdefault(place, []).append(column)
    return titled((joined(parts.pop(place), skipped) for place in list(parts)), titles)


def frame_of_rows(rows: Sequence[Sequence[Any]], titles: Sequence[str]) -> Any:
    return titled((series_of([row[place] for row in rows]) for place in range(len(titles))), titles)
