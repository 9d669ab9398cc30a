from collections.abc import Generator, Iterable, Sequence
from functools import cached_property, partial
from typing import Literal, Protocol, SupportsBytes

from . import _core
from ._arguments import (Path, Paths, Patterns, Texts, choice, encoded, input_files, number, optional_number,
                         path_of, paths_of, pattern_sources, texts, thread_count)
from ._errors import InputError, QueryError, warn
from ._rows import Count, Hit, rows_of

AddedColumn = Literal["label", "description", "cigar"]
Letters = str | bytes | bytearray | memoryview | SupportsBytes

COUNT_LAYOUTS = {
    "record": (_core.Grouping.record, ("record", "pattern", "hits", "length", "file")),
    "pattern": (_core.Grouping.total, ("pattern", "hits", "records")),
    "file": (_core.Grouping.file, ("pattern", "hits", "records", "file")),
}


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
        strand: Literal["both", "plus", "minus"] = "both",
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
    ) -> None:
        known = {title: title for title in ("label", "description", "cigar")}
        added = dict.fromkeys(choice("with_columns", title.decode(), known) for title in texts(with_columns))
        refuse("needs translate=True", genetic_code=genetic_code is not None and not translate)
        options = _core.Options(
            syntax=_core.Syntax.regex if regex else _core.Syntax.motif,
            alphabet=choice("alphabet", alphabet, {**_core.Alphabet.__members__, "rna": _core.Alphabet.dna}),
            strand=choice("strand", strand, _core.Strand.__members__),
            ambiguous=choice("ambiguous", ambiguous, _core.Ambiguity.__members__),
            mismatches=number("mismatches", mismatches),
            edits=optional_number("edits", edits),
            max_ambiguous=optional_number("max_ambiguous", max_ambiguous),
            flank=optional_number("flank", flank),
            genetic_code=1 if genetic_code is None else number("genetic_code", genetic_code),
            threads=thread_count(threads),
            regions=b"" if regions is None else path_of(regions),
            prefix=encoded(prefix), suffix=encoded(suffix), algorithm=encoded(algorithm),
            merge_strands=merge_strands, skip_masked=skip_masked, circular=circular, translate=translate,
            degap=degap, best=best, with_cigar="cigar" in added)

        if matrix_files := paths_of(matrix):
            refuse("does not go with matrix", patterns=texts(patterns), pattern_file=paths_of(pattern_file),
                   pattern_column=pattern_column is not None)
            if background is not None and len(background) != 4:
                raise QueryError("background needs four frequencies: of A, C, G and T")
            matrices = _core.MatrixSources(matrix_files, texts(matrix_id),
                                           1e-4 if p_value is None else p_value, min_score, background)
            self._searcher = _core.Searcher.from_matrices(matrices, options)
            measures = ["score", "p_value"]
        else:
            refuse("needs matrix", matrix_id=texts(matrix_id), p_value=p_value is not None,
                   min_score=min_score is not None, background=background is not None)
            sources = pattern_sources(patterns, pattern_file, pattern_column)
            self._searcher = _core.Searcher.from_patterns(sources, options)
            measures = ["mismatches" if edits is None else "edits"]

        flanks = [] if flank is None else ["upstream", "downstream"]
        self._titles = ("record", "pattern", "strand", "start", "end", *measures, "match", "file",
                        *flanks, *added)
        self.columns = list(self._titles)
        warn(self._searcher.warnings())

    @cached_property
    def names(self) -> list[str]:
        """What the column `pattern` shows for each pattern: its name or text, or a matrix's id."""
        return self._searcher.names()

    @cached_property
    def labels(self) -> list[str]:
        """What its file says of each pattern, such as its gene, or a matrix's name. May be empty."""
        return self._searcher.labels()

    def search(self, sequence: Letters | Record, *, id: str | None = None) -> list[Hit]:
        """The hits in the bare letters of one sequence. `id` is their `record`, and chooses the regions.

        Coordinates are 1-based and inclusive: a hit covers `sequence[hit.start - 1:hit.end]`.
        """
        if hasattr(sequence, "seq") and hasattr(sequence, "id"):
            id = sequence.id if id is None else id
            sequence = sequence.seq
        if isinstance(sequence, str) and not sequence.isascii():
            raise InputError("the sequence is not ASCII, and positions count bytes; give it as bytes")
        start = partial(self._searcher.search_record, encoded(id or ""), encoded(sequence))
        return list(rows_of(start, Hit, self._titles))

    def search_file(self, paths: Paths, *, glob: Texts = ()) -> Generator[Hit, None, None]:
        """The hits in files or directories, found as they are asked for. `close()` stops the search."""
        return rows_of(partial(self._searcher.search_files, input_files(paths, glob)), Hit, self._titles)

    def count(self, paths: Paths, *, by: Literal["record", "pattern", "file"] = "record",
              glob: Texts = ()) -> Generator[Count, None, None]:
        """The rows of `motifgrep count`, found as they are asked for."""
        grouping, titles = choice("by", by, COUNT_LAYOUTS)
        return rows_of(partial(self._searcher.count, input_files(paths, glob), grouping), Count, titles)
