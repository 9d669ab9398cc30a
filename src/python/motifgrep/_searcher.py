import math
from collections.abc import Generator, Iterable, Sequence
from functools import cached_property, partial
from typing import Literal, Protocol, SupportsBytes

from . import _core
from ._arguments import Path, Paths, Patterns, Texts, check_choice, encoded, number, path_of, paths_of, texts
from ._errors import InputError, QueryError
from ._rows import Count, Hit, prepare, rows_in_files, rows_of

AddedColumn = Literal["label", "description", "cigar"]
Letters = str | bytes | bytearray | memoryview | SupportsBytes


class Record(Protocol):
    """Such as Biopython's SeqRecord."""

    @property
    def id(self) -> str | None: ...
    @property
    def seq(self) -> Letters: ...


def refuse(reason: str, **is_given: object) -> None:
    for keyword, value in is_given.items():
        if value:
            raise QueryError(f"{keyword} {reason}")


def matrix_settings(p_value: float | None, min_score: float | None,
                    background: Sequence[float] | None) -> dict[str, object]:
    """The options would refuse wrong ones too, but by their flags."""
    if p_value is not None and not 0 < p_value <= 1:
        raise QueryError("the p-value must be above 0 and at most 1")
    if min_score is not None and not math.isfinite(min_score):
        raise QueryError("the minimum score must be a finite number")
    if background is not None and len(background) != 4:
        raise QueryError("background needs four frequencies: of A, C, G and T")
    if background is not None and not all(0 < share < math.inf for share in background):
        raise QueryError("the background needs four frequencies above 0, as in 0.3, 0.2, 0.2, 0.3")
    return dict(p_value=None if p_value is None else float(p_value),
                min_score=None if min_score is None else float(min_score),
                background=None if background is None else ",".join(str(float(each)) for each in background))


class Searcher:
    """Compiled patterns or matrices. Several threads may search with one at once.

    `patterns` is one pattern, several, or a dict of them by name. Each keyword does what the program's option
    of that name does; `with_columns` is `--with`.
    """

    columns: list[str]
    """The fields of each hit."""

    def __init__(
        self,
        patterns: Patterns = (),
        *,
        pattern_file: Paths = (),
        pattern_column: str | int | None = None,
        regex: bool = False,
        matrix: Paths = (),
        matrix_id: Texts = (),
        p_value: float | None = None,
        min_score: float | None = None,
        background: Sequence[float] | None = None,
        mismatches: int = 0,
        edits: int | None = None,
        prefix: str = "",
        suffix: str = "",
        best: bool = False,
        max_ambiguous: int | None = None,
        alphabet: Literal["auto", "dna", "rna", "protein", "text"] = "auto",
        strand: Literal["both", "plus", "minus", "sense", "antisense"] = "both",
        merge_strands: bool = False,
        ambiguous: Literal["strict", "any"] = "strict",
        skip_masked: bool = False,
        regions: Path | None = None,
        degap: bool = False,
        circular: bool = False,
        translate: bool = False,
        genetic_code: int | None = None,
        flank: int | None = None,
        with_columns: AddedColumn | Iterable[AddedColumn] = (),
        algorithm: str = "auto",
        threads: int | None = None,
        trim: bool = False,
    ) -> None:
        for title in texts(with_columns):
            check_choice("with_columns", title.decode(), _core.optional_columns)
        refuse("needs translate=True", genetic_code=genetic_code is not None and not translate)
        pattern_files, matrix_files = paths_of(pattern_file), paths_of(matrix)
        if matrix_files:
            refuse("does not go with matrix", patterns=texts(patterns), pattern_file=pattern_files,
                   pattern_column=pattern_column is not None)
        else:
            refuse("needs matrix", matrix_id=texts(matrix_id), p_value=p_value is not None,
                   min_score=min_score is not None, background=background is not None)
        numbers = dict(mismatches=mismatches, edits=edits, max_ambiguous=max_ambiguous, flank=flank,
                       genetic_code=genetic_code)
        flags = dict(regex=regex, best=best, merge_strands=merge_strands, skip_masked=skip_masked,
                     degap=degap, circular=circular, translate=translate, trim=trim)
        self._prepared = prepare(
            "locate", () if matrix_files else patterns, threads=threads, pattern_file=pattern_files,
            pattern_column=pattern_column, matrix=matrix_files, matrix_id=texts(matrix_id),
            prefix=encoded(prefix) or None, suffix=encoded(suffix) or None, algorithm=encoded(algorithm),
            regions=None if regions is None else path_of(regions), alphabet=alphabet, ambiguous=ambiguous,
            **({} if strand == "both" else {"strand": strand}), **{"with": texts(with_columns)},
            **matrix_settings(p_value, min_score, background),
            **{keyword: number(keyword, value) for keyword, value in numbers.items()},
            **{keyword: bool(value) for keyword, value in flags.items()})
        self._titles = self._prepared.titles("locate", [])
        self.columns = list(self._titles)

    @cached_property
    def names(self) -> list[str]:
        """What the column `pattern` shows for each pattern: its name or text, or a matrix's id."""
        return self._prepared.names()

    @cached_property
    def labels(self) -> list[str]:
        """What its file says of each pattern, such as its gene, or a matrix's name. May be empty."""
        return self._prepared.labels()

    def search(self, sequence: Letters | Record, *, id: str | None = None) -> list[Hit]:
        """The hits in the bare letters of one sequence. `id` is their `record`, and chooses the regions.

        Coordinates are 1-based and inclusive: a hit covers `sequence[hit.start - 1:hit.end]`.
        """
        if hasattr(sequence, "seq") and hasattr(sequence, "id"):
            id = sequence.id if id is None else id
            sequence = sequence.seq
        if isinstance(sequence, str) and not sequence.isascii():
            raise InputError("the sequence is not ASCII, and positions count bytes; give it as bytes")
        start = partial(self._prepared.search_record, encoded(id or ""), encoded(sequence))
        return list(rows_of(start, Hit, self._titles))

    def search_file(self, paths: Paths, *, glob: Texts = ()) -> Generator[Hit, None, None]:
        """The hits in files or directories, found as they are asked for. `close()` stops the search."""
        return rows_in_files(self._prepared, Hit, "locate", paths, glob)

    def count(self, paths: Paths, *, by: Literal["record", "pattern", "file", "region", "match"] = "record",
              glob: Texts = ()) -> Generator[Count, None, None]:
        """The rows of `motifgrep count`, found as they are asked for."""
        return rows_in_files(self._prepared, Count, "count", paths, glob, by=by)
