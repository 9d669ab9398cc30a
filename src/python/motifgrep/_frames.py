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


def joined(parts: list[Column]) -> Any:
    """One array of a column's parts. Equal texts of a part are one object."""
    pandas, numpy = optional_module("pandas"), optional_module("numpy")
    kind = parts[0][0]
    arrays = [numpy.frombuffer(cells, numpy.float64 if kind == "d" else numpy.int64) for _, cells, _ in parts]
    whole = numpy.concatenate(arrays)
    if kind == "o":
        return pandas.arrays.IntegerArray(whole, whole == _core.no_number)
    if kind != "t":
        return whole
    all_texts: list[str] = []
    start = 0
    for array, (_, _, texts) in zip(arrays, parts):
        whole[start:start + len(array)] += len(all_texts)
        start += len(array)
        all_texts += texts
    return numpy.array(all_texts, dtype=object)[whole]  # For objects, `take` is slower.


def frame_of(lots: Iterable[_core.Lot], skipped: int) -> Any:
    """Without so many of the first rows."""
    pandas = optional_module("pandas")
    titles: Sequence[str] = ()
    parts: dict[int, list[Column]] = {}
    for lot in lots:
        titles = titles or lot.titles
        for place, column in enumerate(lot.columns()):
            parts.setdefault(place, []).append(column)
    # By place, since the titles of a wide table may repeat.
    frame = pandas.DataFrame({place: joined(parts.pop(place))[skipped:] for place in list(parts)}, copy=False)
    frame.columns = list(titles)
    return frame
