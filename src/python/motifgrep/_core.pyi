from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import Any

version: str

Syntax = Enum("Syntax", "motif regex")
Alphabet = Enum("Alphabet", "auto dna protein text")
Strand = Enum("Strand", "plus minus both")
Ambiguity = Enum("Ambiguity", "strict any")
Grouping = Enum("Grouping", "total file record")
HeaderField = Enum("HeaderField", "protein organism gene")
NameExtent = Enum("NameExtent", "word substring exact")


class Options:
    def __init__(self, *, syntax: Syntax, alphabet: Alphabet, strand: Strand, ambiguous: Ambiguity,
                 mismatches: int, merge_strands: bool, skip_masked: bool, circular: bool, translate: bool,
                 genetic_code: int, algorithm: bytes, threads: int, degap: bool, edits: int | None,
                 prefix: bytes, suffix: bytes, best: bool, max_ambiguous: int | None, with_cigar: bool,
                 flank: int | None, regions: bytes) -> None: ...


class PatternSources:
    def __init__(self, named: list[tuple[bytes, bytes]], files: list[bytes], column: bytes, /) -> None: ...


class MatrixSources:
    def __init__(self, files: list[bytes], ids: list[bytes], p_value: float, min_score: float | None,
                 background: Sequence[float] | None, /) -> None: ...


class InputFiles:
    def __init__(self, paths: list[bytes], globs: list[bytes], /) -> None: ...


class TallyOptions:
    def __init__(self, field: HeaderField, threads: int, /) -> None: ...


class NameOptions:
    def __init__(self, match: NameExtent, ignore_case: bool, regex: bool, threads: int, /) -> None: ...


class Job:
    def take(self) -> tuple[list[tuple[Any, ...]], list[str], bool]: ...
    def close(self) -> None: ...


class Searcher:
    @staticmethod
    def from_patterns(sources: PatternSources, options: Options, /) -> Searcher: ...
    @staticmethod
    def from_matrices(sources: MatrixSources, options: Options, /) -> Searcher: ...
    def names(self) -> list[str]: ...
    def labels(self) -> list[str]: ...
    def warnings(self) -> list[str]: ...
    def search_record(self, id: bytes, sequence: bytes, titles: Sequence[str], /) -> Job: ...
    def search_files(self, files: InputFiles, titles: Sequence[str], /) -> Job: ...
    def count(self, files: InputFiles, by: Grouping, titles: Sequence[str], /) -> Job: ...


def tally_names(files: InputFiles, options: TallyOptions, by: Grouping, titles: Sequence[str], /) -> Job: ...


def count_names(names: PatternSources, files: InputFiles, options: NameOptions, by: Grouping,
                titles: Sequence[str], /) -> Job: ...
