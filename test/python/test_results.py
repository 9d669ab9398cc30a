"""The module gives what the program gives."""

import doctest
import pickle
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy
import pytest
from Bio.Seq import MutableSeq, Seq  # type: ignore[import]
from Bio.SeqRecord import SeqRecord  # type: ignore[import]
from program import GENOME, MATRIX, PROTEINS, assert_as_program

import motifgrep
from motifgrep import Hit, InputError, QueryError, Searcher, SearchWarning


def test_the_examples_in_the_manual() -> None:
    outcome = doctest.testfile("docs/python.md", module_relative=False)
    assert outcome.attempted > 10 and outcome.failed == 0


@pytest.mark.filterwarnings("ignore::motifgrep.SearchWarning")
@pytest.mark.parametrize("keywords", [
    dict(pattern="GAATTC", mismatches=1, strand="minus", algorithm="naive", threads=3),
    dict(pattern="GAATTCGGC", edits=1, flank=5, with_columns=["cigar", "description"]),
    dict(pattern="GAATTC", prefix="A", suffix="NG", mismatches=2, best=True),
    dict(pattern="GA{6,}T", regex=True),
    dict(pattern="ACGGGGCGG", circular=True),
    dict(pattern="W*G", translate=True, genetic_code=11),
    dict(pattern="WxG", translate=True, genetic_code=4),
    dict(pattern="GATC", alphabet="protein"),
    dict(pattern="GATC", skip_masked=True),
    dict(pattern="GATC", degap=True),
    dict(pattern="GATC", ambiguous="any", max_ambiguous=1),
    dict(pattern_file="example_data/enzymes.tsv", pattern_column=2, merge_strands=True),
    dict(matrix=MATRIX, matrix_id="operator", p_value=1e-5, with_columns="label"),
    dict(matrix=MATRIX, min_score=8, background=[3, 2, 2, 3]),
], ids=str)
def test_hits(keywords: dict[str, Any], tmp_path: Path) -> None:
    odd = tmp_path / "odd.fa"
    odd.write_text(">odd letters\nACGTACGTTTgatcTTGA-TCTTGNTCTTGNNCTTACGTACGTACGT\n")
    others = {key: value for key, value in keywords.items() if key != "pattern"}
    hits = Searcher(keywords.get("pattern", ()), **others).search_file([GENOME, odd])
    assert_as_program(hits, ["locate", GENOME, str(odd)], keywords)


@pytest.mark.parametrize("by", ["record", "pattern", "file"])
def test_counts(by: Any) -> None:
    rows = Searcher("GGATCC").count("example_data", by=by, glob="*.fq.gz")
    assert_as_program(rows, ["count", "example_data"], dict(pattern="GGATCC", by=by, glob="*.fq.gz"))


@pytest.mark.filterwarnings("ignore::motifgrep.SearchWarning")
@pytest.mark.parametrize("keywords", [{}, dict(field="organism"), dict(field="gene", by="file")], ids=str)
def test_tallies(keywords: dict[str, Any]) -> None:
    assert_as_program(motifgrep.tally_names(PROTEINS, **keywords), ["names", PROTEINS], keywords)


@pytest.mark.parametrize("name, keywords", [
    ("kinase", {}),
    ("KINASE", dict(match="substring", ignore_case=True)),
    ("Unchar.*", dict(match="exact", regex=True, by="file")),
], ids=str)
def test_given_names(name: str, keywords: dict[str, Any]) -> None:
    rows = motifgrep.count_names(PROTEINS, name, **keywords)
    assert rows[0].occurrences > 0
    assert_as_program(rows, ["names", "-p", name, PROTEINS], keywords)


@pytest.mark.parametrize("kind", [str, str.encode, Seq, MutableSeq, lambda text: SeqRecord(Seq(text))])
@pytest.mark.parametrize("padding", [0, 300_000])
def test_kinds_of_sequence(kind: Any, padding: int) -> None:
    hits = Searcher(Seq("GATTACA")).search(kind("C" * padding + "AAtgtaatc"))
    assert [(hit.strand, hit.start, hit.end, hit.match) for hit in hits] == \
        [("-", padding + 3, padding + 9, "GATTACA")]


def test_regions_go_by_the_id_of_a_sequence(tmp_path: Path) -> None:
    (tmp_path / "in.bed").write_text("a\t3\t6\nb\t0\t3\n")
    searcher = Searcher("GAT", regions=tmp_path / "in.bed")
    assert [hit.start for hit in searcher.search("GATGAT", id="a")] == [4]
    assert [hit.start for hit in searcher.search(SeqRecord(Seq("GATGAT"), id="b"))] == [1]
    with pytest.raises(QueryError, match="record's id"):
        searcher.search("GATGAT")


