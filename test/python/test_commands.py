"""Each of the program's commands and options has its call."""

import shutil
from collections.abc import Generator
from pathlib import Path
from typing import Any

import pandas  # type: ignore[import]
import pytest
from program import ANNOTATED, GENOME, MATRIX, PROTEINS, READS, assert_as_program, printed

import motifgrep
from motifgrep import QueryError, Searcher, SearchWarning

ADAPTER = "AGATCGGAAGAGC"
pytestmark = pytest.mark.filterwarnings("ignore::motifgrep.SearchWarning")


@pytest.mark.parametrize("search, call", [
    (dict(pattern="GAATTC", with_columns="gene"), {}),
    (dict(pattern="TATAAT", promoters=(100, 10), intergenic=True, strand="sense"), dict(by="region")),
    (dict(pattern="GAATTC", features=["CDS", "tRNA"]), dict(max_hits=3)),
    (dict(pattern="[AG]-x(4)-G-K-[ST]", proteins=True, annotation=ANNOTATED), {}),
    (dict(matrix=MATRIX, best_site=True, p_value=1, pseudocount=0.8, background=ANNOTATED), {}),
    (dict(matrix=MATRIX, min_score="80%"), dict(input_format="genbank")),
    (dict(pattern="ACCESSION"), dict(input_format="raw")),
], ids=str)
def test_hits(search: dict[str, Any], call: dict[str, Any]) -> None:
    others = {key: value for key, value in search.items() if key != "pattern"}
    hits = Searcher(search.get("pattern", ()), **others).search_file(ANNOTATED, **call)
    assert_as_program(hits, ["locate", ANNOTATED], search | call)


@pytest.mark.parametrize("call", [
    dict(wide=True),
    dict(window=20_000, wide=True),
    dict(window=50_000, with_columns="strands"),
    dict(zeros=True, with_columns=["description", "label"]),
], ids=str)
def test_counts(call: dict[str, Any]) -> None:
    rows = Searcher(pattern_file="example_data/enzymes.tsv").count([GENOME, ANNOTATED], **call)
    assert_as_program(rows, ["count", "-f", "example_data/enzymes.tsv", GENOME, ANNOTATED], call)


def test_names_of_an_annotation() -> None:
    keywords: dict[str, Any] = dict(proteins=True, wide=True)
    assert_as_program(motifgrep.tally_names(ANNOTATED, **keywords), ["names", ANNOTATED], keywords)


def test_amplicons() -> None:
    keywords: dict[str, Any] = dict(forward="GTGYCAGCMGCCGCGGTAA", reverse="GGACTACNVGGGTWTCTAAT",
                                    mismatches=3, trim=True, with_columns="gene", circular=True)
    assert_as_program(motifgrep.amplicons(ANNOTATED, **keywords), ["amplicon", ANNOTATED], keywords)


@pytest.mark.parametrize("search, call", [
    (dict(with_columns="label"), dict(seed=3)),
    (dict(promoters=200, strand="sense"), dict(control=GENOME)),
], ids=str)
def test_enrichment(search: dict[str, Any], call: dict[str, Any], tmp_path: Path) -> None:
    (tmp_path / "sites.txt").write_text("TATAAT\nTTGACA\n")
    search = dict(search, pattern_file=tmp_path / "sites.txt")
    path = ANNOTATED if "promoters" in search else READS[0]
    assert_as_program(Searcher(**search).enrich(path, **call), ["enrich", path], search | call)


@pytest.mark.parametrize("call", [{}, dict(invert=True, max_hits=5)], ids=str)
def test_filter(call: dict[str, Any], tmp_path: Path) -> None:
    Searcher(ADAPTER).filter(READS[0], tmp_path / "out.fq", **call)
    assert (tmp_path / "out.fq").read_text() == printed(["filter", "-p", ADAPTER, READS[0]], call) != ""


def test_pairs_are_split(tmp_path: Path) -> None:
    keywords: dict[str, Any] = dict(output=tmp_path / "{name}_1.fq", mate_output=tmp_path / "{name}_2.fq",
                                    split=True, paired=True)
    table = Searcher(ADAPTER).filter(READS, **keywords)
    assert (tmp_path / f"{ADAPTER}_2.fq").read_text().count("\n") == 4 * table[0].records > 0
    assert_as_program(table, ["filter", "-p", ADAPTER, *READS], keywords)


