"""The two charts of the docs, as SVG."""

import math

INK, FAINT, LINE, OURS = "#1b2733", "#5d6b79", "#e1e6eb", "#12867f"
COLOURS = ["#999999", "#e69f00", "#cc79a7", "#d55e00", "#56b4e9", "#0072b2", OURS, "#222222"]


def label(x: float, y: float, words: str, anchor: str = "start", colour: str = INK) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{words}</text>'


def box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.1f}" height="{height:.0f}" fill="{colour}"/>'


def picture(width: int, height: int, parts: list[str]) -> str:
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13">'
    )
    return "\n".join([opening, box(0, 0, width, height, "#fff"), *parts, "</svg>\n"])


def speedup_chart(bars: list[tuple[str, str, float, float]]) -> str:
    """For each job, our seconds and its peer's."""
    left, scale = 210, 400 / max(theirs for *_, theirs in bars)
    parts = [label(left, 22, "Seconds for the whole run, on two cores", colour=FAINT)]
    for index, (job, peer, ours, theirs) in enumerate(bars):
        top = 38 + 44 * index
        parts.append(label(left - 10, top + 20, job, "end"))
        for y, name, seconds, colour in ((top, "motifgrep", ours, OURS), (top + 17, peer, theirs, FAINT)):
            parts.append(box(left, y, seconds * scale, 14, colour))
            parts.append(label(left + seconds * scale + 6, y + 12, f"{seconds:.3f} {name}", colour=colour))
    return picture(760, 44 + 44 * len(bars), parts)


def study_chart(lengths: list[int], rates: dict[str, dict[str, list[float]]]) -> str:
    """A panel for each text, and in it a line for each algorithm: MB/s by pattern length."""

    def height_of(rate: float) -> float:
        return 330 - 95 * math.log10(rate / 50)

    parts = [label(10, 22, "MB/s", colour=FAINT), label(490, 372, "pattern length", "middle", FAINT)]
    for rate in (100, 300, 1000, 3000, 10_000, 30_000):
        y = height_of(rate)
        parts += [box(60, y, 880, 1, LINE), label(54, y + 4, f"{rate:,}", "end", FAINT)]
    for panel, (text, by_name) in enumerate(rates.items()):
        places = [75 + 178 * panel + 34 * index for index in range(len(lengths))]
        parts.append(label(places[len(places) // 2], 22, text, "middle"))
        parts += [label(x, 350, str(length), "middle", FAINT) for x, length in zip(places, lengths)]
        for colour, line in zip(COLOURS, by_name.values()):
            points = " ".join(f"{x},{height_of(rate):.0f}" for x, rate in zip(places, line))
            parts.append(f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>')
    for index, (colour, name) in enumerate(zip(COLOURS, next(iter(rates.values())))):
        parts += [box(60 + 112 * index, 393, 14, 4, colour), label(78 + 112 * index, 399, name)]
    return picture(960, 415, parts)
