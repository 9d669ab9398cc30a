from typing import Literal

from ._arguments import Paths, Patterns, Texts, paths_of
from ._errors import QueryError
from ._rows import Count, prepare, rows_in_files


def tally_names(
    paths: Paths,
    *,
    field: Literal["name", "organism", "gene"] = "name",
    by: Literal["name", "file"] = "name",
    glob: Texts = (),
    threads: int | None = None,
) -> list[Count]:
    """The protein names, organisms or genes in the headers, commonest first, as `motifgrep names` gives."""
    return list(rows_in_files(prepare("names", (), field=field, threads=threads), Count, "names", paths, glob,
                              by=by))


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
    prepared = prepare("names", names, pattern_file=paths_of(pattern_file), pattern_column=pattern_column,
                       match=match, ignore_case=bool(ignore_case), regex=bool(regex), threads=threads)
    if not prepared.names():
        raise QueryError("there is no pattern to search for")
    return list(rows_in_files(prepared, Count, "names", paths, glob, by=by))