def test_run_takes_any_command_and_output(tmp_path: Path) -> None:
    keywords: dict[str, Any] = dict(in_="header", pattern="kinase")
    motifgrep.run("filter", PROTEINS, output=tmp_path / "out.fa", **keywords)
    assert (tmp_path / "out.fa").read_text() == printed(["filter", PROTEINS], keywords) != ""
    assert motifgrep.run("locate", GENOME, pattern="GAATTC", format="bed", output=tmp_path / "out.bed",
                         report=tmp_path / "out.html") == []
    assert (tmp_path / "out.bed").read_text().count("\n") == 10
    assert "pattern=GAATTC" in (tmp_path / "out.html").read_text()
    trials = motifgrep.run("compare", GENOME, pattern="GAATTC", algorithm=["kmp", "simd"]).to_pandas()
    assert list(trials.algorithm) == ["kmp", "simd"] and list(trials.hits) == [10, 10]


def test_run_takes_patterns_by_name() -> None:
    assert motifgrep.run("count", GENOME, pattern={"GATA": "GAATTC"}, by="pattern") == [("GATA", 10, 1)]


def test_the_genes_of_hits_do_not_narrow_the_files_that_are_counted() -> None:
    rows = Searcher("GAATTC", with_columns="gene").count([ANNOTATED, GENOME], by="file")
    assert [row.file for row in rows] == [ANNOTATED, GENOME]


def test_keep_going_warns_and_counts_the_failures() -> None:
    rows = Searcher("GAATTC").count(["missing.fa", GENOME], by="file", keep_going=True)
    with pytest.warns(SearchWarning, match="missing.fa: cannot open"):
        assert [row.hits for row in rows] == [10]
    assert rows.failed_files == 1


def test_a_searcher_needs_its_files_no_more_and_writes_over_none(tmp_path: Path) -> None:
    patterns = Path(shutil.copy("example_data/enzymes.tsv", tmp_path))
    searcher = Searcher(pattern_file=patterns, with_columns=["cigar", "label"], flank=2)
    with pytest.raises(QueryError, match="both an input and an output"):
        searcher.filter(GENOME, patterns)
    patterns.unlink()
    assert len(list(searcher.count(GENOME, by="pattern"))) == len(searcher.enrich(READS[0])) == 6


def test_to_pandas_keeps_text_that_is_not_utf8(tmp_path: Path) -> None:
    path = tmp_path / "caf\udce9.fa"
    path.write_bytes(b">caf\xe9 th\xe9\nGAATTC\n")
    searcher = motifgrep.Searcher("GAATTC", merge_strands=True)
    assert list(searcher.search_file(path).to_pandas()["record"]) == ["caf\udce9"]
    assert list(searcher.count(path, wide=True).to_pandas().columns) == ["pattern", str(path)]
    assert list(motifgrep.tally_names(path).to_pandas()["name"]) == ["th\udce9"]


@pytest.mark.parametrize("read", [0, 1, 30_000])
def test_to_pandas_gives_the_rows_that_are_left(read: int) -> None:
    searcher = Searcher("AN", flank=1)
    expected = pandas.DataFrame(searcher.search_file(ANNOTATED))[read:].reset_index(drop=True)
    rows = searcher.search_file(ANNOTATED)
    assert isinstance(rows, Generator) and iter(rows) is rows
    for _ in range(read):
        next(rows)
    pandas.testing.assert_frame_equal(rows.to_pandas(), expected)
    assert not list(rows)


def test_a_table_with_no_row_has_its_columns() -> None:
    searcher = Searcher("GCGGCCGC")
    frame = searcher.search_file(GENOME).to_pandas()
    assert list(frame.columns) == searcher.columns and len(frame) == 0 and frame.start.dtype == "int64"
    assert list(motifgrep.tally_names(READS[0], field="gene").to_pandas().columns) == ["name", "count"]


@pytest.mark.parametrize("call, error, message", [
    (lambda: Searcher("GAT").count(GENOME, window=5, by="file"), QueryError, "`window` .* with `by`"),
    (lambda: list(Searcher("GAT").count(GENOME, by="region")), QueryError, "`by=region` needs regions"),
    (lambda: Searcher("GAT", best=True).enrich(GENOME), QueryError, "`best` cannot be used with enrich"),
    (lambda: Searcher("GA+T"), QueryError, "a regular expression: `regex` `pattern='GA"),
    (lambda: motifgrep.amplicons(GENOME, "ACGT"), QueryError, "`forward=PRIMER` `reverse=PRIMER`"),
    (lambda: motifgrep.run("filter", GENOME, pattern="A"), QueryError, "needs `output`"),
    (lambda: Searcher("GAT", best=True).count(GENOME, best=False), TypeError, "when the Searcher is made"),
    (lambda: Searcher("GAT").count(GENOME, output="out.tsv"), TypeError, "use motifgrep.run"),
    (lambda: Searcher("GAT", regions=[]), TypeError, "not list"),  # type: ignore[arg-type]
    (lambda: Searcher("GAT").count(GENOME, windows=5), TypeError, "count has no keyword 'windows'"),
])
def test_messages_name_keywords(call: Any, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        call()
