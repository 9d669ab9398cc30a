"""All algorithms on five kinds of text at five pattern lengths, and on a worst case."""

import random
import re
import statistics
from pathlib import Path

from agreement import ALGORITHMS
from charts import study_chart
from measure import ROOT, print_row, print_titles, rows_of
from workloads import letters_of, write_lines

LENGTHS = [5, 10, 20, 50, 100]
SIZE = 4_000_000
PARTS = 5


def texts() -> dict[str, tuple[bytes, str]]:
    """Each text, and the options that it is read with."""
    draw = random.Random(1)
    licences = "".join(path.read_text() for path in sorted(Path("/usr/share/common-licenses").iterdir()))
    words = re.findall("[a-z]+", licences.lower())
    raw = "--input-format raw"
    return {
        "DNA": (letters_of("ecoli.fa")[:SIZE].encode(), "--alphabet dna"),
        "protein": (letters_of("proteins-once.fa")[:SIZE].encode(), "--alphabet protein"),
        "English letters": ("".join(draw.choices(words, k=SIZE // 3))[:SIZE].encode(), raw),
        "256 bytes": (draw.randbytes(SIZE), raw),
        "two letters": (bytes(draw.choices(b"ab", k=SIZE)), raw),
    }


def measure(text: bytes, options: str) -> dict[str, list[tuple[float, float]]]:
    """By algorithm and length: MB/s and comparisons a letter. Each rotation samples other patterns."""
    lengths = ",".join(map(str, LENGTHS))
    runs = []
    for part in range(PARTS):
        cut = part * len(text) // PARTS
        Path("study").write_bytes((b"" if "raw" in options else b">text\n") + text[cut:] + text[:cut])
        runs.append(rows_of(f"motifgrep compare --no-header {options} --lengths {lengths} study"))
    results: dict[str, list[tuple[float, float]]] = {}
    for rows in zip(*runs):
        rate = statistics.median(float(row[6]) for row in rows)
        comparisons = statistics.median(int(row[3]) for row in rows) / len(text)
        results.setdefault(rows[0][0], []).append((rate, comparisons))
    return results


def run() -> None:
    results = {name: measure(text, options) for name, (text, options) in texts().items()}
    rates = {
        text: {name: [rate for rate, _ in by_name[name]] for name in ALGORITHMS}
        for text, by_name in results.items()
    }
    (ROOT / "docs/images/algorithms.svg").write_text(study_chart(LENGTHS, rates))
    print_titles("Length 20: MB/s (comparisons a letter)", *results)
    for name in ALGORITHMS + ["auto"]:
        cells = [by_name[name][LENGTHS.index(20)] for by_name in results.values()]
        print_row([name, *[f"{rate:,.0f} ({comparisons:.2g})" for rate, comparisons in cells]])

    print()
    Path("study").write_text("a" * 1_000_000)
    write_lines("study.txt", ["a" * 10_000 + "b"])
    print_titles("Worst case", "Comparisons", "Search, s")
    for row in rows_of("motifgrep compare --no-header --input-format raw -f study.txt study"):
        print_row([row[0], f"{int(row[3]):,}", f"{float(row[5]):.4f}"])
