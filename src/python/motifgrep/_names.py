from functools import partial
from typing import Literal

from . import _core
from ._arguments import Paths, Patterns, Texts, choice, input_files, pattern_sources, thread_count
from ._rows import Count, rows_of

FIELDS = {"name": _core.HeaderField.protein, "organism": _core.HeaderField.organism,
          "gene": _core.HeaderField.gene}
LAYOUTS = {"name": (_core.Grouping.total, ()), "file": (_core.Grouping.file, ("file",))}


def tally_names(
    paths: Paths,
    *,
    field: Literal["name", "organism", "gene"] = "name",
    by: Literal["name", "file"] = "name",
    glob: Texts = (),
    threads: int | None = None,
) -> list[Count]:
    """The protein names, organisms or genes in the headers, commonest first, as `motifgrep names` gives."""
    grouping, added = choice("by", by, LAYOUTS)
    options = _core.TallyOptions(choice("field", field, FIELDS), thread_count(threads))
    start = partial(_core.tally_names, input_files(paths, glob), options, grouping)
    return list(rows_of(start, Count, ("name", "count", *added)))


def count_names(
    paths: Paths,
    names: Patterns = (),
    *,
    pattern_file: Paths = (),
    pattern_column: str | int | None = None,
    match: Literal["word", "substring", "exact"] = "word",
    ignore_case: bool = False,
    regex: bool = False,
    by: Literal["name", "file"] = "name",
    glob: Texts = (),
    threads: int | None = None,
) -> list[Count]:
    """How often each of the names occurs in the headers, zeros too, as `motifgrep names -p` gives."""
    grouping, added = choice("by", by, LAYOUTS)
    options = _core.NameOptions(choice("match", match, _core.NameExtent.__members__), ignore_case, regex,
                                thread_count(threads))
    start = partial(_core.count_names, pattern_sources(names, pattern_file, pattern_column),
                    input_files(paths, glob), options, grouping)
    return list(rows_of(start, Count, ("name", "occurrences", "records", *added)))
