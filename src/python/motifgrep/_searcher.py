from collections.abc import Iterable, Sequence
from functools import cached_property, partial
from typing import Literal, Protocol, SupportsBytes

from . import _core
from ._arguments import (Path, Paths, Patterns, Texts, encoded, named, number, paths_of, refuse_output,
                         settings_for, texts)
from ._errors import InputError, warn
from ._jobs import batches_of
from ._results import Rows, Table, table_of
from ._rows import Count, Enrichment, Hit, rows_in

AddedColumn = Literal["label", "description", "cigar", "gene"]
CountColumn = Literal["label", "description", "strands", "gene"]
InputFormat = Literal["auto", "fasta", "fastq", "genbank", "embl", "sam", "bam", "raw"]
Letters = str | bytes | bytearray | memoryview | SupportsBytes


class Record(Protocol):
    """Such as Biopython's SeqRecord."""

    @property
    def id(self) -> str | None: ...
    @property
    def seq(self) -> Letters: ...


class Searcher:
    """Compiled patterns or matrices. Several threads may search with one at once.

    `patterns` is one pattern, several, or a dict of them by name. Each keyword does what the program's option
    of that name does; `with_columns` is `--with`. The methods that search files likewise take any further
    option of their command, such as `report`.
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
        min_score: float | str | None = None,
        background: Sequence[float] | Path | None = None,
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
        name_column: str | int | None = None,
        pseudocount: float | None = None,
        best_site: bool = False,
        annotation: Path | None = None,
        features: Texts = (),
        promoters: int | tuple[int, int] | None = None,
        intergenic: bool = False,
        genes: Path | None = None,
        proteins: bool = False,
    ) -> None:
        added = texts(with_columns)
        self._has_labels = b"label" in added
        # What is left at its default is not passed on, since it would conflict with other options.
        self._prepared = _core.Prepared.make(named(patterns), settings_for(
            "locate", pattern_file=pattern_file, pattern_column=pattern_column, name_column=name_column,
            regex=regex, matrix=matrix, matrix_id=matrix_id, p_value=p_value, min_score=min_score,
            pseudocount=pseudocount, background=background,
            mismatches=number("mismatches", mismatches) or None, edits=number("edits", edits),
            prefix=encoded(prefix) or None, suffix=encoded(suffix) or None, trim=trim, best=best,
            best_site=best_site, max_ambiguous=number("max_ambiguous", max_ambiguous),
            alphabet=None if alphabet == "auto" else alphabet, strand=None if strand == "both" else strand,
            ambiguous=None if ambiguous == "strict" else ambiguous, merge_strands=merge_strands,
            skip_masked=skip_masked, degap=degap, circular=circular, translate=translate,
            genetic_code=number("genetic_code", genetic_code), regions=regions, annotation=annotation,
            features=features, promoters=promoters, intergenic=intergenic, genes=genes, proteins=proteins,
            flank=number("flank", flank), with_columns=added,
            algorithm=None if algorithm == "auto" else algorithm,
            threads=number("threads", threads, 1, 1024)))
        warn(self._prepared.warnings())
        self.columns = self._prepared.titles()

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
        return [hit for batch in batches_of(start) for hit in rows_in(batch, Hit)]

    def search_file(
        self,
        paths: Paths,
        *,
        by: Literal["record", "region"] | None = None,
        genome_coordinates: bool = False,
        glob: Texts = (),
        input_format: InputFormat | None = None,
        keep_going: bool = False,
        **options: object,
    ) -> Rows[Hit]:
        """The hits in files or directories, found as they are asked for."""
        refuse_output(options)
        work = self._work("locate", paths, by=by, genome_coordinates=genome_coordinates, glob=glob,
                          input_format=input_format, keep_going=keep_going, **options)
        return Rows(batches_of(work.start), Hit)

    def count(
        self,
        paths: Paths,
        *,
        by: Literal["record", "pattern", "file", "region", "match"] | None = None,
        window: int | None = None,
        wide: bool = False,
        zeros: bool = False,
        with_columns: CountColumn | Iterable[CountColumn] = (),
        glob: Texts = (),
        input_format: InputFormat | None = None,
        keep_going: bool = False,
        **options: object,
    ) -> Rows[Count]:
        """The rows of `motifgrep count`, found as they are asked for."""
        refuse_output(options)
        work = self._work("count", paths, by=by, window=window, wide=wide, zeros=zeros, glob=glob,
                          with_columns=with_columns, input_format=input_format, keep_going=keep_going,
                          **options)
        return Rows(batches_of(work.start), Count)

    def filter(
        self,
        paths: Paths,
        output: Path,
        *,
        invert: bool = False,
        split: bool = False,
        paired: bool = False,
        mate_output: Path | None = None,
        interleaved: bool = False,
        **options: object,
    ) -> Table[Count]:
        """Writes the records that have a hit. Under `split`, returns how many each name got."""
        work = self._work("filter", paths, output=output, invert=invert, split=split, paired=paired,
                          mate_output=mate_output, interleaved=interleaved, **options)
        return table_of(batches_of(work.start), Count)

    def enrich(
        self,
        paths: Paths,
        *,
        control: Paths = (),
        control_regions: Path | None = None,
        seed: int | None = None,
        **options: object,
    ) -> Table[Enrichment]:
        """Tests which patterns more sequences have than the controls do, as `motifgrep enrich` does."""
        options.setdefault("with_columns", "label" if self._has_labels else None)
        work = self._work("enrich", paths, control=control, control_regions=control_regions, seed=seed,
                          **options)
        return table_of(batches_of(work.start), Enrichment)

    def _work(self, command: str, paths: Paths, /, **options: object) -> _core.Work:
        own = {"pattern", "syntax", *(Searcher.__init__.__kwdefaults__ or ())} - {"with_columns"}
        for keyword in own & options.keys():
            raise TypeError(f"{keyword} is set when the Searcher is made, not in a call")
        return self._prepared.work_on_files(command, settings_for(command, **options), paths_of(paths))
