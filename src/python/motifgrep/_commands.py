"""The commands that need no `Searcher`. Their further keywords are the other options of the command."""

from typing import Literal

from . import _core
from ._arguments import Path, Paths, Patterns, Texts, named, paths_of, refuse_output, settings_for, texts
from ._errors import QueryError
from ._jobs import batches_of
from ._results import Rows, Table, table_of
from ._rows import Amplicon, Count, Row


def work_for(command: str, paths: Paths, patterns: Patterns = (), /, **options: object) -> _core.Work:
    return _core.Work.make(command, named(patterns), settings_for(command, **options), paths_of(paths))


def run(command: Literal["locate", "amplicon", "count", "filter", "names", "enrich", "compare"],
        paths: Paths = (), *, pattern: Patterns = (), **options: object) -> Table[Row]:
    """Any command with any of its options, to its end. With `output`, the table goes to that file."""
    return table_of(batches_of(work_for(command, paths, pattern, **options).start), Row)


def amplicons(
    paths: Paths,
    forward: Texts = (),
    reverse: Texts = (),
    *,
    primers: Paths = (),
    mismatches: int | None = None,
    edits: int | None = None,
    exact_end: int | None = None,
    min_length: int | None = None,
    max_length: int | None = None,
    trim: bool = False,
    **options: object,
) -> Rows[Amplicon]:
    """The products of primer pairs, as `motifgrep amplicon` gives, found as they are asked for."""
    refuse_output(options)
    work = work_for("amplicon", paths, forward=texts(forward), reverse=texts(reverse), primers=primers,
                    mismatches=mismatches or None, edits=edits, exact_end=exact_end, min_length=min_length,
                    max_length=max_length, trim=trim, **options)
    return Rows(batches_of(work.start), Amplicon)


def tally_names(
    paths: Paths,
    *,
    field: Literal["name", "organism", "gene"] = "name",
    by: Literal["name", "file"] | None = None,
    wide: bool = False,
    proteins: bool = False,
    annotation: Path | None = None,
    glob: Texts = (),
    threads: int | None = None,
    **options: object,
) -> Table[Count]:
    """The protein names, organisms or genes in the headers, commonest first, as `motifgrep names` gives."""
    work = work_for("names", paths, field=field, by=by, wide=wide, proteins=proteins, annotation=annotation,
                    glob=texts(glob), threads=threads, **options)
    return table_of(batches_of(work.start), Count)


def count_names(
    paths: Paths,
    names: Patterns = (),
    *,
    pattern_file: Paths = (),
    pattern_column: str | int | None = None,
    match: Literal["word", "substring", "exact"] = "word",
    ignore_case: bool = False,
    regex: bool = False,
    by: Literal["name", "file"] | None = None,
    wide: bool = False,
    proteins: bool = False,
    annotation: Path | None = None,
    glob: Texts = (),
    threads: int | None = None,
    **options: object,
) -> Table[Count]:
    """How often each of the names occurs in the headers, zeros too, as `motifgrep names -p` gives."""
    listed, files = named(names), paths_of(pattern_file)
    if not listed and not files:
        raise QueryError("there is no pattern to search for")
    settings = settings_for("names", pattern_file=files, pattern_column=pattern_column, match=match,
                            ignore_case=ignore_case, regex=regex, by=by, wide=wide, proteins=proteins,
                            annotation=annotation, glob=texts(glob), threads=threads, **options)
    return table_of(batches_of(_core.Work.make("names", listed, settings, paths_of(paths)).start), Count)