def test_numbers_may_be_of_any_numeric_type() -> None:
    def hits(**keywords: Any) -> list[Hit]:
        return list(Searcher(**keywords).search_file(GENOME))

    assert hits(patterns="GATC", edits=False, flank=numpy.int8(2)) == hits(patterns="GATC", edits=0, flank=2)
    assert hits(matrix=MATRIX, p_value=Fraction(1, 1024)) == hits(matrix=MATRIX, p_value=2**-10)


@pytest.mark.parametrize("by", ["region", "match"])
def test_counts_by_region_and_match(by: Any, tmp_path: Path) -> None:
    bed = tmp_path / "genes.bed"
    bed.write_text("".join(f"gi|9626243|ref|NC_001416.1|\t{start}\t{start + 9000}\t.\t0\t{strand}\n"
                           for start, strand in [(5000, "-"), (100, "+")]))
    keywords: dict[str, Any] = dict(prefix="GAT", trim=True, strand="sense", regions=bed)
    assert_as_program(Searcher("NN", **keywords).count(GENOME, by=by), ["count", "-p", "NN", GENOME],
                      dict(keywords, by=by))


def test_rows_can_be_pickled() -> None:
    hit = Searcher("GAT", edits=0).search("GAT")[0]
    copy = pickle.loads(pickle.dumps(hit))
    assert isinstance(copy, Hit) and copy._asdict() == hit._asdict()


def test_bytes_that_are_not_utf8_survive(tmp_path: Path) -> None:
    path = tmp_path / "caf\udce9.fa"
    path.write_bytes(b">caf\xe9 \xffase\nGAT\n")
    hit, = Searcher("GAT", with_columns="description").search_file(path)
    assert (hit.record, hit.description, hit.file) == ("caf\udce9", "\udcffase", str(path))
    assert motifgrep.count_names(path, "ase", match="substring") == [("ase", 1, 1)]
    assert motifgrep.tally_names(path) == [("\udcffase", 1)]
    with pytest.raises(InputError, match=r"caf\\xe9.fa.none"):
        motifgrep.tally_names(f"{path}.none")


def test_warnings_point_at_the_caller(tmp_path: Path) -> None:
    (tmp_path / "in.fa").write_text("title\n>a\nAAA\n")
    with pytest.warns(SearchWarning) as caught:
        Searcher(matrix=MATRIX, p_value=1e-30)
        Searcher("GAITC").search("AAAA")
        list(Searcher("GAT").search_file(tmp_path / "in.fa"))
    assert [each.filename for each in caught] == [__file__] * 3
    assert "inosine" in str(caught[1].message) and "title" in str(caught[2].message)


def test_hits_come_before_a_later_error() -> None:
    hits = Searcher("GAATTC").search_file([GENOME, "missing.fa"])
    assert [next(hits).match for _ in range(10)] == ["GAATTC"] * 10
    with pytest.raises(InputError, match="missing.fa: cannot open"):
        next(hits)


@pytest.mark.parametrize("keywords, message", [
    (dict(), "no pattern"),
    (dict(patterns="A[C"), r"A\[C"),
    (dict(patterns="ACGT", strand="+"), "one of 'plus', 'minus', 'both'"),
    (dict(patterns="ACGT", mismatches=-1), "`mismatches` is -1"),
    (dict(patterns="ACGT", p_value=0.1), "`p_value` needs `matrix`"),
    (dict(patterns="ACGT", genetic_code=4), "needs `translate`"),
    (dict(patterns="ACGT", matrix=MATRIX), "cannot be used with `matrix`"),
    (dict(matrix=MATRIX, background=[1, 1]), "four frequencies"),
    (dict(matrix=MATRIX + "\0"), "not a path"),
], ids=str)
def test_wrong_arguments(keywords: dict[str, Any], message: str) -> None:
    with pytest.raises(QueryError, match=message):
        Searcher(**keywords)


def test_wrong_sequences() -> None:
    with pytest.raises(TypeError, match="not int"):
        Searcher("GAT").search(7)  # type: ignore[arg-type]
    with pytest.raises(InputError, match="not ASCII"):
        Searcher("GAT").search("\u00a0GAT")


def test_a_column_of_patterns_beside_a_matrix_gets_the_warning_that_the_program_gives() -> None:
    with pytest.warns(SearchWarning, match="`pattern_column` is not used"):
        Searcher(matrix=MATRIX, pattern_column=2)
